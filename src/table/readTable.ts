// A file becomes a table in three stages: its cells, their layout, and the quantities in them.
import { remembered } from '../core/remembered.js';
import { requireBytes } from '../text/format.js';
import { counted } from '../words/counted.js';
import { quoteCell, type Row, rowError, textOf } from './cells/grid.js';
import { readCells } from './cells/readCells.js';
import { type Column, listColumns } from './reading/columns.js';
import { findLayout } from './reading/findLayout.js';
import type { Layout } from './reading/layout.js';
import { MAX_NAME_LENGTH } from './limits.js';
import { listRows, noteRows } from './notes.js';
import {
  type Decimal,
  finestPlaces,
  formatFixed,
  inUnits,
  showAmount,
} from '../quantity/decimal.js';
import { type Quantities, readQuantities } from './reading/readQuantities.js';
import type { Table, TableOptions } from './table.js';

/**
 * Reads the substances from text, or from the bytes of a text, xlsx or ods file. O(size).
 *
 * @throws InputError with the row, the cause and the cure, for anything that it would have to
 * guess.
 */
export async function readTable(
  input: string | Uint8Array,
  options: TableOptions = {},
): Promise<Table> {
  const bytes = requireBytes('input', input);
  if (options.decimal !== undefined && options.decimal !== '.' && options.decimal !== ',') {
    throw new RangeError(`decimal must be "." or ",", got ${quoteCell(options.decimal)}`);
  }
  const notes: string[] = [];
  const encoding = typeof input === 'string' ? 'utf-8' : options.encoding;

  const grid = await readCells(bytes, { ...options, encoding }, notes);
  const layout = findLayout(grid, options, notes);
  const quantities = readQuantities(layout, options, notes);

  const { entries, unit, isMixed, mark } = quantities;
  const write = remembered(({ digits, places }: Decimal) => formatFixed(digits, places));
  const substances = entries.map(({ row, value }) => ({
    name: shortText(row, layout.name, 'name'),
    amount: write(value),
    row: row.number,
    ...(layout.classes && { class: classIn(row, layout.classes) }),
  }));
  return {
    substances,
    unit: unit || undefined,
    ...(isMixed && { mixedUnits: true }),
    ...(layout.classes && { keepApart: true }),
    decimal: mark,
    notes: [summarise(quantities, layout), ...notes, ...oddities(quantities)],
  };
}

/** A formula that looks up a blank cell gives 0. */
function classIn(row: Row, column: Column): string {
  const cell = row.cells[column.index];
  const isBlankLookup = typeof cell === 'object' && cell.isFormula && cell.text === '0';
  return isBlankLookup ? '' : shortText(row, column, 'class');
}

function shortText(row: Row, column: Column | undefined, what: string): string {
  const text = column ? textOf(row.cells[column.index]) : '';
  if (text.length <= MAX_NAME_LENGTH) return text;
  const cause = `the ${what} is longer than the limit of ${MAX_NAME_LENGTH} characters`;
  throw rowError(row, `${cause}; is a quote misplaced?`);
}

function summarise({ entries, unit }: Quantities, { name, amount, classes }: Layout): string {
  const places = finestPlaces(entries.map(({ value }) => value));
  const total = entries.reduce((sum, { value }) => sum + inUnits(value, places), 0n);
  const names = name ? `names from ${listColumns([name])}` : 'no names';
  return (
    `read ${counted(entries.length, 'substance')}, ${showAmount(total, { places, unit })} in all, ` +
    `from ${listRows(entries.map(({ row }) => row))}: ${names}, amounts from ${listColumns([amount])}` +
    (classes ? `, classes from ${listColumns([classes])}` : '')
  );
}

/** Rows that count, though the user may not expect it. */
function oddities({ entries }: Quantities): string[] {
  const notes: string[] = [];
  const rows = entries.map(({ row }) => row);
  const hidden = rows.filter(({ isHidden }) => isHidden);
  noteRows(notes, hidden, (list) => `counted hidden ${list}; --rows picks the rows that count`);
  const empty = entries.filter(({ value }) => value.digits === 0n).map(({ row }) => row);
  noteRows(notes, empty, (list) => `the amount is 0 in ${list}, which needs no container`);
  const broken = rows.filter(({ cells }) => cells.some((cell) => textOf(cell).includes('\n')));
  noteRows(
    notes,
    broken,
    (list) => `a cell runs over several lines in ${list}; if it should not, look for a stray quote`,
  );
  return notes;
}
