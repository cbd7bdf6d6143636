// Diving: turn some of the LP's patterns into real groups, solve it again for the rest, and repeat.
import { completeGreedily } from '../greedy.js';
import { PartitionBuilder } from '../partitionBuilder.js';
import type { Slacks } from '../slacks.js';
import type { Xorshift } from '../xorshift.js';
import { finestGrid } from './grid.js';
import { Relaxation } from './relaxation.js';
import { Rounding } from './rounding.js';

/** In groups. The rest is solved only to guide the next round, so it need not be to the end. */
const REST_TOLERANCE = 0.05;

export interface DiveOptions {
  /** How many points the grids for the rest may have. */
  readonly maxPoints: number;
  /** Whether the patterns' values are lowered at random, so that no two dives are alike. */
  readonly isNoisy: boolean;
  readonly random: Xorshift;
}

/** Yields its work, and returns a partition. As the rest gets smaller, its grid gets finer. */
export function* dive(
  slacks: Slacks,
  first: Relaxation,
  { maxPoints, isNoisy, random }: DiveOptions,
): Generator<number, PartitionBuilder> {
  const builder = new PartitionBuilder(slacks);
  let rest = slacks.values;
  let relaxation = first;
  for (;;) {
    const before = builder.count;
    yield* new Rounding(builder, relaxation, rest, random).makeGroups(isNoisy);
    if (builder.count === before || builder.poolSlack.toNumber() < 2 * slacks.capacity) break;
    rest = builder.pooledSlacks(rest.length);
    relaxation = new Relaxation(finestGrid(rest, slacks.capacity, maxPoints), relaxation);
    yield rest.length / 8;
    // A noisy dive is after the last group, which the LP may have by less than the tolerance.
    yield* relaxation.solve(isNoisy && relaxation.grid.isExact ? 0 : REST_TOLERANCE);
  }
  yield slacks.values.length / 8;
  return completeGreedily(builder);
}
