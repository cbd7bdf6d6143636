import type { Xorshift } from '../xorshift.js';
import { completeGreedily } from '../greedy.js';
import { Grouping } from '../partitionBuilder.js';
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
 * for the substances that are left, and so on. Yields its work, and returns a division.
 * With `random`, it trusts the fractions less, and so takes another way each time.
 */
export function* dive(
  slacks: Slacks,
  first: Relaxation,
  random?: Xorshift,
): Generator<number, Grouping> {
  const grouping = new Grouping(slacks);
  for (let relaxation = first; makeGroups(grouping, relaxation, random) > 0;) {
    if (grouping.poolSlack.toNumber() < 2 * slacks.capacity) break;
    const left = slacks.values.filter((_, rank) => grouping.leaderOf[rank] === POOL);
    const kinds = kindsOf(left, slacks.capacity, false);
    relaxation = new Relaxation(kinds, carriedOver(relaxation, kinds.kinds));
    yield left.length + slacks.values.length / 4;
    yield* relaxation.solve();
  }
  return completeGreedily(grouping);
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
function makeGroups(grouping: Grouping, relaxation: Relaxation, random?: Xorshift): number {
  const before = grouping.count;
  const patterns = relaxation
    .solution()
    .map(({ column, value }) => ({
      column,
      value: value - (random?.fraction() ?? 0) * Math.min(value, 1) * MAX_DOUBT,
    }))
    .sort((a, b) => b.value - a.value);
  const make = (members: readonly number[]): boolean =>
    makeGroup(
      grouping,
      members.map((kind) => relaxation.given.kinds[kind]),
    );
  for (const { column, value } of patterns) {
    for (let times = Math.floor(value + NEARLY); times > 0 && make(column.members);) times--;
  }
  const goal = grouping.count > before ? 0 : before + Math.ceil(ROUNDED_UP * relaxation.found);
  for (const { column } of patterns) if (grouping.count < goal) make(column.members);
  return grouping.count - before;
}

/** Makes a group of these kinds, if the pool has them and is still a group without them. */
function makeGroup(grouping: Grouping, members: readonly Kind[]): boolean {
  const { values, capacity } = grouping.slacks;
  let waste = -BigInt(capacity);
  for (const { least, greatest } of members) {
    const rank = grouping.bestFit(least);
    if (rank === NONE || values[rank] > greatest) {
      grouping.cancel();
      return false;
    }
    waste += BigInt(grouping.take(rank));
  }
  if (waste < 0n || waste > capacity) {
    grouping.cancel();
    return false;
  }
  const leader = grouping.close(Number(waste), false);
  if (grouping.isDivision) return true;
  grouping.dissolve(leader);
  return false;
}
