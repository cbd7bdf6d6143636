// What the amounts of a list have in common: one decimal mark, and one unit.
import { type Decimal, multiplied } from '../../quantity/decimal.js';
import {
  type DecimalMark,
  isAmbiguous,
  markShownBy,
  parseNumeral,
} from '../../quantity/numeral.js';
import {
  converts,
  factorBetween,
  isKnownUnit,
  isRatio,
  isSameUnit,
  isSmallerUnit,
} from '../../quantity/units.js';
import type { Cell } from '../cells/cell.js';
import { cellAt, type Grid } from '../cells/grid.js';
import type { Entry, Layout, Reading } from './reading.js';
import { wordsOf } from './topics.js';

/** The decimal mark that a cell shows, if it is text that makes sense under only one. */
export function markIn({ text, stored }: Cell): DecimalMark | undefined {
  const numeral = stored || !/[.,]/.test(text) ? undefined : parseNumeral(text);
  return numeral && markShownBy(numeral);
}

/** One amount that shows its decimal mark settles it for all. */
export function findMark(layouts: readonly Layout[]): DecimalMark | undefined {
  for (const { rows, roles } of layouts) {
    const witness = rows.find((row) => markIn(cellAt(row, roles.amount?.index)));
    if (witness) return markIn(cellAt(witness, roles.amount?.index));
  }
  return undefined;
}

/** Whether a cell's value depends on the decimal mark, as that of 1,500 does. */
export function hasTwoValues({ text, stored }: Cell): boolean {
  const numeral = stored || !/[.,]\d{3}/.test(text) ? undefined : parseNumeral(text);
  return !!numeral && isAmbiguous(numeral);
}

/** The likelier mark for a list with such amounts and none that shows it, if one is the likelier. */
export function guessMark(
  layouts: readonly Layout[],
  { separator }: Grid,
): DecimalMark | undefined {
  const cells = layouts.flatMap(({ rows, roles }) =>
    rows.map((row) => cellAt(row, roles.amount?.index)),
  );
  const twoWay = cells.filter(hasTwoValues);
  const marks = new Set(twoWay.map(({ text }) => (text.includes('.') ? '.' : ',')));
  const [mark] = marks;
  if (marks.size !== 1) return undefined;
  if (mark === markBeside(separator)) return mark;
  // Beside 800 L, 1,200 L is twelve hundred.
  const isLarge = ({ text, unit }: Cell): boolean =>
    unit === twoWay[0].unit && /^\d{3,}(?![\d.,])/.test(text);
  if (!cells.some(isLarge)) return undefined;
  return mark === '.' ? ',' : '.';
}

/** A spreadsheet sets cells apart by commas if it writes a decimal point, and otherwise by semicolons. */
export function markBeside(separator: string | undefined): DecimalMark | undefined {
  if (separator === ',') return '.';
  return separator === ';' ? ',' : undefined;
}

/** The units of the rows, and the smallest that converts, so that nothing needs more places. */
export function findUnits(
  entries: readonly Entry[],
  headed = '',
  onlyUnit = '',
): Pick<Reading, 'unit' | 'units'> {
  const units = new Map<string, Entry>();
  const counts = new Map<string, number>();
  for (const entry of entries) {
    if (!entry.written) continue;
    if (!units.has(entry.unit)) units.set(entry.unit, entry);
    counts.set(entry.unit, (counts.get(entry.unit) ?? 0) + 1);
  }
  if (units.size === 0) return { unit: '', units };
  const [commonest] = [...counts].reduce((most, next) => (next[1] > most[1] ? next : most));

  // Cells in mL under a heading in L, or with `--only-unit L`, are as mixed as cells in both.
  for (const other of [headed, onlyUnit]) {
    if (!units.has(other) && converts(other, commonest)) units.set(other, units.get(commonest)!);
  }
  const alike = [headed, ...units.keys()].filter((other) => converts(other, commonest));
  const unit = alike.reduce((least, other) => (isSmallerUnit(other, least) ? other : least));
  return { unit, units };
}

/** Whether an entry is in a unit that converts to `unit`. "5-10 mL" and "2O L" may be, and stay to be doubted. */
export function mayBeIn(entry: Entry, unit: string): boolean {
  if (entry.written && isKnownUnit(entry.unit)) return converts(entry.unit, unit);
  const words = isRatio(entry.unit) ? [] : wordsOf(`${entry.cell.text} ${entry.unit}`);
  return [entry.unit, ...words].some((word) => converts(word, unit));
}

export function hasMixedUnits({ unit, units }: Reading): boolean {
  return [...units.keys()].some((other) => !isSameUnit(other, unit));
}

/** Its amount in `unit`, or undefined if that cannot be read or converted. */
export function valueIn(entry: Entry, unit: string): Decimal | undefined {
  if (entry.unit === unit) return entry.written;
  const factor = factorBetween(entry.unit, unit);
  return entry.written && factor && multiplied(entry.written, factor);
}
