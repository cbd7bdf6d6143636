import { mostGroups } from './bounds.js';
import { EXACT_GROUPS_LIMIT, partitionExactly } from './exact.js';
import { completeGreedily } from './greedy.js';
import { LocalSearch } from './localSearch.js';
import { Dive, type DiveOptions } from './lp/dive.js';
import { finestGrid, gridForDive, type ProvingGrid, type SlackGrid } from './lp/grid.js';
import { Relaxation } from './lp/relaxation.js';
import { PartitionBuilder } from './partitionBuilder.js';
import type { Steps } from './search.js';
import type { Partition, Slacks } from './slacks.js';
import { Xorshift } from './xorshift.js';

/** How many points each grid may have. A dive solves many LPs, so its grids are smaller. */
const GRID_POINTS = { coarse: 70, dive: 200, medium: 260, fine: 620, finest: 1300 };
/** Up to this many substances, the exact search is the quickest of all. */
const TINY = 13;
/** From this many on, a dive takes its time in drawing substances, however coarse its grid. */
const LONG = 50_000;

/** The local search gives way after this much work without a gain, or after `limit` in all. */
const LOCAL_WORK = { base: 60_000, perSubstance: 15, limit: 1_000_000 };
/** How much work the whole search may do without a gain: see `isStalled`. */
const PATIENCE = { base: 1_500_000, perPair: 400, boundFactor: 1e20 };
/** After this much work on an exact grid, a dive makes use of what has been solved so far. */
const WORK_BEFORE_DIVE = 19_000_000;
const WORK_SLICE = 10_000;
/** Copying this many ranks costs about as much as one step of the local search. */
const RANKS_PER_WORK = 256;

/** Closes in on the most groups from both sides. Its steps do not depend on when it is stopped. */
export class PartitionSearch {
  /** The best that has been found. */
  partition: Partition;
  /** No partition has more groups than this. */
  mostGroups: number;
  private steps: Steps | undefined;
  /** The finest LP that has been solved. */
  private relaxation: Relaxation<ProvingGrid> | undefined;
  /** The work since the gap last shrank. */
  private fruitlessWork = 0;
  private hasDived = false;
  private readonly size: number;
  private readonly random = new Xorshift();

  /** O(n log n). The slack of all the substances together must be the capacity or more. */
  constructor(readonly slacks: Slacks) {
    const greedy = new PartitionBuilder(slacks);
    completeGreedily(greedy);
    this.size = slacks.values.length;
    this.partition = greedy.toPartition();
    this.mostGroups = mostGroups(slacks);
    this.steps = this.isSmall ? this.searchSmall(greedy) : this.search(greedy);
  }

  get isSmall(): boolean {
    return this.size <= EXACT_GROUPS_LIMIT;
  }

  /**
   * The one rule for giving up before the budget is spent: it has long gained nothing. A longer list
   * has more to try, so it waits longer, up to a bound on what its gap is worth: 100,000 steps for
   * one container in 100,000 substances, and 10,000,000 for ten. The bound waits for the first dive,
   * and does not hold where a count is asked, since the last container may decide that.
   */
  isStalled(isCountAsked: boolean): boolean {
    const { gap, size } = this;
    const patience = PATIENCE.base + PATIENCE.perPair * size ** 2;
    const isBounded = this.hasDived && !isCountAsked;
    const bound = isBounded ? (PATIENCE.boundFactor * gap ** 2) / size ** 3 : Infinity;
    return this.fruitlessWork > Math.min(patience, bound);
  }

  /** Takes one short step, and returns its work. There must be a gap left to close. */
  step(): number {
    const { gap } = this;
    const work = this.steps!.next().value ?? 0;
    this.fruitlessWork = this.gap < gap ? 0 : this.fruitlessWork + work;
    return work;
  }

  /** Lets go of all but the results. No step may follow. */
  release(): void {
    this.steps = undefined;
    this.relaxation = undefined;
  }

  private get gap(): number {
    return this.mostGroups - this.partition.groups;
  }

  /** The exact search always ends it, but the others usually do so far sooner. */
  private *searchSmall(greedy: PartitionBuilder): Steps {
    if (this.size > TINY) {
      yield* this.searchLocally(greedy, WORK_SLICE);
      yield* this.solve(this.gridOf(GRID_POINTS.coarse));
    }
    this.partition = yield* partitionExactly(this.slacks);
    this.mostGroups = this.partition.groups;
  }

  private *search(greedy: PartitionBuilder): Steps {
    // Many lists are at the bound after a moment of local search.
    yield* this.searchLocally(greedy, WORK_SLICE);
    yield* this.solve(this.gridOf(GRID_POINTS.coarse));
    yield* this.searchLocally(greedy);
    if (this.size < LONG) yield* this.dive(this.relaxation!, GRID_POINTS.coarse);

    yield* this.solve(this.gridOf(GRID_POINTS.medium));
    const fine = this.gridOf(GRID_POINTS.fine);
    if (fine.kind === 'exact') yield* this.solve(fine, WORK_BEFORE_DIVE);
    yield* this.dive(this.relaxation!, GRID_POINTS.dive);
    this.hasDived = true;

    const guiding = gridForDive(this.slacks.values, this.slacks.capacity, GRID_POINTS.fine);
    yield* interleave([
      { share: 8, steps: this.refine(fine) },
      { share: 8, steps: this.diveForOneMore(guiding) },
      { share: 4, steps: this.diveAtRandom(guiding) },
      { share: 1, steps: this.searchLocally(greedy, Infinity) },
    ]);
  }

  private *refine(fine: ProvingGrid): Steps {
    yield* this.solve(fine);
    if (fine.kind === 'exact') return;
    yield* this.dive(this.relaxation!, GRID_POINTS.dive);
    yield* this.solve(this.gridOf(GRID_POINTS.finest));
    yield* this.dive(this.relaxation!, GRID_POINTS.dive);
  }

  private gridOf(maxPoints: number): ProvingGrid {
    return finestGrid(this.slacks.values, this.slacks.capacity, maxPoints);
  }

  /** Lowers the bound by the LP on a grid. If it is the last one's grid, that LP goes on. */
  private *solve(grid: ProvingGrid, maxWork = Infinity): Steps {
    const last = this.relaxation;
    const relaxation = last?.grid.need === grid.need ? last : new Relaxation(grid, last);
    for (const work of relaxation.solve()) {
      this.mostGroups = Math.min(this.mostGroups, relaxation.mostGroups());
      yield work;
      maxWork -= work;
      if (maxWork < 0) break;
    }
    this.relaxation = relaxation;
  }

  /** Only an LP on the true slacks can tell a dive where it went wrong. */
  private *diveForOneMore(grid: SlackGrid): Steps {
    const { slacks, random } = this;
    const gridOf = this.guidingGrids(GRID_POINTS.fine);
    // On an interpolated grid, each dive draws other substances.
    while (grid.kind === 'interpolated') yield* this.dive(this.relaxation!, GRID_POINTS.dive);

    const last = this.relaxation!;
    const root = last.grid.kind === 'exact' ? last : new Relaxation(grid, last);
    if (root !== last) {
      yield* root.solve();
      yield* this.dive(root, GRID_POINTS.fine);
    }
    while (root.mayHave(this.partition.groups + 1)) {
      const dive = new Dive(slacks, {
        gridOf,
        goal: this.partition.groups + 1,
        isRandom: true,
        random,
      });
      if (yield* dive.run(root)) this.keepIfBest(dive.builder);
    }
  }

  /**
   * A grid that is rounded down loses the groups that only just reach the capacity, and they may be
   * the ones that are missing. These dives keep to grids that lose none, and never end.
   */
  private *diveAtRandom(guiding: SlackGrid): Steps {
    // On an exact grid, `diveForOneMore` loses none either.
    if (guiding.kind === 'exact') return;
    const gridOf = (rest: Float64Array): ProvingGrid =>
      finestGrid(rest, this.slacks.capacity, GRID_POINTS.dive);
    for (;;) yield* this.diveWith(this.relaxation!, { gridOf, isRandom: true });
  }

  private guidingGrids(maxPoints: number): DiveOptions['gridOf'] {
    return (rest) => gridForDive(rest, this.slacks.capacity, maxPoints);
  }

  private dive(root: Relaxation, maxPoints: number): Steps {
    return this.diveWith(root, { gridOf: this.guidingGrids(maxPoints), isRandom: false });
  }

  /** Straight down, and then on by local search. */
  private *diveWith(root: Relaxation, options: Pick<DiveOptions, 'gridOf' | 'isRandom'>): Steps {
    const dive = new Dive(this.slacks, { ...options, goal: 0, random: this.random });
    yield* dive.run(root);
    this.keepIfBest(dive.builder);
    // From further behind, the local search would hardly catch up.
    if (dive.builder.count + 2 >= this.partition.groups) {
      yield* this.searchLocally(dive.builder, LOCAL_WORK.base);
    }
  }

  /** Goes on until it has done `patience` of work without a gain. */
  private *searchLocally(
    builder: PartitionBuilder,
    patience = LOCAL_WORK.base + LOCAL_WORK.perSubstance * this.size,
  ): Steps {
    const search = new LocalSearch(builder, this.random);
    const limit = patience === Infinity ? Infinity : LOCAL_WORK.limit;
    let groups = builder.count + 1;
    for (let end = patience; search.work < Math.min(end, limit);) {
      const before = search.work;
      if (search.seek(groups + 1, before + WORK_SLICE)) {
        groups++;
        this.keepIfBest(builder);
        search.work += Math.floor(this.size / RANKS_PER_WORK);
        end = search.work + patience;
      }
      yield search.work - before;
    }
  }

  private keepIfBest(builder: PartitionBuilder): void {
    if (builder.count + 1 > this.partition.groups) {
      this.partition = builder.toPartition(this.partition);
    }
  }
}

/** Runs searches side by side, each with its share of the work. One of them must never end. */
function* interleave(searches: readonly { share: number; steps: Steps }[]): Steps {
  const turns = searches.map(() => 0);
  for (;;) {
    const next = turns.indexOf(Math.min(...turns));
    const work = searches[next].steps.next().value;
    turns[next] += (work ?? Infinity) / searches[next].share;
    yield work ?? 0;
  }
}
