// Columns of units, and which column of numbers each belongs to.
import { looksLikeAmount, textOf, unitOfAmount } from '../cells/grid.js';
import { isKnownUnit, isRatio } from '../../quantity/units.js';
import { type Column, isCounter, mostly } from './columns.js';
import { headsAmounts, headsAside, headsNames, headsOtherNumbers, headsUnits } from './headings.js';

/** Longer text is a note and no unit. */
const UNIT_CHARACTERS = 16;

/** For each column of units, the numbers that it stands beside, if there are any. */
export type UnitColumns = ReadonlyMap<Column, Column | undefined>;

export function findUnitColumns(columns: readonly Column[]): UnitColumns {
  const numbersAt = (index: number): Column | undefined => {
    const column = columns[index] as Column | undefined;
    const isRowNumber = index === 0 && column && !headsAmounts(column.heading) && isCounter(column);
    return column?.isNumeric && !isRowNumber ? column : undefined;
  };
  const texts = columns.filter(({ isNumeric, cells }) => !isNumeric && cells.length > 0);
  const onlyText = texts.length === 1 ? texts[0] : undefined;
  const units = columns.filter((column) => holdsUnits(column, column === onlyText));
  // Units follow their numbers, unless only the other way gives each of them some.
  const allHave = (side: number): boolean => units.every(({ index }) => numbersAt(index + side));
  const side = allHave(1) && !allHave(-1) ? 1 : -1;
  return new Map(
    units.map((unit) => [unit, numbersAt(unit.index + side) ?? numbersAt(unit.index - side)]),
  );
}

/** The only column of text is likely the names, even if they are "G" and "T". */
function holdsUnits({ index, heading, cells, isNumeric }: Column, isOnlyText: boolean): boolean {
  if (isNumeric || cells.length === 0 || headsNames(heading) === 2) return false;
  if (headsUnits(heading)) return !mostly(cells, (cell) => looksLikeAmount(cell, true));
  const texts = [...new Set(cells.map(textOf))];
  const isUnit = (text: string): boolean =>
    isKnownUnit(text) || (isRatio(text) && !/\d|^M$/.test(text));
  if (texts.every(isUnit)) return index > 0 || !isOnlyText || texts.some((text) => text.length > 1);
  // "L" among other letters is a shelf or a size, but "mL" among short words makes them all units.
  const isPlain =
    (index > 0 || !isOnlyText) &&
    !headsAside(heading) &&
    !headsOtherNumbers(heading) &&
    headsNames(heading) === 0;
  const hasWords = texts.some((text) => /^\p{Ll}{3}/u.test(text));
  const isSure = (text: string): boolean => isUnit(text) && (hasWords || text.length > 1);
  return isPlain && texts.some(isSure) && texts.every((text) => text.length < UNIT_CHARACTERS);
}

/** The column with the units of the amounts: their own, or else one that nothing else needs. */
export function unitColumnOf(amount: Column, units: UnitColumns): Column | undefined {
  const hasUnit = amount.unit !== '' || amount.cells.some((cell) => unitOfAmount(cell));
  // An "L" beside amounts that have their unit is more likely a size or a shelf.
  const isLetters = (unit: Column): boolean =>
    !headsUnits(unit.heading) && unit.cells.every((cell) => textOf(cell).length === 1);
  const pairs = [...units].filter(([unit]) => !hasUnit || !isLetters(unit));
  const isSpare = ([unit, numbers]: [Column, Column | undefined]): boolean =>
    !unit.cells.map(textOf).some(isRatio) &&
    (!numbers || (!hasUnit && !headsAmounts(numbers.heading)));
  return (pairs.findLast(([, numbers]) => numbers === amount) ?? pairs.find(isSpare))?.[0];
}
