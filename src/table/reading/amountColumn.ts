// Which column has the amounts. Each rule has an example, in which "/" stands between two rows.
import { headsClasses } from '../../mixing/words.js';
import { isKnownUnit } from '../../quantity/units.js';
import { hasNumber } from '../cells/cell.js';
import { firstFound, hasUnit, isCounter, mostly, type Rule, unitOf } from './columns.js';
import { headsAmounts, headsCount, headsOtherNumbers } from './headings.js';
import { findProducts } from './product.js';
import type { Column, Outline } from './reading.js';
import { isJust, mentions, wordsOf } from './topics.js';
import { holdsRatios, isBesideUnits, type UnitColumns } from './unitColumns.js';

export interface AmountColumns {
  /** More than one is a doubt, and the first is the likeliest even then. */
  readonly likeliest: readonly Column[];
  /** The further columns that would change what is poured, if they were meant. */
  readonly others: readonly Column[];
  /** Whether some column has a count times a size. */
  readonly hasProduct: boolean;
  /** The unit of another column, if the first has none and is plainly in that one. Or ''. */
  readonly borrowedUnit: string;
}

const hasNumbers: Rule = ({ cells }) => cells.some(hasNumber);
/** "Bottle size" and "Min level" are not what there is to pour, and nor are "Gross" and "Used". */
const isLimit: Rule = ({ heading }) =>
  mentions(heading, 'limit') || isJust(wordsOf(heading)[0] ?? '', 'pack');
const isQualified: Rule = (column) => isLimit(column) || mentions(column.heading, 'reckoning');
const isRest: Rule = (column) => mentions(column.heading, 'rest') && !isQualified(column);
const isStock: Rule = (column) => mentions(column.heading, 'stock') && !isLimit(column);
/** "Reorder level" and "Min qty", but "Minimum volume" may be what is to be poured. */
const isReorderLevel: Rule = ({ heading }) =>
  mentions(heading, 'reorder') && !mentions(heading, 'measure') && !/\d/.test(heading);
const isLabel: Rule = ({ heading }) => mentions(heading, 'numberLabel');
export const isCalledAmount: Rule = (column) =>
  column.isNumeric &&
  !holdsPercentages(column) &&
  (hasUnit(column) || headsAmounts(column.heading) || isStock(column));
/** "Fat % / 3.9" and "Left / 50%" */
const holdsPercentages: Rule = (column) =>
  (/%|percent/i.test(column.heading) && !hasUnit(column)) ||
  mostly(column.cells, (cell) => (cell.unit || cell.text).endsWith('%'));
/** Small whole numbers with no unit may count packs. "Dip (cm)" has a unit, though not one of ours. */
export const mayCount: Rule = ({ heading, unit, cells }) =>
  !unit &&
  !/[([]/.test(heading) &&
  cells.every((cell) => !cell.unit && /^(\d\d?|100)(\.0)?$/.test(cell.text));

/** `free` are the columns that have no other role. The user may have `chosen` one. */
export function findAmounts(
  free: readonly Column[],
  { rows }: Outline,
  units: UnitColumns,
  chosen: Column | undefined,
): AmountColumns {
  const open = new Set(free.filter((column) => !holdsOtherNumbers(column, free, units)));
  const products = findProducts(free, rows).filter(({ total }) => open.has(total));
  const totals = products.map(({ total }) => total);
  const rivals = [...new Set([...findRivals([...open], units), ...totals])];

  const measures = rivals.filter(hasUnit);
  // Beside "Size (mL) / 500", a bare 350 is in mL too. But 3 may count bottles, and 900 be a price.
  const isMeasured: Rule = (column) =>
    hasUnit(column) ||
    isBesideUnits(column, units) ||
    measures.every(
      (measure) => measure.unit && !mayCount(column) && largestIn(column) <= largestIn(measure),
    );
  const preferences: Rule[] = [
    // "Gross, Tare, Net" and "Size, Remaining"
    (column) => isRest(column) && isMeasured(column),
    // "Cans, Can size (L), Total (L) / 3, 2.5, 7.5"
    (column) => totals.includes(column),
    // "Volume (L), Headspace (L)"
    (column) =>
      !isQualified(column) && !mentions(column.heading, 'count') && rivals.every(isMeasured),
  ];
  const preferred = firstFound(preferences, rivals);
  const guessed = (preferred.length > 0 ? preferred : rivals).filter((one) => !isReorderLevel(one));
  const weightOf = (column: Column): number => Number(mentions(column.heading, 'stock', 'total'));
  const likeliest = chosen ? [chosen] : guessed.toSorted((a, b) => weightOf(b) - weightOf(a));
  const [amount] = likeliest;
  if (!amount) return { likeliest, others: [], hasProduct: false, borrowedUnit: '' };

  const size = products.find(({ total }) => total === amount)?.size;
  const mayBeLeft = isStock(amount) || measures.every(({ heading }) => mentions(heading, 'size'));
  const isStockOfMeasure = measures.length === 1 && mayBeLeft && isMeasured(amount);
  const measure = size ?? (isStockOfMeasure ? measures[0] : undefined);
  const explained = new Set([
    ...likeliest,
    ...products.flatMap(({ size, count }) => [size, count]),
  ]);
  return {
    likeliest,
    others: free.filter(
      (column) =>
        !explained.has(column) &&
        (saysShareLeft(column) || (open.has(column) && mayMatter(column, amount))),
    ),
    hasProduct: products.length > 0,
    borrowedUnit: measure && !hasUnit(amount) ? measure.unit : '',
  };
}

/** Concentrations, prices, codes, the numbers of the rows, and samples that have numbers for names. */
function holdsOtherNumbers(column: Column, free: readonly Column[], units: UnitColumns): boolean {
  const { heading, index } = column;
  if (holdsRatios(column, units) || holdsPercentages(column)) return true;
  if (headsAmounts(heading)) return false;
  if (headsOtherNumbers(heading) || (isJust(heading, 'name') && free.length > 1)) return true;
  return index === 0 && isCounter(column) && free.length > 2 && free.slice(1).some(hasNumbers);
}

/** The columns that a person might take for the amounts. */
function findRivals(open: readonly Column[], units: UnitColumns): Column[] {
  // "On hand, Min level (L)": a threshold is no rival to what is measured against it.
  const isThreshold: Rule = ({ heading }) => mentions(heading, 'threshold');
  const measured = open.filter((column) => !isThreshold(column));
  const columns = measured.some(isCalledAmount) ? measured : open;
  const isInUnits: Rule = (column) =>
    isKnownUnit(unitOf(column)) ||
    (headsAmounts(column.heading) && (hasUnit(column) || units.size > 0));
  const rules: Rule[] = [
    // "Batch volume (L) / 2", "Määrä / 2 kg" and "Volume, Unit / 2, L"
    (column) => hasNumbers(column) && isInUnits(column),
    // "Volume / 2"
    (column) => hasNumbers(column) && headsAmounts(column.heading),
    // "Volume / lots", which is then a doubt about the row.
    ({ heading }) => headsAmounts(heading),
    // "Määrä, Yksikkö / 2, kg"
    (column) => isBesideUnits(column, units),
    // "Määrä / 2"
    ({ isNumeric }) => isNumeric,
    // "Määrä / 2 barrels"
    ({ cells }) => mostly(cells, hasNumber),
  ];
  const found = firstFound(rules, columns);

  // "Remaining" is a rival to any amounts, and every column of numbers is one to "Bottle size".
  const isOpenToAll = found.every(isLimit);
  // "Kpl, Koko / 3, 500 mL": with no heading to go by, a count is one too.
  const isOpenToCounts = !found.some(({ heading }) => headsAmounts(heading));
  const isRival: Rule = (column) =>
    isStock(column) || (!isLabel(column) && (isOpenToAll || (isOpenToCounts && mayCount(column))));
  return columns.filter(
    (column) => found.includes(column) || (column.isNumeric && isRival(column)),
  );
}

/** Roughly, as it only steers. */
export function largestIn({ cells }: Column): number {
  return Math.max(...cells.map(({ text }) => parseFloat(text.replace(',', '.')) || 0));
}

/** "% full / 50", but not "Fat % / 3.9". */
export function saysShareLeft(column: Column): boolean {
  return holdsPercentages(column) && mentions(column.heading, 'share');
}

/** Whether a column is as fit as the one taken, or may count packs. Neither is "Gross" beside "Net", nor a flag of 0 or 1. */
function mayMatter(column: Column, amount: Column): boolean {
  const { heading, cells } = column;
  if (isCalledAmount(column) && !headsCount(heading)) {
    return isRest(amount) ? isStock(column) : !isLimit(column);
  }
  if (mentions(amount.heading, 'total')) return false;
  const isAside =
    mentions(heading, 'threshold', 'aside', 'total', 'numberLabel') || headsClasses(heading);
  return (
    mayCount(column) && !isAside && !isCounter(column) && cells.some(({ text }) => Number(text) > 1)
  );
}
