import Papa from 'papaparse';
import { printable } from '../../messages/printable.js';
import type { NamedPacking } from '../namedPacking.js';
import { containerOf } from './planData.js';

/**
 * Where a spreadsheet might see a formula start: it may split cells at ; and rows at line breaks.
 */
const FORMULA_START = /(^|[;\n])(?=[\s"]*[=+\-@＝＋－＠])/g;

/** The plan as CSV, with a row for each portion. */
export function* planCsv(named: NamedPacking): Generator<string, void> {
  yield `container,substance,amount${named.classNames ? ',class' : ''}\n`;
  for (let index = 0; index < named.used; index++) {
    const { container, portions, class: label } = containerOf(named, index);
    const end = label === undefined ? '\n' : `,${label && asCell(label)}\n`;
    for (const { substance, amount } of portions) {
      yield `${container},${asCell(substance)},${amount}${end}`;
    }
  }
}

/** Text that neither a spreadsheet nor a terminal will obey. Its line breaks stay. */
function asCell(text: string): string {
  // Most names need nothing, and asking the library takes three times as long.
  if (/^\w[\w .()]*$/.test(text)) return text;
  return Papa.unparse([[text.split('\n').map(printable).join('\n').replace(FORMULA_START, "$1'")]]);
}
