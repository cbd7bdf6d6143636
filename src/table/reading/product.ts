// Columns that are worked out from two others, which their numbers show in any language.
import { parseNumeral } from '../../quantity/numeral.js';
import { converts, factorBetween } from '../../quantity/units.js';
import type { Cell } from '../cells/cell.js';
import { cellAt, type Row } from '../cells/grid.js';
import { headsAmounts, headsCount } from './headings.js';
import type { Column } from './reading.js';
import { mentions } from './topics.js';

const COMPARED_ROWS = 50;
/** Each triple of columns is tried, so only so many are. */
const COMPARED_COLUMNS = 12;
/** A sheet shows a result rounded. */
const TOLERANCE = 0.01;

/** `result` is `measure` times a count, or `measure` less another amount. */
export interface Formula {
  readonly result: Column;
  readonly measure: Column;
  readonly other: Column;
  readonly isProduct: boolean;
}

/** "Cans, Can size (L), Total (L) / 3, 2.5, 7.5", and "Gross (kg), Tare (kg), Net (kg) / 58, 8, 50". */
export function findFormulas(columns: readonly Column[], rows: readonly Row[]): Formula[] {
  const numeric = columns.filter(({ isNumeric }) => isNumeric).slice(0, COMPARED_COLUMNS);
  const sample = rows.slice(0, COMPARED_ROWS);
  const triples = numeric.flatMap((result) =>
    numeric.flatMap((measure) => numeric.map((other) => ({ result, measure, other }))),
  );
  return triples
    .filter((triple) => new Set(Object.values(triple)).size === 3)
    .flatMap((triple) => [true, false].map((isProduct) => ({ ...triple, isProduct })))
    .filter((formula) => formula.isProduct || isDifferenceInOrder(formula))
    .filter((formula) => holdsIn(formula, sample));
}

function isDifferenceInOrder({ result, measure, other }: Formula): boolean {
  return measure.index < other.index && other.index < result.index;
}

/** Whether the result is an amount, in the unit of the measure. A weight times a price is none. */
export function doUnitsAgree({ result, measure, other, isProduct }: Formula): boolean {
  const unit = unitOf(measure);
  if (!isProduct) return unit !== '' && [other, result].every((one) => converts(unit, unitOf(one)));
  if (unitOf(other) !== '' || !other.cells.every(({ text }) => /^\d+$/.test(text))) return false;
  if (unitOf(result) !== '') return unit === '' || converts(unit, unitOf(result));
  // A bare result has the unit of its size only if the other factor is known to count packs.
  const isSize =
    unit !== '' || headsAmounts(measure.heading) || mentions(measure.heading, 'packSize');
  const isTotal = headsAmounts(result.heading) || mentions(result.heading, 'total');
  return isSize && isTotal && headsCount(other.heading);
}

/** "Weight (kg), Rate, Amount / 50, 42, 2100": the result is what the measure costs. */
export function isCost(formula: Formula): boolean {
  const { result, measure, other, isProduct } = formula;
  const isBare = unitOf(result) === '' && unitOf(measure) !== '';
  return isProduct && isBare && !headsCount(other.heading) && mentions(other.heading, 'price');
}

/** From its heading or its cells, or ''. */
export function unitOf({ unit, cells }: Column): string {
  return unit || (cells.find((cell) => cell.unit)?.unit ?? '');
}

/** In every row that has all three, and in one where `other` matters. It only steers, so it may round. */
function holdsIn({ result, measure, other, isProduct }: Formula, rows: readonly Row[]): boolean {
  let isShown = false;
  for (const row of rows) {
    const unit = cellAt(row, result.index).unit || result.unit;
    const [results, measures, others] = [result, measure, other].map((column) =>
      valuesOf(cellAt(row, column.index), column, unit),
    );
    if ([results, measures, others].some(({ length }) => length === 0)) continue;
    const expected = measures.flatMap((one) =>
      others.map((another) => (isProduct ? one * another : one - another)),
    );
    const isNear = (value: number): boolean =>
      expected.some((one) => Math.abs(one - value) <= TOLERANCE * value);
    if (!results.some(isNear)) return false;
    isShown ||= others[0] > (isProduct ? 1 : 0) && results[0] > 0;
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
