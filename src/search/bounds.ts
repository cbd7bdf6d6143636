// Each bound says that no partition has more groups than this. docs/algorithm.md has the proofs.
import { ExactSum, sumOf } from '../core/exactSum.js';
import type { Slacks } from './slacks.js';

/** The least of the bounds. O(n log n). */
export function mostGroups(slacks: Slacks): number {
  const bounds = [byVolume, byPortions, byPairs, byThreshold].map((bound) => bound(slacks));
  return byGroupSize(slacks, Math.min(...bounds));
}

/** Every group takes a capacity's worth of the slack. */
export function byVolume({ values, capacity }: Slacks): number {
  return Number(sumOf(values) / BigInt(capacity));
}

/** An amount a is at least ⌈a / k⌉ portions, and a container takes two. */
export function byPortions({ values, capacity }: Slacks): number {
  let portions = 0;
  // The quotient of two safe integers never rounds to a whole number, so its ceiling is exact.
  for (const slack of values) portions += Math.ceil((capacity - slack) / capacity);
  return values.length - Math.ceil(portions / 2);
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
 * For any t up to k / 2, move each positive slack into the range from t to k − t. A group still
 * adds up to k: if one member was cut to k − t, another one now gives at least t.
 */
export function byThreshold(slacks: Slacks): number {
  const { capacity } = slacks;
  const positive = slacks.values.subarray(slacks.firstPositive);
  // The sum falls as t rises while more slacks are cut than raised, and it is not convex.
  let [threshold, change, bestThreshold, bestChange] = [0, 0, 0, 0];
  for (let raised = 0, cut = 0; raised + cut < positive.length;) {
    const nextRaised = positive[raised];
    const nextCut = capacity - positive[positive.length - 1 - cut];
    const next = Math.min(nextRaised, nextCut);
    // This may round, which can only make it choose a weaker threshold.
    change += (raised - cut) * (next - threshold);
    threshold = next;
    if (change < bestChange) [bestThreshold, bestChange] = [threshold, change];
    if (next === nextRaised) raised++;
    else cut++;
  }
  const moved = new ExactSum();
  for (const slack of positive) {
    moved.add(Math.min(Math.max(slack, bestThreshold), capacity - bestThreshold));
  }
  return Number(moved.toBigInt() / BigInt(capacity));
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
  let [low, high] = [0, atMost];
  for (let probe = high; low < high; probe = Math.ceil((low + high) / 2)) {
    if (mayExist(probe)) low = probe;
    else high = probe - 1;
  }
  return high;
}
