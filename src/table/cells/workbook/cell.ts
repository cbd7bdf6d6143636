// What xlsx and ods have in common: how a stored value becomes a cell of the grid.
import { MAX_COLUMNS, overColumnLimit } from '../../limits.js';
import {
  type Decimal,
  formatFixed,
  shownNumber,
  significantDigits,
} from '../../../quantity/decimal.js';
import { parseNumeral, valueOf } from '../../../quantity/numeral.js';
import type { Cell, NumberCell } from '../grid.js';

/** With this many digits, a number is taken for a quotient that never ends. */
const ENDLESS_DIGITS = 13;
/** As many as a sheet shows of a number with no format. */
const GENERAL_DIGITS = 10;
const COLUMN_SUM = /(?:SUM\(|SUBTOTAL\(\d+[,;])\[?\.?\$?([A-Z]+)\$?\d+:\.?\$?\1\$?\d/;

/** `shown` is what the sheet displays, or undefined if the number has no format. */
export function numberCell(value: number, shown: string | undefined, formula?: string): NumberCell {
  const stored = shownNumber(value);
  const numeral = shown === undefined ? undefined : parseNumeral(shown.trim());
  const unit = numeral?.unit || (/[%\p{Sc}]/u.exec(shown ?? '')?.[0] ?? '');
  const displayed = numeral && nearest(value, [valueOf(numeral, '.'), valueOf(numeral, ',')]);

  const isEndless = !Number.isInteger(value) && significantDigits(stored) >= ENDLESS_DIGITS;
  // A format can show 1500 as "1.5 L", and the unit then belongs to what is shown.
  const isScaled = unit !== '' && displayed && distance(displayed, value) > 10 ** -displayed.places;
  let text = stored;
  if (value > 0 && displayed?.digits && (isEndless || isScaled)) {
    text = formatFixed(displayed.digits, displayed.places);
  } else if (isEndless && formula !== undefined) {
    text = String(Number(value.toPrecision(GENERAL_DIGITS)));
  }
  return {
    text,
    unit,
    isRounded: Number(text) !== value,
    isFormula: formula !== undefined,
    isSum: COLUMN_SUM.test(formula ?? ''),
  };
}

function distance({ digits, places }: Decimal, value: number): number {
  return Math.abs(Number(digits) / 10 ** places - Math.abs(value));
}

/** What is shown has the marks of the workbook's language, which the value gives away. */
function nearest(
  value: number,
  [one, other]: readonly (Decimal | undefined)[],
): Decimal | undefined {
  return !one || (other && distance(other, value) < distance(one, value)) ? other : one;
}

export function textCell(text: string): string {
  return text.replace(/\r\n?/g, '\n').trim();
}

/** Puts a cell in its column, with blanks before it where the file has nothing. */
export function place(cells: Cell[], column: number, cell: Cell, row: number): void {
  if (cell === '') return;
  if (column >= MAX_COLUMNS) throw overColumnLimit(row);
  while (cells.length < column) cells.push('');
  cells[column] = cell;
}
