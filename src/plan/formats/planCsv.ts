import Papa from 'papaparse';
import { printable } from '../../words/printable.js';
import type { NamedPacking } from '../namedPacking.js';
import { containerOf } from './planData.js';

/** Where a spreadsheet might see a formula start: it may split cells at ; and rows at line breaks. */
const FORMULA_START = /(^|[;\n])(?=[\s"]*[=+\-@＝＋－＠])/g;

/** The plan as CSV, with a row for each portion. */
export function planCsv(named: NamedPacking): string {
  const rows: (string | number)[][] = [['container', 'substance', 'amount']];
  for (let index = 0; index < named.used; index++) {
    const { container, portions } = containerOf(named, index);
    for (const { substance, amount } of portions) rows.push([container, asText(substance), amount]);
  }
  return `${Papa.unparse(rows, { newline: '\n' })}\n`;
}

/** A name that neither a spreadsheet nor a terminal will obey. Its line breaks stay. */
function asText(name: string): string {
  return name.split('\n').map(printable).join('\n').replace(FORMULA_START, "$1'");
}
