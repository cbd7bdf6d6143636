import Papa from 'papaparse';
import { printable } from '../../messages/printable.js';
import { formatDecimal } from '../../quantity/decimal.js';
import { containerAt, type NamedPacking } from '../namedPacking.js';
import { shownText } from '../rows/shownCells.js';

/**
 * Where a spreadsheet might see a formula start: it may split cells at ; and rows at line breaks.
 */
const FORMULA_START = /(^|[;\n])(?=[\s"]*[=+\-@＝＋－＠])/g;

/** The plan as CSV, with a row for each portion. Only the cells that were asked for are shown. */
export function* planCsv(named: NamedPacking): Generator<string, void> {
  const { packing, nameOf, origins, classNames, places } = named;
  const asked = origins?.table.show ?? [];
  yield lineOf([
    'container',
    'substance',
    'amount',
    ...(classNames ? ['class'] : []),
    ...asked.map(asCell),
  ]);
  for (const [slot, amount] of packing.amounts.entries()) {
    if (amount === 0) continue;
    const substance = packing.substances[slot];
    const cells = [
      String(containerAt(slot)),
      asCell(nameOf(substance)),
      formatDecimal(amount, places),
    ];
    if (classNames) cells.push(asCell(classNames[substance]));
    for (const heading of asked) {
      cells.push(asCell(shownText(origins!.tableRows(origins!.rowsAt(slot)), heading)));
    }
    yield lineOf(cells);
  }
}

function lineOf(cells: readonly string[]): string {
  return `${cells.join(',')}\n`;
}

/** Text that neither a spreadsheet nor a terminal will obey. Its line breaks stay. */
function asCell(text: string): string {
  // Most names need nothing, and asking the library takes three times as long.
  if (/^(\w[\w .()]*)?$/.test(text)) return text;
  return Papa.unparse([[text.split('\n').map(printable).join('\n').replace(FORMULA_START, "$1'")]]);
}
