// A column that is a count times a size, which its numbers show in any language.
import { parseNumeral } from '../../quantity/numeral.js';
import { converts, factorBetween } from '../../quantity/units.js';
import type { Cell } from '../cells/cell.js';
import { cellAt, type Row } from '../cells/grid.js';
import { hasUnit, unitOf } from './columns.js';
import { headsCount } from './headings.js';
import type { Column } from './reading.js';
import { mentions } from './topics.js';

const COMPARED_ROWS = 50;
/** Each triple of columns is tried, so only so many are. */
const COMPARED_COLUMNS = 12;
/** A sheet shows a product rounded. */
const TOLERANCE = 0.01;

export interface Product {
  readonly total: Column;
  readonly size: Column;
  readonly count: Column;
}

/** "Cans, Can size (L), Total (L) / 3, 2.5, 7.5" */
export function findProducts(columns: readonly Column[], rows: readonly Row[]): Product[] {
  const numeric = columns.filter(({ isNumeric }) => isNumeric).slice(0, COMPARED_COLUMNS);
  const sample = rows.slice(0, COMPARED_ROWS);
  return numeric
    .flatMap((total) => numeric.flatMap((size) => numeric.map((count) => ({ total, size, count }))))
    .filter((product) => new Set(Object.values(product)).size === 3)
    .filter((product) => doUnitsAgree(product) && holdsIn(product, sample));
}

/** A weight times a price is no amount. */
function doUnitsAgree({ total, size, count }: Product): boolean {
  if (!count.cells.every(({ text }) => /^\d+$/.test(text)) || hasUnit(count)) return false;
  if (hasUnit(total)) return !hasUnit(size) || converts(unitOf(size), unitOf(total));
  // A bare total has the unit of its size only if the headings say what the factors are.
  const isSize = hasUnit(size) || mentions(size.heading, 'amount', 'packSize');
  return isSize && mentions(total.heading, 'amount', 'total') && headsCount(count.heading);
}

/** In every row that has all three, and in one with a count above 1. It only steers, so it may round. */
function holdsIn({ total, size, count }: Product, rows: readonly Row[]): boolean {
  let isShown = false;
  for (const row of rows) {
    const unit = cellAt(row, total.index).unit || total.unit;
    const [totals, sizes, [packs]] = [total, size, count].map((column) =>
      valuesOf(cellAt(row, column.index), column, unit),
    );
    if (totals.length === 0 || sizes.length === 0 || packs === undefined) continue;
    const isNear = (value: number): boolean =>
      sizes.some((one) => Math.abs(one * packs - value) <= TOLERANCE * value);
    if (!totals.some(isNear)) return false;
    isShown ||= packs > 1 && totals[0] > 0;
  }
  return isShown;
}

/** Its value in `unit` under each decimal mark, since the table's is not yet known. */
function valuesOf(cell: Cell, column: Column, unit: string): number[] {
  const factor = factorBetween(cell.unit || column.unit, unit);
  const scale = factor ? Number(factor.digits) / 10 ** factor.places : 1;
  return Object.values(parseNumeral(cell.text)?.readings ?? {}).flatMap((digits) =>
    digits === undefined ? [] : scale * Number(digits),
  );
}
