// Which column counts packs, and which has their size. In each example, "/" stands between two rows.
import { isKnownUnit } from '../../quantity/units.js';
import { hasNumber } from '../cells/cell.js';
import { isCalledAmount, largestIn, mayCount } from './amountColumn.js';
import { distinctTexts, hasUnit, mostly, type Rule } from './columns.js';
import { headsAmounts, headsCount, headsOtherNumbers } from './headings.js';
import type { Column, Layout } from './reading.js';
import { isAbout, isJust, mentions, saysOnly, wordsOf } from './topics.js';
import { quantityIn } from './unitsInText.js';

export interface Packs {
  readonly count: Column;
  readonly size: Column;
  /** Whether the amount is surely the one times the other. If not, that is a doubt. */
  readonly isSure: boolean;
}

/** A Quantity is small if most of its numbers are no larger. */
const FEW_PACKS = 24;

const holdsSizes: Rule = ({ cells }) => mostly(cells, ({ text }) => !!quantityIn(text));
/** "Bottle size", "Volume per vial" and "Pack / 500 mL", but neither "Batch size" nor "Bottle / 7". */
const isPackSize: Rule = (column) =>
  saysOnly(column.heading, 'packSize', 'count', 'vessel', 'amount') &&
  (column.isNumeric || holdsSizes(column)) &&
  (mentions(column.heading, 'size') ||
    (wordsOf(column.heading).some(
      (word) => isAbout(word, 'packSize', 'count', 'vessel') && !word.endsWith('s'),
    ) &&
      (mentions(column.heading, 'measure') || hasUnit(column) || holdsSizes(column))));
/** "Stock / 2 bottles" */
const namesPacks: Rule = ({ cells }) =>
  mostly(cells, ({ unit = '' }) => mentions(unit, 'count', 'vessel'));
const headsPacks: Rule = ({ heading }) => headsCount(heading) || isJust(heading, 'quantity');
const countsPacks: Rule = (column) =>
  (headsPacks(column) || namesPacks(column)) && mostly(column.cells, hasNumber);
const hasFractions: Rule = ({ cells }) =>
  cells.some(({ text }) => /\d[.,]\d{0,20}[1-9]/.test(text));

/** "Notes / 4 containers / top shelf" */
export const holdsRemarks: Rule = (column) =>
  !column.isNumeric &&
  !headsCount(column.heading) &&
  (mentions(column.heading, 'aside') || !mostly(column.cells, ({ text }) => /^\d/.test(text)));

/** For a count that the user gives: its sizes, unless they are whatever is taken for the amounts. */
export function findSize({ columns, roles }: Layout): Column | undefined {
  const others = columns.filter((column) => column !== roles.count);
  // "Name, Qty / Ethanol 500 mL, 3"
  const inText = others.some(isCalledAmount) ? undefined : others.find(holdsSizes);
  return others.find(isPackSize) ?? inText;
}

/** Three bottles of 500 mL are neither 3 nor 500. */
export function findPacks(layout: Layout): Packs | undefined {
  const { amount } = layout.roles;
  if (!amount || layout.hasProduct || mentions(amount.heading, 'total')) return undefined;
  const packs = findHeadedPacks(layout);
  if (packs) return packs;

  const others = layout.columns.filter((column) => column !== amount);
  const hasMeasures = isMeasured(amount, layout.roles.unit) || hasFractions(amount);
  if (hasMeasures || mentions(amount.heading, 'measure')) {
    // "Kg left" is most likely of all the packs, but "Net (kg)" and "Content (L)" may be of each.
    if (mentions(amount.heading, 'stock') && mentions(amount.heading, 'rest')) return undefined;
    const count = others.find(
      (column) =>
        headsCount(column.heading) &&
        !hasFractions(column) &&
        !isMeasured(column, layout.columns[column.index + 1]) &&
        column.cells.some(({ text }) => /^(?!1\b)\d/.test(text)),
    );
    return count && { count, size: amount, isSure: false };
  }
  const size = others.find((column) => {
    const { heading, cells, isNumeric } = column;
    if (mentions(heading, 'aside') || headsOtherNumbers(heading)) return false;
    // "Falcon 50 mL" is just a name, unless the heading says that the amounts are counts.
    if (column === layout.roles.name && !headsPacks(amount)) return false;
    const sizes = cells.filter(({ text }) => quantityIn(text)).length;
    if (mentions(heading, 'packSize')) return isNumeric || sizes > 0;
    return 2 * sizes >= amount.cells.length + (headsPacks(amount) ? 0 : 1);
  });
  return size && { count: amount, size, isSure: false };
}

/** One column is headed as a size, another counts, and no third has the amounts. */
function findHeadedPacks({ columns, candidates }: Layout): Packs | undefined {
  const [size, ...otherSizes] = columns.filter(isPackSize);
  if (!size) return undefined;
  // In "Size, Quantity, Unit", the unit is that of the size.
  const ownsUnit = isMeasured(size, columns[size.index + 1]);
  const [count, ...otherCounts] = columns.filter(
    (column) =>
      column !== size &&
      countsPacks(column) &&
      !mentions(column.heading, 'threshold', 'reckoning', 'rate') &&
      !isMeasured(column, ownsUnit ? columns[column.index + 1] : undefined),
  );
  const isThird: Rule = (column) => column !== size && column !== count && isCalledAmount(column);
  if (!count || candidates.amount.some(isThird)) return undefined;

  const isQuantity = headsAmounts(count.heading) && !count.cells.some(({ unit }) => unit);
  // "Quantity, Size, Unit / 350, 500, mL" is what is left.
  const isWhole = mostly(count.cells, ({ text }) => /^\d\d?(\.0)?$/.test(text));
  if (isQuantity && !isWhole && FEW_PACKS * largestIn(count) > largestIn(size)) return undefined;
  const isSmall = mayCount(count) && mostly(count.cells, ({ text }) => Number(text) <= FEW_PACKS);
  const isPlain =
    saysOnly(count.heading, 'count', 'vessel', 'amount', 'stock') &&
    !/\bper\b/i.test(count.heading);
  const isAlone = otherSizes.length + otherCounts.length === 0;
  return { count, size, isSure: isAlone && isPlain && (isSmall || !isQuantity) };
}

/** Whether it has a unit that we know: its own, or in the column `beside` it. */
function isMeasured({ unit, cells }: Column, beside: Column | undefined): boolean {
  const units = [
    unit,
    ...cells.map((cell) => cell.unit ?? ''),
    ...(beside ? distinctTexts(beside) : []),
  ];
  return units.some(isKnownUnit);
}
