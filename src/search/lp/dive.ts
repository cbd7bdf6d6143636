import type { Xorshift } from '../xorshift.js';
import { completeGreedily } from '../greedy.js';
import { PartitionBuilder } from '../partitionBuilder.js';
import { NONE } from '../indexSet.js';
import { type Kind, kindsOf } from './grid.js';
import { Relaxation } from './relaxation.js';
import { POOL, type Slacks } from '../slacks.js';

/** With no pattern used a whole time, this share of the groups still to be made is rounded up. */
const ROUNDED_UP = 0.1;
/** Another way counts each pattern up to this much less than the programme has it. */
const MAX_DOUBT = 0.5;
/** A value this close to a whole number is that number. */
const NEARLY = 1e-4;

/**
 * Turns the programme's fractions into real groups: makes those that it uses most, solves it again
 * for the substances that are left, and so on. Yields its work, and returns a partition.
 * With `random`, it trusts the fractions less, and so takes another way each time.
 */
export function* dive(
  slacks: Slacks,
  first: Relaxation,
  random?: Xorshift,
): Generator<number, PartitionBuilder> {
  const builder = new PartitionBuilder(slacks);
  for (let relaxation = first; makeGroups(builder, relaxation, random) > 0;) {
    if (builder.poolSlack.toNumber() < 2 * slacks.capacity) break;
    const left = slacks.values.filter((_, rank) => builder.leaderOf[rank] === POOL);
    const kinds = kindsOf(left, slacks.capacity, false);
    relaxation = new Relaxation(kinds, carriedOver(relaxation, kinds.kinds));
    yield left.length + slacks.values.length / 4;
    yield* relaxation.solve();
  }
  return completeGreedily(builder);
}

/** The patterns whose kinds are still there, in terms of the new kinds. */
function carriedOver(relaxation: Relaxation, kinds: readonly Kind[]): number[][] {
  const renamed = relaxation.given.kinds.map(({ least, greatest }) =>
    kinds.findIndex((kind) => kind.least >= least && kind.least <= greatest),
  );
  return relaxation
    .patterns()
    .map(({ members }) => members.map((kind) => renamed[kind]))
    .filter((members) => !members.includes(-1));
}

/** Returns how many it made. */
function makeGroups(builder: PartitionBuilder, relaxation: Relaxation, random?: Xorshift): number {
  const before = builder.count;
  const patterns = relaxation
    .solution()
    .map(({ column, value }) => ({
      column,
      value: value - (random?.fraction() ?? 0) * Math.min(value, 1) * MAX_DOUBT,
    }))
    .sort((a, b) => b.value - a.value);
  const make = (members: readonly number[]): boolean =>
    makeGroup(
      builder,
      members.map((kind) => relaxation.given.kinds[kind]),
    );
  for (const { column, value } of patterns) {
    for (let times = Math.floor(value + NEARLY); times > 0 && make(column.members);) times--;
  }
  const goal = builder.count > before ? 0 : before + Math.ceil(ROUNDED_UP * relaxation.found);
  for (const { column } of patterns) if (builder.count < goal) make(column.members);
  return builder.count - before;
}

/** Makes a group of these kinds, if the pool has them and is still a group without them. */
function makeGroup(builder: PartitionBuilder, members: readonly Kind[]): boolean {
  const { values, capacity } = builder.slacks;
  let waste = -BigInt(capacity);
  for (const { least, greatest } of members) {
    const rank = builder.bestFit(least);
    if (rank === NONE || values[rank] > greatest) {
      builder.cancel();
      return false;
    }
    waste += BigInt(builder.take(rank));
  }
  if (waste < 0n || waste > capacity) {
    builder.cancel();
    return false;
  }
  const leader = builder.close(Number(waste), false);
  if (builder.isPartition) return true;
  builder.dissolve(leader);
  return false;
}
