// What the cells of a column show about its role, whatever its heading says.
import { parseNumeral } from '../../quantity/numeral.js';
import { factorBetween } from '../../quantity/units.js';
import type { Cell } from '../cells/cell.js';
import { cellAt, type Row } from '../cells/grid.js';
import { mostly } from './columns.js';
import { headsAmounts, headsCount, mentions } from './headings.js';
import type { Column } from './reading.js';

const COMPARED_ROWS = 50;
/** Each triple of columns is tried, so only so many are. */
const COMPARED_COLUMNS = 12;
/** A sheet shows a product rounded. */
const PRODUCT_TOLERANCE = 0.01;

/** "Total (L)" in "Cans, Can size (L), Total (L) / 3, 2.5, 7.5". */
export function findProduct(columns: readonly Column[], rows: readonly Row[]): Column | undefined {
  const numeric = columns.filter(({ isNumeric }) => isNumeric).slice(0, COMPARED_COLUMNS);
  const isMeasured = (column: Column): boolean =>
    headsAmounts(column.heading) || column.cells.some(({ unit }) => unit);
  const counts = numeric.filter(
    ({ unit, cells }) => unit === '' && cells.every(({ text }) => /^\d+$/.test(text)),
  );
  const sizes = numeric.filter(
    (column) => isMeasured(column) || mentions(column.heading, 'packSize'),
  );
  const totals = numeric.filter(
    (column) => isMeasured(column) || mentions(column.heading, 'total'),
  );
  const sample = rows.slice(0, COMPARED_ROWS);
  const products = totals.filter((total) =>
    counts.some((count) =>
      sizes.some(
        (size) => new Set([count, size, total]).size === 3 && isProduct(count, size, total, sample),
      ),
    ),
  );
  return products.length === 1 ? products[0] : undefined;
}

/** In every row that has all three, and in one with a count above 1. It only steers, so it may round. */
function isProduct(count: Column, size: Column, total: Column, rows: readonly Row[]): boolean {
  let isShown = false;
  for (const row of rows) {
    const cells = [count, size, total].map(({ index }) => cellAt(row, index));
    const [times, each, all] = cells.map(valuesOf);
    if ([times, each, all].some(({ length }) => length === 0)) continue;
    const factor = factorBetween(cells[1].unit || size.unit, cells[2].unit || total.unit);
    const scale = times[0] * (factor ? Number(factor.digits) / 10 ** factor.places : 1);
    const isNear = (one: number, other: number): boolean =>
      Math.abs(one - other) <= PRODUCT_TOLERANCE * other;
    if (!each.some((value) => all.some((product) => isNear(scale * value, product)))) return false;
    isShown ||= times[0] > 1 && all[0] > 0;
  }
  return isShown;
}

/** Its value under each decimal mark, since the table's is not yet known. */
function valuesOf({ text }: Cell): number[] {
  return Object.values(parseNumeral(text)?.readings ?? {}).flatMap((digits) =>
    digits === undefined ? [] : Number(digits),
  );
}

/** "501, 517, 733": whole numbers of one length, under a heading that does not say what they are. */
export function holdsNumberCodes({ heading, cells }: Column): boolean {
  if (headsAmounts(heading) || headsCount(heading) || mentions(heading, 'stock')) return false;
  const { length } = cells[0]?.text ?? '';
  return length > 2 && cells.every(({ text }) => text.length === length && /^\d+$/.test(text));
}

/** "V1", "A-100" and "B 12", as against words. */
export function holdsCodes({ cells }: Column): boolean {
  return mostly(cells, ({ text }) => /^(\p{L}{1,4}[-_]?|\p{L} )\d[\d\p{Lu}./-]*$/u.test(text));
}
