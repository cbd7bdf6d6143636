import { mostGroups } from './bounds.js';
import { EXACT_GROUPS_LIMIT, partitionExactly } from './exact.js';
import { completeGreedily } from './greedy.js';
import { LocalSearch } from './localSearch.js';
import { Dive } from './lp/dive.js';
import { finestGrid, gridForDive, type SlackGrid } from './lp/grid.js';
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
/** The whole search is stalled after this much work without a gain. */
const STALL_WORK = { base: 1_000_000, perPair: 300, limit: 7_000_000 };
/** In a long list, a gap under this share of the substances is not worth the wait. */
const SLIGHT_GAP = 1 / 20_000;
/** After this much work on an exact grid, a dive makes use of what has been solved so far. */
const WORK_BEFORE_DIVE = 13_000_000;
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
  private relaxation: Relaxation | undefined;
  /** The work since the last gain. It is counted once each method has had a turn. */
  private fruitlessWork: number | undefined;
  /** There is none once dives on the true slacks go on, as any of them may end the search. */
  private stallLimit = STALL_WORK.limit;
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

  /** Whether more work is unlikely to be worth the wait. */
  get isStalled(): boolean {
    const { base, perPair } = STALL_WORK;
    return (this.fruitlessWork ?? 0) > Math.min(base + perPair * this.size ** 2, this.stallLimit);
  }

  /** Whether a long list is so near its bound, after a dive, that only a count could need the rest. */
  get hasSlightGap(): boolean {
    const hasDived = this.fruitlessWork !== undefined;
    return hasDived && this.size >= LONG && this.gap < SLIGHT_GAP * this.size;
  }

  /** Takes one short step, and returns its work. There must be a gap left to close. */
  step(): number {
    const { gap } = this;
    const work = this.steps!.next().value ?? 0;
    if (this.fruitlessWork !== undefined) {
      this.fruitlessWork = this.gap < gap ? 0 : this.fruitlessWork + work;
    }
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

    this.fruitlessWork = 0;
    yield* interleave([
      { share: 8, steps: this.refine(fine) },
      { share: 8, steps: this.diveForOneMore() },
      { share: 1, steps: this.searchLocally(greedy, Infinity) },
    ]);
  }

  private *refine(fine: SlackGrid): Steps {
    yield* this.solve(fine);
    if (fine.kind === 'exact') return;
    yield* this.dive(this.relaxation!, GRID_POINTS.dive);
    yield* this.solve(this.gridOf(GRID_POINTS.finest));
    yield* this.dive(this.relaxation!, GRID_POINTS.dive);
  }

  private gridOf(maxPoints: number): SlackGrid {
    return finestGrid(this.slacks.values, this.slacks.capacity, maxPoints);
  }

  /** Lowers the bound by the LP on a grid. If it is the last one's grid, that LP goes on. */
  private *solve(grid: SlackGrid, maxWork = Infinity): Steps {
    const last = this.relaxation;
    const relaxation = last?.grid.need === grid.need ? last : new Relaxation(grid, last);
    for (const work of relaxation.solve()) {
      this.mostGroups = Math.min(this.mostGroups, Math.floor(relaxation.bound));
      yield work;
      maxWork -= work;
      if (maxWork < 0) break;
    }
    this.relaxation = relaxation;
  }

  /** Only an LP on the true slacks can tell a dive where it went wrong. */
  private *diveForOneMore(): Steps {
    const { slacks, random } = this;
    const maxPoints = GRID_POINTS.fine;
    const grid = gridForDive(slacks.values, slacks.capacity, maxPoints);
    // On an interpolated grid, each dive draws other substances.
    while (grid.kind === 'interpolated') yield* this.dive(this.relaxation!, GRID_POINTS.dive);

    const last = this.relaxation!;
    const root = last.grid.kind === 'exact' ? last : new Relaxation(grid, last);
    if (root !== last) {
      yield* root.solve();
      yield* this.dive(root, maxPoints);
    }
    this.stallLimit = Infinity;
    while (root.bound >= this.partition.groups + 1) {
      const dive = new Dive(slacks, { maxPoints, goal: this.partition.groups + 1, random });
      if (yield* dive.run(root)) this.keepIfBest(dive.builder);
    }
    this.stallLimit = STALL_WORK.limit;
  }

  /** Straight down, and then on by local search. */
  private *dive(root: Relaxation, maxPoints: number): Steps {
    const { slacks, random } = this;
    const dive = new Dive(slacks, { maxPoints, goal: 0, random });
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
