import { MAX_AMOUNT } from '../../core/instance.js';

/** digits · 10^−places, exactly. `places` counts what was written, so 2.50 has two. */
export interface Decimal {
  readonly digits: bigint;
  readonly places: number;
}

/** Reads digits with a point and an exponent, both optional, such as JavaScript prints. */
export function decimalFrom(text: string): Decimal {
  const [mantissa, exponent = '0'] = text.split(/e/i);
  const [whole, fraction = ''] = mantissa.split('.');
  const places = fraction.length - Number(exponent);
  const digits = BigInt(whole + fraction);
  return places < 0 ? { digits: digits * 10n ** BigInt(-places), places: 0 } : { digits, places };
}

/** A double as a spreadsheet shows it, to 15 significant digits: 0.1 + 0.2 is 0.3. */
export function shownNumber(value: number): string {
  return String(Number(value.toPrecision(15)));
}

/** The same value with no zeros at the end of its fraction. */
export function trimmed({ digits, places }: Decimal): Decimal {
  for (; places > 0 && digits % 10n === 0n; places--) digits /= 10n;
  return { digits, places };
}

/** The most decimal places among the values, and at least `least`. */
export function finestPlaces(values: readonly Decimal[], least = 0): number {
  return values.reduce((most, value) => Math.max(most, value.places), least);
}

/** The value in whole units of 10^−places, which are at least as fine as its own. */
export function inUnits(value: Decimal, places: number): bigint {
  return value.digits * 10n ** BigInt(places - value.places);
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
