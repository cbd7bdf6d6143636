// Which column counts packs, and which has their size. In each example, "/" stands between two rows.
import { isKnownUnit, plainUnit } from '../../quantity/units.js';
import { isCalledAmount, largestIn, mayCount } from './amountColumn.js';
import { distinctTexts, hasUnit, mostly, type Rule } from './columns.js';
import { headsAmounts, headsCount, headsOtherNumbers } from './headings.js';
import type { Column, Layout, Packs } from './reading.js';
import { mentions, saysOnly } from './topics.js';
import { quantityIn } from './unitsInText.js';

/** A Quantity is taken for a count if most of its numbers are at most this. */
const FEW_PACKS = 24;
/** A Quantity may be what is left only if its largest number reaches this share of the largest size. */
const LEAST_SHARE = 0.05;

const holdsSizes: Rule = ({ cells }) => mostly(cells, ({ text }) => !!quantityIn(text));
const hasFractions: Rule = ({ cells }) =>
  cells.some(({ text }) => /\d[.,]\d{0,20}[1-9]/.test(text));
const headsPacks: Rule = ({ heading }) =>
  headsCount(heading) || (mentions(heading, 'quantity') && !mentions(heading, 'stock'));
/** "Stock / 2 bottles" */
const namesPacks: Rule = ({ cells }) =>
  mostly(cells, ({ unit = '' }) => mentions(unit, 'count', 'vessel'));

/** "Notes / 4 containers / top shelf" */
export const holdsRemarks: Rule = (column) =>
  !column.isNumeric &&
  !headsCount(column.heading) &&
  (mentions(column.heading, 'aside') || !mostly(column.cells, ({ text }) => /^\d/.test(text)));

/** "Bottle size", "Volume per vial" and "Pack / 500 mL", but neither "Batch size" nor "Bottle / 7". */
function isPackSize(column: Column): boolean {
  const { heading } = column;
  if (!saysOnly(heading, 'packSize', 'count', 'vessel', 'amount')) return false;
  if (!column.isNumeric && !holdsSizes(column)) return false;
  const isOfOnePack = mentions(heading, 'packSize', 'unit', 'vessel') && !headsCount(heading);
  const isMeasure = mentions(heading, 'measure') || hasUnit(column) || holdsSizes(column);
  return mentions(heading, 'size') || (isOfOnePack && isMeasure);
}

/** The sizes that go with a count that the user gives. With none, the count multiplies the guessed amounts. */
export function findSize({ columns, roles }: Layout): Column | undefined {
  const others = columns.filter((column) => column !== roles.count);
  // "Name, Qty / Ethanol 500 mL, 3"
  const inText = others.some(isCalledAmount) ? undefined : others.find(holdsSizes);
  return others.find(isPackSize) ?? inText;
}

/** Three bottles of 500 mL are neither 3 nor 500. */
export function findPacks(layout: Layout): Packs | undefined {
  const { amount, count, unit } = layout.roles;
  if (!amount || count || layout.hasProduct || mentions(amount.heading, 'total')) return undefined;
  const isMeasure =
    isMeasured(amount, unit) || hasFractions(amount) || mentions(amount.heading, 'measure');
  return (
    findHeadedPacks(layout) ??
    (isMeasure ? findCountOf(amount, layout) : findSizeOf(amount, layout))
  );
}

/** One column is headed as a size, another counts, and no third has the amounts. */
function findHeadedPacks({ columns, candidates }: Layout): Packs | undefined {
  const [size, ...otherSizes] = columns.filter(isPackSize);
  if (!size) return undefined;
  // In "Size, Quantity, Unit", the unit is that of the size.
  const hasOwnUnit = isMeasured(size, columns[size.index + 1]);
  const counts: Rule = (column) =>
    (headsPacks(column) || namesPacks(column)) &&
    mostly(column.cells, ({ text }) => /^[x×]? ?\d/i.test(text)) &&
    !mentions(column.heading, 'threshold', 'rate') &&
    !isMeasured(column, hasOwnUnit ? columns[column.index + 1] : undefined);
  const [count, ...otherCounts] = columns.filter((column) => column !== size && counts(column));
  const isThird: Rule = (column) => column !== size && !counts(column) && isCalledAmount(column);
  if (!count || candidates.amount.some(isThird)) return undefined;

  // "Bottles" and "2 bottles" count, but a bare Quantity may be what is left: "350, 500, mL".
  const isBare = headsAmounts(count.heading) && !count.cells.some(({ unit }) => unit);
  const isBelow100 = mostly(count.cells, ({ text }) => /^\d\d?(\.0)?$/.test(text));
  if (isBare && !isBelow100 && largestIn(count) >= LEAST_SHARE * largestIn(size)) return undefined;
  const isSmall = mayCount(count) && mostly(count.cells, ({ text }) => Number(text) <= FEW_PACKS);
  // "Bottles in stock", but neither "Bottles per case" nor "Number".
  const isPlain =
    !saysOnly(count.heading) &&
    saysOnly(count.heading, 'count', 'vessel', 'amount', 'stock') &&
    !/\bper\b/i.test(count.heading);
  const isAlone = otherSizes.length + otherCounts.length === 0;
  return { count, size, isSure: isAlone && isPlain && (isSmall || !isBare) };
}

/** "Volume (L), Bottles / 5, 3" */
function findCountOf(amount: Column, { columns }: Layout): Packs | undefined {
  // "Kg left" is most likely of all the packs, but "Net (kg)" and "Content (L)" may be of each.
  if (mentions(amount.heading, 'stock') && mentions(amount.heading, 'rest')) return undefined;
  const count = columns.find(
    (column) =>
      column !== amount &&
      headsCount(column.heading) &&
      !hasFractions(column) &&
      !isMeasured(column, columns[column.index + 1]) &&
      column.cells.some(({ text }) => /^(?!1\b)\d/.test(text)),
  );
  return count && { count, size: columns.find(isPackSize) ?? amount };
}

/** "Stock, Contents / 3, 500 mL" */
function findSizeOf(count: Column, { columns, roles }: Layout): Packs | undefined {
  const size = columns.find((column) => {
    const { heading, cells, isNumeric } = column;
    if (column === count || mentions(heading, 'aside') || headsOtherNumbers(heading)) return false;
    // "Falcon 50 mL" is just a name, unless the heading says that the amounts are counts.
    if (column === roles.name && !headsPacks(count)) return false;
    const sizes = cells.filter(({ text }) => quantityIn(text)).length;
    if (mentions(heading, 'packSize')) return isNumeric || sizes > 0;
    return 2 * sizes >= count.cells.length + (headsPacks(count) ? 0 : 1);
  });
  return size && { count, size };
}

/** Whether a unit that we know is in the column's heading or cells, or in the column `beside`. */
function isMeasured({ unit, cells }: Column, beside: Column | undefined): boolean {
  const own = [unit, ...cells.map((cell) => cell.unit ?? '')];
  return (
    own.some(isKnownUnit) || (!!beside && distinctTexts(beside).map(plainUnit).some(isKnownUnit))
  );
}
