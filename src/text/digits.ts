// Numbers are written from right to left, padded with zeros to a fixed width. Whatever is written
// next covers the padding, so no branch depends on how long a number is. A `| 0` or `>>> 0` tells
// the engine that a result fits 32 bits, which spares it a check.

/** The most bytes that writing one number touches: 2^53 has 16 digits. */
export const MAX_NUMBER_BYTES = 16;

const HUNDRED_MILLION = 100_000_000;
const POWERS_OF_TEN = new Int32Array([1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8]);

/** "0000" to "9999" as little-endian words, so that one store writes four digits. */
const QUADS = makeQuads();

function makeQuads(): Int32Array {
  // Built by string operations: a loop of 10,000 steps would wake the optimiser in short runs.
  const pairs = Array.from({ length: 100 }, (_, pair) => String(pair).padStart(2, '0'));
  const text = pairs.map((high) => high + pairs.join(high)).join('');
  return new Int32Array(new TextEncoder().encode(text).buffer);
}

/** The count of digits in a whole number below 10^8, and 0 for 0. */
function digitCount(value: number): number {
  // 1233 / 4096 is log10(2): the count of bits gives the count of digits, or one less.
  const atLeast = ((32 - Math.clz32(value)) * 1233) >> 12;
  return atLeast + ((POWERS_OF_TEN[atLeast] - 1 - value) >>> 31);
}

function writeEight(view: DataView, end: number, value: number): void {
  const high = ((value >>> 0) / 10_000) >>> 0;
  view.setInt32((end - 8) | 0, QUADS[high], true);
  view.setInt32((end - 4) | 0, QUADS[(value - Math.imul(high, 10_000)) | 0], true);
}

/** Hot. Writes a whole number from 1 to 10^8 − 1 so that it ends at `end`, and returns its start. */
export function prependSmall(view: DataView, end: number, value: number): number {
  writeEight(view, end, value);
  return end - digitCount(value);
}

/** Hot. Writes a whole number from 1 to 2^53 − 1 so that it ends at `end`, and returns its start. */
export function prependNumber(view: DataView, end: number, value: number): number {
  // Exact: the quotient is below 2^27, so it rounds by less than its 10^-8 from the next integer.
  const high = (value / HUNDRED_MILLION) | 0;
  const low = (value - high * HUNDRED_MILLION) | 0;
  writeEight(view, end, low);
  writeEight(view, (end - 8) | 0, high);
  const isLong = (0 - high) >> 31; // all ones or all zeros
  return end - (isLong & 8) - digitCount(high | (low & ~isLong));
}
