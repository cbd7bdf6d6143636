// Layouts that would read without a fault, and wrongly.
import { type Row, rowError, textOf, UNCALCULATED } from '../cells/grid.js';
import { type Column, isCounter } from './columns.js';
import type { Layout } from './layout.js';

export function refuseUncalculated(
  rows: readonly Row[],
  columns: readonly (Column | undefined)[],
): void {
  const row = rows.find(({ cells }) =>
    columns.some((column) => column && cells[column.index] === UNCALCULATED),
  );
  if (!row) return;
  throw rowError(
    row,
    'a formula has no stored result; open the workbook in a spreadsheet program, recalculate it and save it',
  );
}

/** An unquoted separator in a name or an amount would cut it short. */
export function refuseLongRows(
  body: readonly Row[],
  header: readonly Row[],
  separator: string,
): void {
  const [upper = body[0], lower = upper] = header;
  const width = Math.max(upper.cells.length, lower.cells.length);
  const long = body.find(({ cells }) => cells.findLastIndex((cell) => cell !== '') >= width);
  if (!long) return;
  const cure = /\s/.test(separator)
    ? 'give the extra column a heading'
    : `put quotes around a cell that has "${separator}" in it`;
  throw rowError(long, `has more cells than row ${upper.number}; ${cure}`);
}

/** The judge's "3 100" could pass for a number, and "Sample 1, Sample 2" for names with amounts. */
export function refuseOtherLists({ body, name, amount, separator }: Layout): void {
  const count = /^(\d+) \d+$/.exec(textOf(body[0].cells[0]))?.[1];
  if (!separator && Number(count) === body.length - 1) {
    throw rowError(
      body[0],
      'this looks like the judge\'s "n k"; solve it as that, or put a header above it',
    );
  }
  if (
    separator === ' ' &&
    body.length > 1 &&
    new Set(name?.cells).size === 1 &&
    isCounter(amount)
  ) {
    throw rowError(
      body[0],
      'these look like numbered names with no amounts; add the amounts, or a header',
    );
  }
}
