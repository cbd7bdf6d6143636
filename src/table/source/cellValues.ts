// The user's cells as a spreadsheet is to have them again: numbers as numbers, and codes as text.
import { formatFixed, significantDigits } from '../../quantity/decimal.js';
import {
  type DecimalMark,
  isAmbiguous,
  markShownBy,
  parseNumeral,
  valueOf,
} from '../../quantity/numeral.js';
import { type Cell, writtenText } from '../cells/cell.js';
import { cellAt } from '../cells/grid.js';
import type { SourceRow } from './sourceRow.js';

/** A spreadsheet holds no more. */
export const CELL_DIGITS = 15;

export interface FormattedNumber {
  readonly value: number;
  /** A spreadsheet's number format. Without it, the general one. */
  readonly format?: string;
}

/** No fraction, no exponent and no unit: "1/2" may be a date, and "12E3" a lot. */
const PLAIN_NUMBER = /^-?[\d.,'\s]+$/;
/** With a 0 in front, or too long for a spreadsheet. */
const CODE = new RegExp(String.raw`^(0\d+|\d{${CELL_DIGITS + 1},})$`);

/** Gives the value of a row's cell, by the index of its column. */
export function valueReader(
  rows: readonly SourceRow[],
): (row: SourceRow, index: number) => string | FormattedNumber {
  // Where "000471" is a code, so is "123456" below it.
  const codeHeadings = new Set<string>();
  for (const { row, columns } of rows) {
    row.cells.forEach(({ text }, index) => {
      if (index !== columns.amount && CODE.test(text)) codeHeadings.add(columns.headings[index]);
    });
  }
  return ({ row, columns }, index) => {
    const cell = cellAt(row, index);
    // A workbook says itself which of its cells are numbers.
    if (columns.isWorkbook) return storedNumber(cell) ?? writtenText(cell);
    const isCode = codeHeadings.has(columns.headings[index]);
    return (isCode ? undefined : writtenNumber(cell, columns.mark)) ?? writtenText(cell);
  };
}

function storedNumber({ text, stored, formatted }: Cell): FormattedNumber | undefined {
  if (formatted) return formatted;
  return stored && !stored.fault ? { value: Number(text), format: formatLike(text) } : undefined;
}

/** Undefined for a text that is no number under the list's decimal mark, or could be two. */
function writtenNumber({ text }: Cell, mark: DecimalMark | undefined): FormattedNumber | undefined {
  const numeral = PLAIN_NUMBER.test(text) ? parseNumeral(text) : undefined;
  if (!numeral || (!mark && isAmbiguous(numeral))) return undefined;
  const value = valueOf(numeral, mark ?? markShownBy(numeral) ?? '.');
  if (!value) return undefined;
  const digits = (numeral.isNegative ? '-' : '') + formatFixed(value.digits, value.places);
  if (significantDigits(digits) > CELL_DIGITS) return undefined;
  return { value: Number(digits), format: formatLike(digits) };
}

/** "0.00" for "2.50". The general format would drop that 0, and show a bar code as 4.7E+12. */
function formatLike(digits: string): string | undefined {
  const [, places] = /^-?\d+\.?(\d*)$/.exec(digits) ?? [];
  return places === undefined ? undefined : formatFixed(0, places.length);
}
