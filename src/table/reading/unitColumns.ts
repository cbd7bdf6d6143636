// Columns of units, and which column of numbers each belongs to.
import { isKnownUnit, isRatio, MAX_UNIT_LENGTH, plainUnit } from '../../quantity/units.js';
import { type Cell, hasNumber } from '../cells/cell.js';
import { distinctTexts, hasUnit, isCounter, mostly } from './columns.js';
import { headsAmounts, headsUnits } from './headings.js';
import type { Column } from './reading.js';
import { isJust, mentions } from './topics.js';

/** For each column of units, the numbers that it stands beside, if there are any. */
export type UnitColumns = ReadonlyMap<Column, Column | undefined>;

export function findUnitColumns(columns: readonly Column[]): UnitColumns {
  const numbersAt = (index: number): Column | undefined => {
    const column = columns[index] as Column | undefined;
    if (!column?.isNumeric) return undefined;
    // The numbers of rows and of places have no unit.
    const isLabel = (index === 0 && isCounter(column)) || mentions(column.heading, 'aside');
    return isLabel && !headsAmounts(column.heading) ? undefined : column;
  };
  const texts = columns.filter(({ isNumeric, cells }) => !isNumeric && cells.length > 0);
  // The only text, if it comes first, is likely the names, even if they are "G" and "T".
  const units = texts.filter((column) =>
    holdsUnits(column, texts.length === 1 && column.index === 0),
  );
  // Units follow their numbers, unless only the other way gives each of them some.
  const allHave = (side: number): boolean => units.every(({ index }) => numbersAt(index + side));
  const side = allHave(1) && !allHave(-1) ? 1 : -1;
  return new Map(
    units.map((unit) => [unit, numbersAt(unit.index + side) ?? numbersAt(unit.index - side)]),
  );
}

function holdsUnits(column: Column, mayBeNames: boolean): boolean {
  const { heading, cells } = column;
  if (isJust(heading, 'name', 'person')) return false;
  if (headsUnits(heading)) return !mostly(cells, hasNumber);
  const texts = distinctTexts(column).map(plainUnit);
  const isUnit = (text: string): boolean =>
    isKnownUnit(text) || (isRatio(text) && !/\d|^M$/.test(text));
  if (texts.every(isUnit)) return !mayBeNames || texts.some((text) => text.length > 1);
  // "L" among other letters is a shelf or a size, but "mL" among short words makes them all units.
  const hasWords = texts.some((text) => /^\p{Ll}{3}/u.test(text));
  return (
    !mayBeNames &&
    !mentions(heading, 'aside', 'otherNumber', 'name') &&
    texts.some((text) => isUnit(text) && (hasWords || text.length > 1)) &&
    texts.every((text) => text.length <= MAX_UNIT_LENGTH)
  );
}

/** The column with the units of the amounts: their own, or else one that nothing else needs. */
export function unitColumnOf(
  amount: Column,
  count: Column | undefined,
  units: UnitColumns,
): Column | undefined {
  const isBare = !hasUnit(amount);
  // Beside amounts that have their unit, "L" is more likely a shelf, "KG" a person, and "jars" the count's.
  const mayOverrule = (unit: Column): boolean => {
    const isKnown = ({ text }: Cell): boolean => isKnownUnit(plainUnit(text));
    if (headsUnits(unit.heading)) return !count || unit.cells.some(isKnown);
    const areLetters = unit.cells.every(({ text }) => text.length === 1);
    return !areLetters && mostly(unit.cells, isKnown) && !amount.cells.every((cell) => cell.unit);
  };
  const pairs = [...units].filter(([unit]) => isBare || mayOverrule(unit));
  // "Quantity, Reserved quantity, Unit": the unit is that of both.
  const isOfOthers = ({ heading }: Column): boolean =>
    headsAmounts(heading) && !heading.toLowerCase().includes(amount.heading.toLowerCase());
  const isSpare = ([unit, numbers]: [Column, Column | undefined]): boolean =>
    !distinctTexts(unit).some(isRatio) &&
    (!numbers || (isBare && (numbers === count || !isOfOthers(numbers))));
  return (pairs.findLast(([, numbers]) => numbers === amount) ?? pairs.find(isSpare))?.[0];
}

export function isBesideUnits(column: Column, units: UnitColumns): boolean {
  return [...units.values()].includes(column);
}

/** Whether its unit, wherever that stands, is a ratio such as ng/µL. */
export function holdsRatios(column: Column, units: UnitColumns): boolean {
  const beside = [...units.keys()].find((unit) => units.get(unit) === column);
  return (
    isRatio(column.unit) ||
    mostly(column.cells, ({ unit = '' }) => isRatio(unit)) ||
    mostly(beside?.cells ?? [], ({ text }) => isRatio(text))
  );
}
