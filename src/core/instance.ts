/** The largest amount or capacity: doubles hold every whole number up to here. */
export const MAX_AMOUNT = Number.MAX_SAFE_INTEGER;

/** The most substances, and the most containers. `ExactSum` relies on this being below 2^26. */
export const MAX_COUNT = 50_000_000;

/** A capacity and the amounts of the substances, which count from 0. */
export interface Instance {
  /** What one container holds: a whole number from 1 to 2^53 − 1. */
  readonly capacity: number;
  /** An array or typed array of at most 50,000,000 whole numbers from 0 to 2^53 − 1. */
  readonly amounts: ArrayLike<number> | BigInt64Array | BigUint64Array;
}

/** An instance known to be within the limits, in the one layout that the hot loops see. */
export interface FlatInstance {
  readonly capacity: number;
  readonly amounts: Float64Array;
}
