import { type Batch, type Segment, sweepInOrder } from '../core/sweep.js';
import type { Weighed } from '../core/volume.js';
import { type Partition, POOL, type Slacks } from './slacks.js';

const ABSENT = -1;

/** The substances above 0, group after group. */
export interface GroupList {
  readonly substances: Uint32Array;
  /** Where each group ends. */
  readonly ends: Int32Array;
}

/**
 * Packs a partition into `containers` containers, each group by the one sweep. The partition must
 * have a group for each container that is saved. O(n log n).
 */
export function* packGroups(
  instance: Weighed,
  slacks: Slacks,
  partition: Partition,
  containers: number,
): Generator<Batch, void> {
  const { substances, ends } = listGroups(
    instance,
    slacks,
    partition,
    instance.present - containers,
  );
  yield* sweepInOrder(instance, substances, segmentsEndingAt(ends), containers);
}

/** A partition in terms of the instance's substances. Any more than `groups` merge into the last. */
export function listGroups(
  instance: Weighed,
  slacks: Slacks,
  { leaderOf }: Partition,
  groups: number,
): GroupList {
  const ranks = ranksOf(instance, slacks);
  const groupOf = numberGroups(ranks, leaderOf, groups);

  // A counting sort by group. Small amounts go first in each, which tends to split fewer.
  const ends = new Int32Array(groups);
  for (const group of groupOf) ends[group]++;
  for (let group = 1; group < groups; group++) ends[group] += ends[group - 1];
  const cursors = ends.slice();
  const placeOf = groupOf.map((group) => {
    cursors[group]--;
    return cursors[group];
  });

  const substances = new Uint32Array(placeOf.length);
  ranks.forEach((rank, substance) => {
    if (rank !== ABSENT) substances[placeOf[rank]] = substance;
  });
  return { substances, ends };
}

/** The rank of each substance, or ABSENT for an amount of 0. Equal amounts are interchangeable. */
function ranksOf({ capacity, amounts }: Weighed, slacks: Slacks): Int32Array {
  const ranks = new Int32Array(amounts.length).fill(ABSENT);
  const equalsSeen = new Int32Array(slacks.values.length);
  // Backwards, so that of two equal amounts the earlier has the higher rank and is poured first.
  for (let substance = amounts.length - 1; substance >= 0; substance--) {
    if (amounts[substance] === 0) continue;
    const first = slacks.firstAtLeast(capacity - amounts[substance]);
    ranks[substance] = first + equalsSeen[first];
    equalsSeen[first]++;
  }
  return ranks;
}

/** The group of each rank, numbered as the groups first appear in the user's list. */
function numberGroups(ranks: Int32Array, leaderOf: Int32Array, groups: number): Int32Array {
  const last = groups - 1;
  const groupOfLeader = new Int32Array(leaderOf.length).fill(last);
  let numbered = 0;
  for (const rank of ranks) {
    const leader = rank === ABSENT ? POOL : leaderOf[rank];
    if (leader !== POOL && groupOfLeader[leader] === last && numbered < last) {
      groupOfLeader[leader] = numbered++;
    }
  }
  return leaderOf.map((leader) => (leader === POOL ? last : groupOfLeader[leader]));
}

function* segmentsEndingAt(ends: Int32Array): Generator<Segment, void> {
  for (const end of ends) yield { end, spare: -1 };
}
