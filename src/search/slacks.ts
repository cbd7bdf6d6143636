import type { Weighed } from '../core/volume.js';

/**
 * The instance as the search sees it. A substance's slack is the capacity minus its amount, and a
 * group is a set whose slack adds up to the capacity or more. Each group saves one container.
 *
 * The search names a substance by its rank among the slacks, which rise.
 */
export class Slacks {
  /** The slack of each substance of amount above 0: below the capacity, and a safe integer. */
  readonly values: Float64Array;
  readonly capacity: number;
  /** The ranks below this one have negative slack: they are the heavy substances. */
  readonly heavyEnd: number;
  /** The ranks from this one on have slack above 0. */
  readonly firstPositive: number;

  /** O(n log n). */
  constructor({ capacity, amounts, present }: Weighed) {
    this.capacity = capacity;
    // Amounts of 0 have the most slack, so they sort last and are cut off.
    const all = amounts.map((amount) => capacity - amount).sort();
    this.values = all.subarray(0, present);
    this.heavyEnd = this.firstAtLeast(0);
    this.firstPositive = this.firstAtLeast(1);
  }

  /** The first rank with `slack` or more, or the count of ranks if there is none. O(log n). */
  firstAtLeast(slack: number): number {
    return firstAtLeast(this.values, slack);
  }
}

/** Hot. The first index in sorted `values` with `value` or more, or their count if there is none. */
export function firstAtLeast(values: Float64Array, value: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** In place of a leader, for a substance that is in the pool. */
export const POOL = -1;

/** All the substances divided into groups. One group is the pool; each other one has a leader. */
export interface Partition {
  /** The count of groups, the pool included. */
  readonly groups: number;
  /** For each rank, the member that stands for its group, or POOL. */
  readonly leaderOf: Int32Array;
}
