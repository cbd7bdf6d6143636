// The values of the command's options and the page's fields. `Number` alone would accept too much.

/** The longest that a timer can wait is 2^31 ms, a little more than this. */
const MAX_SECONDS = 1_000_000;

export function parseWholeNumber(text: string, min: number, max: number): number {
  const value = /^\d+$/.test(text) ? Number(text) : NaN;
  if (value >= min && value <= max) return value;
  throw new RangeError(`Give a whole number from ${min} to ${max}.`);
}

export function parseSeconds(text: string): number {
  const value = /^\d*\.?\d+$/.test(text) ? Number(text) : NaN;
  if (value > 0 && value <= MAX_SECONDS) return value;
  throw new RangeError(`Give seconds above 0 and up to ${MAX_SECONDS}, such as 2.5.`);
}
