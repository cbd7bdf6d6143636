// How a number that a workbook stores, and the text that the sheet shows of it, become a cell.
import {
  type Decimal,
  decimalFrom,
  formatFixed,
  shifted,
  shownNumber,
  significantDigits,
} from '../../../quantity/decimal.js';
import { parseNumeral, valueOf } from '../../../quantity/numeral.js';
import { isKnownUnit } from '../../../quantity/units.js';
import type { Cell, Formatted, StoredNumber } from '../cell.js';
import { columnLetters } from '../grid.js';

/** With this many digits, a number is taken for a quotient that never ends. */
const ENDLESS_DIGITS = 13;
/** As many as a sheet shows of a number with no format. */
const GENERAL_DIGITS = 10;

interface Shown {
  readonly unit: string;
  readonly displayed: Decimal | undefined;
  readonly scale: number;
}

export const UNCALCULATED = faultyCell('#NOT CALCULATED', 'uncalculated');

function faultyCell(text: string, fault: StoredNumber['fault']): Cell {
  return { kind: 'quantity', text, unit: '', stored: { fault } };
}

/** Whether a formula adds up cells of its own column, as "SUM(B2:B9)" and "[.B2]+[.B3]" do in B. */
export function kindOfFormula(formula: string, column: number): StoredNumber['formula'] {
  const plain = formula.replace(/^of:=|[[\].$\s]/g, '');
  const added =
    /^(?:ROUND\()?(?:SUM\(|SUBTOTAL\(\d+[,;])([A-Z]+)\d+:\1\d+\)(?![*/])/.exec(plain) ??
    /^([A-Z]+)\d+(?:\+\1\d+)+$/.exec(plain);
  return added?.[1] === columnLetters(column) ? 'sum' : 'other';
}

/** `shown` is what the sheet displays, or undefined if the number has no format. */
export function numberCell(value: number, shown?: string, formula?: StoredNumber['formula']): Cell {
  const { unit, displayed, scale } = readShown(shown ?? '', value);
  if (unit !== '' && displayed?.digits === 0n && value * 10 ** displayed.places > 1) {
    return faultyCell(shown!, 'scaledToZero');
  }

  const digits = shownNumber(value);
  const isEndless = !Number.isInteger(value) && significantDigits(digits) >= ENDLESS_DIGITS;
  let text = digits;
  if (isEndless && displayed?.digits && (unit !== '' || scale === 0)) text = textOf(displayed);
  // A format can show 1549 as "1.5 L", and the amount is then 1.549 L.
  else if (unit !== '' && scale !== 0) text = textOf(shifted(decimalFrom(digits), scale));
  else if (isEndless && formula) text = String(Number(value.toPrecision(GENERAL_DIGITS)));
  const isRounded = Number(digits) !== value || (isEndless && text !== digits);
  const cell: Cell = { kind: 'quantity', text, unit, stored: { isRounded, formula } };
  if (text === digits && (shown ?? text) === text) return cell;
  // Where the format scales a unit, the number is the amount in that unit.
  const isScaled = unit !== '' && scale !== 0;
  const formatted = { value: isScaled ? Number(text) : value, text: (shown ?? text).trim() };
  return { ...cell, formatted: { ...formatted, format: formatShowing(formatted, unit) } };
}

/** An ods file has no format codes, so the format is made from what the sheet shows. */
function formatShowing({ value, text }: Formatted, unit: string): string | undefined {
  if (/^0\d+$/.test(text)) return '0'.repeat(text.length);
  // "70%" is 0.7, unless the sign is only a text in the format.
  const [, whole, places = ''] = /(\d+)(?:[.,](\d+))?\s?%/.exec(text) ?? [];
  const percent = Number(`${whole}.${places}`);
  const isPercentage = Math.abs(percent - 100 * Math.abs(value)) <= 1;
  if (isPercentage) return `${formatFixed(0, places.length)}%`;
  return unit === '' ? undefined : `General" ${unit}"`;
}

function textOf({ digits, places }: Decimal): string {
  return formatFixed(digits, places);
}

/** The unit on either side of the number, the number, and the power of ten that the format adds. */
function readShown(shown: string, value: number): Shown {
  const numeral = parseNumeral(shown.trim().replace(/^[^\d.,]+(?=\d)| ?[([].*/g, ''));
  const unit =
    numeral?.unit || (/[%\p{Sc}]/u.exec(shown)?.[0] ?? shown.match(/\p{L}+/gu)?.find(isKnownUnit));
  // What is shown has the marks of the workbook's language, which the value gives away.
  const readings = numeral && value > 0 ? [valueOf(numeral, '.'), valueOf(numeral, ',')] : [];
  const [nearest] = readings
    .filter((displayed) => displayed !== undefined)
    .map((displayed) => {
      const ratio = Number(displayed.digits) / 10 ** displayed.places / value;
      return { displayed, scale: ratio > 0 ? Math.round(Math.log10(ratio)) : 0 };
    })
    .sort((one, other) => Math.abs(one.scale) - Math.abs(other.scale));
  return { unit: unit ?? '', displayed: nearest?.displayed, scale: nearest?.scale ?? 0 };
}
