const SPLIT = 2 ** 26;

/**
 * A sum of safe integers that stays exact past 2^53, with no BigInt in the loop.
 *
 * Each term is cut into high·2^26 + low, with |high| < 2^27 and |low| < 2^26. While it holds fewer
 * than 2^26 terms, both running sums stay below 2^53.
 */
export class ExactSum {
  // A typed array, because the engine would box a double in a field.
  private readonly parts = new Float64Array(2);

  /** Adds a term or, with a sign of −1, takes back one that was added. */
  add(term: number, sign: 1 | -1 = 1): void {
    const high = (term / SPLIT) | 0;
    this.parts[0] += sign * high;
    this.parts[1] += sign * (term - high * SPLIT);
  }

  toBigInt(): bigint {
    return BigInt(this.parts[0]) * BigInt(SPLIT) + BigInt(this.parts[1]);
  }

  /** The nearest double, so comparing it with a safe integer gives the exact answer. */
  toNumber(): number {
    return this.parts[0] * SPLIT + this.parts[1];
  }
}

/** The exact sum of safe integers. O(n). */
export function sumOf(terms: Float64Array): bigint {
  const sum = new ExactSum();
  for (let index = 0; index < terms.length; index++) sum.add(terms[index]);
  return sum.toBigInt();
}

// BigInt division rounds towards 0: down for a dividend above 0, and up for one below.

/** ⌈dividend / divisor⌉, for a divisor above 0. */
export function divideUp(dividend: bigint, divisor: number | bigint): bigint {
  const quotient = dividend / BigInt(divisor);
  return dividend % BigInt(divisor) > 0n ? quotient + 1n : quotient;
}

/** ⌊dividend / divisor⌋, for a divisor above 0. */
export function divideDown(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor;
  return dividend % divisor < 0n ? quotient - 1n : quotient;
}
