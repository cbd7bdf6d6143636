// Which column has the amounts. Each rule has an example, in which "/" stands between two rows.
import { isKnownUnit } from '../../quantity/units.js';
import { type Cell, hasNumber, isQuantity } from '../cells/cell.js';
import { doUnitsAgree, findFormulas, isCost, unitOf } from './product.js';
import { firstFound, isCounter, mostly, type Rule } from './columns.js';
import { isDateOrTime } from './dates.js';
import { headsHazards } from './hazards.js';
import { headsAmounts, headsCount, headsOtherNumbers } from './headings.js';
import type { Column, Outline } from './reading.js';
import { isJust, mentions, wordsOf } from './topics.js';
import { findRatioColumns, type UnitColumns } from './unitColumns.js';

export interface AmountColumns {
  /** More than one is a doubt, and the first is the likeliest even then. */
  readonly likeliest: readonly Column[];
  /** The further columns of numbers that are not known to be something else. */
  readonly others: readonly Column[];
  /** Whether the first is worked out from two others. */
  readonly isResult: boolean;
  /** The column whose unit the first is in, if it has none of its own. */
  readonly measure: Column | undefined;
}

interface Surveyed extends Outline {
  readonly columns: readonly Column[];
  readonly units: UnitColumns;
}

/** The columns that meet the first of these rules which any meets may be the amounts. */
const AMOUNT_RULES: readonly Rule[] = [
  // "Volume / 2"
  ({ heading, cells }) => headsAmounts(heading) && cells.some(hasNumber),
  // "Volume / lots", which is then a doubt about the row.
  ({ heading }) => headsAmounts(heading),
  // "Määrä / 2"
  ({ isNumeric }) => isNumeric,
  // "Määrä / 2 barrels"
  ({ cells }) => mostly(cells, hasNumber),
  // "Määrä / lots / some / 2"
  ({ cells }) => cells.some(isQuantity),
];

const NO_AMOUNTS = ['threshold', 'aside', 'class'] as const;

/** "Bottle size" and "Min level" are not what there is to pour, and nor are "Gross" and "Used". */
const isLimit: Rule = ({ heading }) =>
  mentions(heading, 'limit') || isJust(wordsOf(heading)[0] ?? '', 'pack');
const isQualified: Rule = (column) => isLimit(column) || mentions(column.heading, 'reckoning');
const isStock: Rule = ({ heading, isNumeric }) =>
  isNumeric && mentions(heading, 'stock') && !mentions(heading, 'limit');
/** "% full / 50" and "Left / 50%" */
const holdsShares: Rule = ({ heading, unit, cells }) =>
  (heading.includes('%') && !isKnownUnit(unit) && !cells.some((cell) => cell.unit)) ||
  mostly(cells, (cell) => (cell.unit || cell.text).endsWith('%'));
/** Small whole numbers with no unit may count packs, or be percentages. */
const mayCount: Rule = (column) =>
  column.unit === '' && column.cells.every(({ text, unit }) => !unit && /^(\d\d?|100)$/.test(text));

/** `free` are the columns that have no other role. The user may have `chosen` one. */
export function findAmounts(
  free: readonly Column[],
  table: Surveyed,
  chosen: Column | undefined,
): AmountColumns {
  const ratios = findRatioColumns(table.columns, table.units);
  const unexplained = free.filter((column) => !holdsOtherNumbers(column, table));
  const holding = findFormulas(free, table.rows);
  const costs = new Set(holding.filter(isCost).map(({ result }) => result));
  const open = unexplained.filter(
    (column) => !ratios.has(column) && !costs.has(column) && !holdsShares(column),
  );
  const withUnits = new Set(table.units.values());
  const hasUnit: Rule = (column) => withUnits.has(column) || unitOf(column) !== '';
  const formulas = holding.filter(
    (formula) => open.includes(formula.result) && doUnitsAgree(formula),
  );
  const results = new Set(formulas.map(({ result }) => result));

  const rivals = findRivals(open, results, hasUnit);
  const measures = rivals.filter(hasUnit);
  // Beside "Size (mL) / 500", a bare 350 is in mL too. But 3 may count bottles, and 900 be a price.
  const isMeasured: Rule = (column) =>
    hasUnit(column) ||
    measures.every(
      (measure) => measure.unit && !mayCount(column) && largestIn(column) <= largestIn(measure),
    );
  const preferences: Rule[] = [
    // "Gross, Tare, Net", "Size, Remaining"
    (column) => mentions(column.heading, 'rest') && !isQualified(column) && isMeasured(column),
    // "Aluksi (l), Käytetty (l), Jäljellä (l) / 5, 2, 3"
    (column) => results.has(column),
    // "Määrä, Min qty"
    (column) =>
      !isQualified(column) && !mentions(column.heading, 'count') && rivals.every(isMeasured),
  ];
  const preferred = firstFound(preferences, rivals);
  const guessed = preferred.length > 0 ? preferred : rivals.toSorted(stockFirst);
  const likeliest = chosen ? [chosen] : guessed;

  const [amount] = likeliest;
  const formula = formulas.find(({ result }) => result === amount);
  const factors = formula?.isProduct && hasUnit(amount) ? [formula.measure, formula.other] : [];
  const isRest = amount && rivals.includes(amount) && isStock(amount) && isMeasured(amount);
  const measure = formula?.measure ?? (isRest && measures.length === 1 ? measures[0] : undefined);
  return {
    likeliest,
    others: unexplained.filter(
      (column) =>
        !likeliest.includes(column) &&
        !factors.includes(column) &&
        !costs.has(column) &&
        mayMatter(column, ratios),
    ),
    isResult: formula !== undefined,
    measure: measure?.unit && !hasUnit(amount) ? measure : undefined,
  };
}

/** The columns that a person might take for the amounts. */
function findRivals(
  open: readonly Column[],
  results: ReadonlySet<Column>,
  hasUnit: Rule,
): Column[] {
  // "Hinta, Määrä / 7.50, 2 kg": beside numbers with units, bare ones need a word or may count packs.
  const isSupported: Rule = (column) =>
    column.heading === '' ||
    hasUnit(column) ||
    mayCount(column) ||
    headsAmounts(column.heading) ||
    isStock(column);
  const hasUnits = open.some((column) => column.isNumeric && hasUnit(column));
  // "On hand, Min level": a minimum is no rival to the stock that is measured against it.
  const isThreshold: Rule = ({ heading }) => mentions(heading, 'threshold') && open.some(isStock);
  const columns = open.filter((column) => !isThreshold(column));
  const supported = hasUnits ? columns.filter(isSupported) : columns;

  // "Remaining" is a rival to any amounts, and every column of numbers is one to "Bottle size".
  const found = firstFound(AMOUNT_RULES, supported);
  const isOpenToAll = found.every(isLimit);
  return columns.filter(
    (column) =>
      found.includes(column) ||
      results.has(column) ||
      isStock(column) ||
      (isOpenToAll && column.isNumeric),
  );
}

/** Roughly, as it only steers. */
function largestIn({ cells }: Column): number {
  return Math.max(...cells.map(({ text }) => parseFloat(text.replace(',', '.')) || 0));
}

function stockFirst(one: Column, other: Column): number {
  const weightOf = (column: Column): number =>
    Number(isStock(column)) - Number(isQualified(column));
  return weightOf(other) - weightOf(one);
}

/** Whether its numbers could change what is poured. A minimum, a date or a concentration cannot. */
function mayMatter(column: Column, ratios: ReadonlySet<Column | undefined>): boolean {
  const { heading, cells, isNumeric, index } = column;
  if (holdsShares(column)) return cells.some(({ text }) => /^\d/.test(text));
  if (!isNumeric || ratios.has(column)) return false;
  if (mentions(heading, ...NO_AMOUNTS) || headsHazards(heading)) return false;
  // "501 / 517 / 733": numbers of one length that open the rows are codes.
  const isCode = ({ text }: Cell): boolean =>
    /^\d{3,}$/.test(text) && text.length === cells[0].text.length;
  const isOnePack = headsCount(heading) && cells.every(({ text }) => text === '1');
  return !(
    isOnePack ||
    cells.every(({ text }) => isDateOrTime(text)) ||
    (index === 0 && (isCounter(column) || cells.every(isCode)))
  );
}

/** Prices, codes, the numbers of the rows, and samples that have numbers for names. */
function holdsOtherNumbers(column: Column, { columns, header }: Surveyed): boolean {
  const { heading, index, cells } = column;
  if (headsOtherNumbers(heading)) return true;
  if (columns.length === 1 || headsAmounts(heading)) return false;
  if (isJust(heading, 'name')) return true;
  const leadsNames = index === 0 && cells.length > 2 && columns.length > 2 && !columns[1].isNumeric;
  return heading === '' && (header.length > 0 || leadsNames) && isCounter(column);
}
