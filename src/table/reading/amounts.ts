// The amounts of the rows, exactly, and in one unit.
import { memoize } from '../../core/memoize.js';
import {
  type Decimal,
  decimalFrom,
  inUnits,
  multiplied,
  rounded,
  trimmed,
} from '../../quantity/decimal.js';
import {
  type DecimalMark,
  isAmbiguous,
  markShownBy,
  parseNumeral,
  parsePacks,
  valueOf,
} from '../../quantity/numeral.js';
import {
  converts,
  factorBetween,
  isKnownUnit,
  isRatio,
  isSameUnit,
  isSmallerUnit,
  plainUnit,
} from '../../quantity/units.js';
import { type Cell, isQuantity, tagText } from '../cells/cell.js';
import { cellAt, type Grid, type Row } from '../cells/grid.js';
import { nameOfCut } from '../cells/typedList.js';
import { plainCount, plainCut } from './counts.js';
import type { Entry, Layout, Reading } from './reading.js';
import { wordsOf } from './topics.js';
import { bracketsIn, quantityIn } from './unitsInText.js';

/** A double has 15 good digits. A run of zeros or nines among them shows where the meant ones end. */
const NOISY_DIGITS = 10n ** 15n;
const CLEAN_DIGITS = 12;
const MEANT_DIGITS = 10n ** 8n;

interface Amount extends Pick<Entry, 'written' | 'isRounded'> {
  /** Whether it is written like "2 x 50". */
  readonly isOfPacks?: boolean;
}

const UNREADABLE: Amount = { written: undefined, isRounded: false };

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

/** An entry for each row, with its value still in the row's own unit. */
export function readEntries(layout: Layout, grid: Grid, mark: DecimalMark | undefined): Entry[] {
  const { rows, roles, defaultUnit } = layout;
  if (!roles.amount) return [];
  const read = memoize((cell: Cell) =>
    cell.stored || cell.isMerged ? readStored(cell) : readWritten(cell.text, mark),
  );
  const readCount = memoize((cell: Cell) => read(plainCount(cell, layout)));
  const unitInName = (name: string): string => bracketsIn(name).findLast(isKnownUnit) ?? '';
  const namesHaveUnits =
    defaultUnit === '' && roles.name?.cells.every(({ text }) => unitInName(text));
  // Among such names as "Falcon 50 mL", a line of one cell has lost its amount.
  const mayHaveTypedLines =
    !!grid.separator && !grid.pattern && !roles.name?.cells.some(({ text }) => quantityIn(text));

  return rows.map((row) => {
    const typed = mayHaveTypedLines && row.cells.length === 1 ? plainCut(row.cells[0]) : undefined;
    const nameCell = typed ? tagText(nameOfCut(typed)) : cellAt(row, roles.name?.index);
    const name = nameCell.original ?? nameCell.text;
    const cell = typed?.amount ?? amountCellOf(row, layout);
    const unit =
      cell.unit ||
      plainUnit(cellAt(row, roles.unit?.index).text) ||
      (namesHaveUnits ? unitInName(nameCell.text) : defaultUnit);
    // With no unit, "2 x 3" may as well be a size or a place.
    const size = read(cell).isOfPacks && !isKnownUnit(unit) ? UNREADABLE : read(cell);
    const count = roles.count && readCount(cellAt(row, roles.count.index));
    const { written, isRounded } = count ? product(size, count) : size;
    const lacksCount = !!size.written && !written;
    return { row, name, cell, written, unit, isRounded, value: written, lacksCount };
  });
}

/** The size of a pack may stand in a text, as in "500 mL bottle". */
function amountCellOf(row: Row, { roles }: Layout): Cell {
  const cell = cellAt(row, roles.amount?.index);
  return roles.count && !isQuantity(cell) ? (plainCut(cell)?.amount ?? cell) : cell;
}

function product(size: Amount, count: Amount): Amount {
  if (!size.written || !count.written || count.isOfPacks) return UNREADABLE;
  const written = multiplied(size.written, trimmed(count.written));
  return { written, isRounded: size.isRounded || count.isRounded };
}

function readStored({ text, stored, isMerged }: Cell): Amount {
  if (isMerged || stored?.fault || text.startsWith('-')) return UNREADABLE;
  return { written: decimalFrom(text), isRounded: !!stored?.isRounded };
}

function readWritten(text: string, mark: DecimalMark | undefined): Amount {
  const numeral = parseNumeral(text) ?? parsePacks(text);
  if (!numeral || numeral.isNegative || (!mark && isAmbiguous(numeral))) return UNREADABLE;
  const exact = valueOf(numeral, mark ?? markShownBy(numeral) ?? '.');
  const written = exact && withoutNoise(exact);
  const isRounded = written !== exact || !!numeral.isRounded;
  return { written, isRounded, isOfPacks: numeral.packs !== undefined };
}

/** 0.3 for 0.30000000000000004, which is how floating point writes 0.1 + 0.2. */
function withoutNoise(value: Decimal): Decimal {
  if (value.digits < NOISY_DIGITS || value.places === 0) return value;
  const places = value.places - String(value.digits).length + CLEAN_DIGITS;
  if (places < 4) return value;
  const clean = rounded(value, places);
  const isChanged = inUnits(clean, value.places) !== value.digits;
  return isChanged && clean.digits < MEANT_DIGITS ? clean : value;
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

/** Whether its unit converts to `unit`. So may that of "5-10 mL" and "2O L", which stay to be doubted. */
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
