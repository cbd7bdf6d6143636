import { highestBit, nextSmallerSubset } from './bits.js';
import { type Partition, POOL, type Slacks } from './slacks.js';

/** The most substances for which every subset is looked at. */
export const EXACT_GROUPS_LIMIT = 20;

/** A pass over this many sets takes about as long as a step of the local search. */
const SETS_PER_WORK = 100;

/** More slack than any subset has: 20 slacks add up to less than 2^58. */
const UNREACHED = 1n << 60n;

/**
 * The partition with the most groups, by looking at every subset. O(n² · 2^n) time, O(2^n) memory.
 * It yields its work. The slack of all the substances together must be the capacity or more.
 *
 * A set divides into c groups when some subset divides into c − 1 and leaves a capacity's worth of
 * slack. Of those subsets, the one with the least slack leaves the most. A set is a mask of ranks.
 */
export function* partitionExactly(slacks: Slacks): Generator<number, Partition> {
  const capacity = BigInt(slacks.capacity);
  const slackOf = subsetSums(slacks.values);
  const all = slackOf.length - 1;
  /** The most groups, so far, into which each set divides. */
  const groupsIn = new Uint8Array(slackOf.length);
  const least = new BigInt64Array(slackOf.length);

  let groups = 0;
  for (; groupsIn[all] === groups; groups++) {
    if (groups > 0) yield* findLeastSubsets(least, slackOf, groupsIn, groups);
    for (let set = 1; set <= all; set++) {
      if (slackOf[set] - least[set] >= capacity) groupsIn[set] = groups + 1;
    }
  }

  // Peel off one group after another. The last one stays as the pool.
  const leaderOf = new Int32Array(slacks.values.length).fill(POOL);
  for (let set = all; groupsIn[set] > 1;) {
    let group = set;
    while (slackOf[group] < capacity || groupsIn[set ^ group] < groupsIn[set] - 1) {
      group = nextSmallerSubset(group, set);
    }
    for (let rank = 0; rank < leaderOf.length; rank++) {
      if (group & (1 << rank)) leaderOf[rank] = highestBit(group);
    }
    set ^= group;
  }
  return { groups: groupsIn[all], leaderOf };
}

function subsetSums(values: Float64Array): BigInt64Array {
  const sums = new BigInt64Array(1 << values.length);
  values.forEach((value, rank) => {
    const bit = 1 << rank;
    const slack = BigInt(value);
    for (let set = 0; set < bit; set++) sums[bit + set] = sums[set] + slack;
  });
  return sums;
}

/** For each set, finds the least slack of a subset that divides into `groups` groups. */
function* findLeastSubsets(
  least: BigInt64Array,
  slackOf: BigInt64Array,
  groupsIn: Uint8Array,
  groups: number,
): Generator<number, void> {
  least.fill(UNREACHED);
  for (let set = 0; set < least.length; set++) {
    if (groupsIn[set] === groups) least[set] = slackOf[set];
  }
  for (let bit = 1; bit < least.length; bit *= 2) {
    includeSubsetsWithout(bit, least);
    yield least.length / SETS_PER_WORK;
  }
}

/** Hot. */
function includeSubsetsWithout(bit: number, least: BigInt64Array): void {
  // Every set that has the bit, in rising order.
  for (let set = bit; set < least.length; set = (set + 1) | bit) {
    if (least[set ^ bit] < least[set]) least[set] = least[set ^ bit];
  }
}
