import { MAX_AMOUNT } from '../core/instance.js';
import { unitAfter } from './singular.js';

/** digits · 10^−places, exactly. `places` counts what was written, so 2.50 has two. */
export interface Decimal {
  readonly digits: bigint;
  readonly places: number;
}

/** How whole numbers stand for the user's amounts. */
export interface Scale {
  /** One whole unit is 10^−places. */
  readonly places: number;
  readonly unit: string;
}

const POWERS_OF_TEN: bigint[] = [];

function powerOfTen(exponent: number): bigint {
  POWERS_OF_TEN[exponent] ??= 10n ** BigInt(exponent);
  return POWERS_OF_TEN[exponent];
}

/** Reads digits with a point and an exponent, both optional, such as JavaScript prints. */
export function decimalFrom(text: string): Decimal {
  const mark = text.search(/e/i);
  if (mark >= 0) return shifted(decimalFrom(text.slice(0, mark)), Number(text.slice(mark + 1)));
  const point = text.indexOf('.');
  return { digits: BigInt(text.replace('.', '')), places: point < 0 ? 0 : text.length - point - 1 };
}

/** The value times 10^exponent. */
export function shifted({ digits, places }: Decimal, exponent: number): Decimal {
  if (exponent <= places) return { digits, places: places - exponent };
  return { digits: digits * powerOfTen(exponent - places), places: 0 };
}

/** The product. A factor's zeros only move the point, so 1.50 times 10 is 15.0. */
export function multiplied(value: Decimal, { digits, places }: Decimal): Decimal {
  if (digits % 10n === 0n && digits > 0n) {
    return multiplied(shifted(value, 1), { digits: digits / 10n, places });
  }
  return { digits: value.digits * digits, places: value.places + places };
}

/** The nearest value with at most `places` decimal places. */
export function rounded(value: Decimal, places: number): Decimal {
  if (value.places <= places) return value;
  const step = powerOfTen(value.places - places);
  return trimmed({ digits: (value.digits + step / 2n) / step, places });
}

/** How many digits a number's text has, from the first to the last that is not 0. */
export function significantDigits(text: string): number {
  return text.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '').length;
}

/** A double as a spreadsheet shows it, to 15 significant digits: 0.1 + 0.2 is 0.3. */
export function shownNumber(value: number): string {
  const text = String(value);
  return text.length <= 15 ? text : String(Number(value.toPrecision(15)));
}

/** The same value with no zeros at the end of its fraction. */
export function trimmed(value: Decimal): Decimal {
  const { digits, places } = value;
  return places > 0 && digits % 10n === 0n
    ? trimmed({ digits: digits / 10n, places: places - 1 })
    : value;
}

/** The most decimal places among the values, and at least `least`. */
export function finestPlaces(values: readonly Decimal[], least = 0): number {
  return values.reduce((most, value) => Math.max(most, value.places), least);
}

/** The values in whole units of the finest decimal place among them. */
export function inFinestUnits(values: readonly Decimal[]): bigint[] {
  const places = finestPlaces(values);
  return values.map((value) => inUnits(value, places));
}

/** The value in whole units of 10^−places, which are at least as fine as its own. */
export function inUnits(value: Decimal, places: number): bigint {
  return places === value.places ? value.digits : value.digits * powerOfTen(places - value.places);
}

/** Whether a double holds the value exactly, in whole units of 10^−places. */
export function isHeld(value: Decimal, places: number): boolean {
  return inUnits(value, places) <= MAX_AMOUNT;
}

/** Writes a count of units of 10^−places with all its places, for text that lines up. */
export function formatFixed(units: number | bigint, places: number): string {
  if (places === 0) return String(units);
  const text = String(units).padStart(places + 1, '0');
  return `${text.slice(0, -places)}.${text.slice(-places)}`;
}

/** Writes a count of units of 10^−places as briefly as it can be written in full. */
export function formatDecimal(units: number | bigint, places: number): string {
  const text = formatFixed(units, places);
  return places === 0 ? text : text.replace(/\.?0+$/, '');
}

/** An amount with its unit: "2.5 L". */
export function showAmount(units: number | bigint, { places, unit }: Scale): string {
  const numeral = formatDecimal(units, places);
  return unit === '' ? numeral : `${numeral} ${unitAfter(numeral, unit)}`;
}
