// Each row's name and amount, exactly as its cells give them.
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
import { isKnownUnit, plainUnit } from '../../quantity/units.js';
import { type Cell, isQuantity, tagText } from '../cells/cell.js';
import { cellAt, type Grid, type Row } from '../cells/grid.js';
import { nameOfCut } from '../cells/typedList.js';
import { plainCount, plainCut } from './counts.js';
import type { Entry, Layout } from './reading.js';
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
    const amount = read(cell);
    // With no unit, "2 x 3" may as well be a size or a place.
    const size = amount.isOfPacks && !isKnownUnit(unit) ? UNREADABLE : amount;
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
