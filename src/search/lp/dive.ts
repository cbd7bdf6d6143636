// Diving: turn some of the LP's patterns into real groups, solve it again for the rest, and repeat.
import { completeGreedily } from '../greedy.js';
import { PartitionBuilder } from '../partitionBuilder.js';
import type { Slacks } from '../slacks.js';
import type { Xorshift } from '../xorshift.js';
import type { SlackGrid } from './grid.js';
import { Relaxation } from './relaxation.js';
import { Rounding } from './rounding.js';

/** How many choices on one way down may be second ones. Starting afresh gains more than allowing more. */
const DISCREPANCIES = 1;
/** Listing this many slacks costs about as much as one step of the local search. */
const SLACKS_PER_WORK = 8;

export interface DiveOptions {
  /** The grid for the slacks that are left. */
  readonly gridOf: (slacks: Float64Array) => SlackGrid;
  /** It turns back wherever the LP shows that it cannot end in so many groups. With 0, it never does. */
  readonly goal: number;
  /** Whether its choices are a little random, so that it is worth trying again. */
  readonly isRandom: boolean;
  readonly random: Xorshift;
}

/** The substances that are in no group yet, and their LP. As they get fewer, its grid gets finer. */
interface Rest {
  readonly slacks: Float64Array;
  readonly relaxation: Relaxation;
}

/**
 * Diving with limited discrepancy: where a choice leads nowhere, it is undone, its pattern is forbidden
 * from there on down, and the next likeliest is tried.
 */
export class Dive {
  /** After a run that has reached its goal, a partition. */
  readonly builder: PartitionBuilder;

  constructor(
    private readonly slacks: Slacks,
    private readonly options: DiveOptions,
  ) {
    this.builder = new PartitionBuilder(slacks);
  }

  /** Yields its work, and says whether it has reached the goal. `root` is the LP of all the slacks. */
  *run(root: Relaxation): Generator<number, boolean> {
    const all = { slacks: this.slacks.values, relaxation: root };
    yield all.slacks.length / SLACKS_PER_WORK;
    return yield* this.descend(all, [], DISCREPANCIES);
  }

  private *descend(
    rest: Rest,
    forbiddenAbove: readonly string[],
    discrepancies: number,
  ): Generator<number, boolean> {
    const { builder, options } = this;
    const forbidden = [...forbiddenAbove];
    for (let left = discrepancies; left >= 0; left--) {
      const rounding = new Rounding(builder, rest.relaxation, rest.slacks, options.random);
      const { leaders, choice } = yield* rounding.makeGroups(forbidden, options.isRandom);
      if (choice === undefined) return this.finishGreedily();

      const next = yield* this.solveRest(rest);
      if (!next && builder.count + 1 >= options.goal) return true;
      const isPromising = next?.relaxation.mayHave(options.goal - builder.count);
      if (next && isPromising && (yield* this.descend(next, forbidden, left))) return true;

      for (const leader of leaders) builder.dissolve(leader);
      forbidden.push(choice);
    }
    return false;
  }

  /** Undefined if what is left has slack for only one group. */
  private *solveRest(before: Rest): Generator<number, Rest | undefined> {
    const { builder, options } = this;
    const { capacity } = this.slacks;
    if (builder.poolSlack.toNumber() < 2 * capacity) return undefined;
    const slacks = builder.pooledSlacks(before.slacks.length);
    const relaxation = new Relaxation(options.gridOf(slacks), before.relaxation);
    yield slacks.length / SLACKS_PER_WORK;
    yield* relaxation.solveForDive(options.goal - builder.count);
    return { slacks, relaxation };
  }

  private finishGreedily(): boolean {
    const { builder } = this;
    const leaders = completeGreedily(builder);
    if (builder.count + 1 >= this.options.goal) return true;
    for (const leader of leaders) builder.dissolve(leader);
    return false;
  }
}
