/** The most bytes that writing one number touches: 2^53 has 16 digits. */
export const MAX_NUMBER_BYTES = 16;

/** "0000" to "9999", so that one store writes four digits. */
const FOURS = new DataView(new TextEncoder().encode(allFours()).buffer);

function allFours(): string {
  const pairs = Array.from({ length: 100 }, (_, pair) => String(pair).padStart(2, '0'));
  return pairs.map((high) => high + pairs.join(high)).join('');
}

/** Hot. Writes a whole number from 0 to 2^53 − 1 at `at`, and returns where it ends. */
export function writeNumber(view: DataView, at: number, value: number): number {
  // Exact: the quotient is below 2^27, so it rounds by less than its 10^-8 from the next integer.
  // Both halves then fit 32 bits, where division is cheap, and `| 0` says so.
  const high = (value / 1e8) | 0;
  const low = (value - high * 1e8) | 0;
  at = writeUpToEight(view, at, high > 0 ? high : low);
  if (high === 0) return at;
  return writeFour(view, writeFour(view, at, (low / 10_000) | 0), low % 10_000);
}

function writeUpToEight(view: DataView, at: number, value: number): number {
  const high = (value / 10_000) | 0;
  const first = high > 0 ? high : value;
  const zeros = Number(first < 10) + Number(first < 100) + Number(first < 1000);
  view.setInt32(at, FOURS.getInt32(4 * first) << (8 * zeros));
  return high > 0 ? writeFour(view, at + 4 - zeros, value % 10_000) : at + 4 - zeros;
}

function writeFour(view: DataView, at: number, value: number): number {
  view.setInt32(at, FOURS.getInt32(4 * value));
  return at + 4;
}
