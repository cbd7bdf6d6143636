// Each bound says that no partition has more groups than this. docs/algorithm.md has the proofs.
// They need no LP, and they see what a grid blurs: that a slack is just short of k / 2 or k / 3.
import { sumOf } from '../core/exactSum.js';
import type { Slacks } from './slacks.js';

/** The least of the bounds. O(n log n). */
export function mostGroups(slacks: Slacks): number {
  return byGroupSize(slacks, Math.min(byVolume(slacks), byPairs(slacks)));
}

/** Every group takes a capacity's worth of the slack. */
export function byVolume({ values, capacity }: Slacks): number {
  return Number(sumOf(values) / BigInt(capacity));
}

/** A group needs three members with slack, unless two of them are enough. */
export function byPairs({ values, capacity, firstPositive }: Slacks): number {
  let pairs = 0;
  for (let small = firstPositive, large = values.length - 1; small < large; small++) {
    if (values[small] < capacity - values[large]) continue;
    pairs++;
    large--;
  }
  return Math.floor((values.length - firstPositive + pairs) / 3);
}

/**
 * Share p positive slacks among c groups, with p = q·c + r. The c − r groups with the fewest have
 * at most q each on average, so the q·(c − r) largest slacks must be enough for c − r groups.
 */
export function byGroupSize({ values, capacity, firstPositive }: Slacks, atMost: number): number {
  const positives = values.length - firstPositive;
  const mayExist = (groups: number): boolean => {
    const smallGroups = groups - (positives % groups);
    const members = Math.floor(positives / groups) * smallGroups;
    const largest = values.subarray(values.length - members);
    return sumOf(largest) >= BigInt(smallGroups) * BigInt(capacity);
  };
  // Groups can be merged, so a count that fails rules out every count above it.
  let low = 0;
  let high = atMost;
  for (let probe = high; low < high; probe = Math.ceil((low + high) / 2)) {
    if (mayExist(probe)) low = probe;
    else high = probe - 1;
  }
  return high;
}
