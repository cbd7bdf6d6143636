import { remembered } from '../../core/remembered.js';
import { type NumberCell, quoteCell, type Row, rowError, textOf } from '../cells/grid.js';
import { type Layout, nameIn } from './layout.js';
import { type Decimal, decimalFrom, inUnits, rounded } from '../../quantity/decimal.js';
import {
  bothReadings,
  type DecimalMark,
  isAmbiguous,
  markShownBy,
  type Numeral,
  parseNumeral,
  valueOf,
} from '../../quantity/numeral.js';
import { exponentBetween } from '../../quantity/units.js';

/** A row with its amount. */
export interface Entry {
  readonly row: Row;
  readonly value: Decimal;
  /** As the row has it, or ''. */
  readonly unit: string;
  readonly isRounded: boolean;
}

const MARK_NAMES = { '.': 'point', ',': 'comma' } as const;
/**
 * A double has 15 good digits. A run of zeros or nines among them shows where the meant ones end.
 */
const NOISY_DIGITS = 10n ** 15n;
const CLEAN_DIGITS = 12;
const MEANT_DIGITS = 10n ** 8n;

/**
 * Reads the column of amounts exactly. One amount that shows its decimal mark settles it for all.
 */
export function readAmounts(
  layout: Layout,
  given: DecimalMark | undefined,
): { entries: Entry[]; mark: DecimalMark | undefined } {
  const { body, amount, separator } = layout;
  const markIn = (row: Row): DecimalMark | undefined =>
    typeof row.cells[amount.index] === 'object' ? undefined : markShownBy(numeralIn(row, layout));
  const witness = body.find(markIn);
  const mark = given ?? (witness && markIn(witness));

  const readText = remembered((text: string): Omit<Entry, 'row'> | undefined => {
    const numeral = parseNumeral(text);
    if (!numeral || numeral.isNegative) return undefined;
    // Where commas separate the cells, 1.500 is no thousand and a half.
    if (!mark && isAmbiguous(numeral) && !(separator === ',' && text.includes('.'))) {
      return undefined;
    }
    const written = valueOf(numeral, mark ?? '.');
    const value = written && withoutNoise(written);
    return (
      value && { value, unit: numeral.unit, isRounded: value !== written || !!numeral.isRounded }
    );
  });
  const readNumber = remembered(({ text, unit, isRounded }: NumberCell) =>
    text.startsWith('-') ? undefined : { value: decimalFrom(text), unit, isRounded },
  );

  const entries = body.map((row): Entry => {
    const cell = row.cells[amount.index] ?? '';
    const read = typeof cell === 'object' ? readNumber(cell) : readText(cell);
    if (read) {
      return {
        row,
        value: read.value,
        unit: unitIn(row, read.unit, layout),
        isRounded: read.isRounded,
      };
    }

    const numeral = numeralIn(row, layout);
    if (!mark) {
      const cure = 'say which with --decimal point or --decimal comma';
      throw rowError(row, `${quoteCell(cell)} could be ${bothReadings(numeral)}; ${cure}`);
    }
    const against = given
      ? `--decimal is ${MARK_NAMES[given]}`
      : `row ${witness!.number} has a decimal ${MARK_NAMES[mark]}`;
    const cause = `${quoteCell(cell)} has a decimal ${MARK_NAMES[markShownBy(numeral)!]}, but ${against}`;
    throw rowError(row, `${cause}; use one mark throughout`);
  });
  return { entries, mark };
}

/** Throws if the row has no amount of 0 or more. */
function numeralIn(row: Row, layout: Layout): Numeral {
  const text = textOf(row.cells[layout.amount.index]);
  const numeral = parseNumeral(text);
  if (numeral && !numeral.isNegative) return numeral;

  const owner = nameIn(row, layout);
  const subject = owner === '' ? 'the amount' : `the amount of ${quoteCell(owner)}`;
  const otherwise = 'or pick the other rows with --rows';
  if (text === '') throw rowError(row, `${subject} is blank; fill it in, ${otherwise}`);
  const cause = numeral ? 'is negative' : 'is not a number';
  throw rowError(row, `${subject}, ${quoteCell(text)}, ${cause}; correct it, ${otherwise}`);
}

/** The unit in the cell, else the one beside it, else the header's. */
function unitIn(row: Row, own: string, { unit, defaultUnit }: Layout): string {
  const beside = unit ? textOf(row.cells[unit.index]) : '';
  if (own !== '' && beside !== '' && exponentBetween(own, beside) !== 0) {
    throw rowError(
      row,
      `has both the unit ${quoteCell(own)} and the unit ${quoteCell(beside)}; keep one`,
    );
  }
  return own || beside || defaultUnit;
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
