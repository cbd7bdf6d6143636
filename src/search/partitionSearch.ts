import { Xorshift } from './xorshift.js';
import { mostGroups } from './bounds.js';
import { dive } from './lp/dive.js';
import { partitionExactly, EXACT_LIMIT } from './exact.js';
import { completeGreedily } from './greedy.js';
import { PartitionBuilder } from './partitionBuilder.js';
import { LocalSearch } from './localSearch.js';
import { kindsOf } from './lp/grid.js';
import { Relaxation } from './lp/relaxation.js';
import type { Partition, Slacks } from './slacks.js';

/** One line of attack. It yields the work that it does, counted in steps of the walk. */
interface Strand {
  readonly steps: Iterator<number, void>;
  /** The work that it is usually given. */
  readonly budget: number;
  work: number;
}

const WALK_BUDGET = 2_000_000;
const PROGRAMME_BUDGET = 32_000_000;
const WALK_AFTER_DIVE = 60_000;
/**
 * The walk settles most lists soon, so it has this much work to itself, and more for long lists.
 */
const HEAD_START = 60_000;
const HEAD_START_PER_RANK = 15;
/** The work between two looks at the clock. */
const WORK_SLICE = 20_000;
/** Copying this many ranks costs about as much as one step of the walk. */
const RANKS_PER_WORK = 256;

/** Closes in on the most groups from both sides. Its steps do not depend on when it is stopped. */
export class PartitionSearch {
  /** The best that has been found. */
  partition: Partition;
  /** No partition has more groups than this. */
  mostGroups: number;
  private readonly strands: Strand[];

  /** O(n log n). The slack of all the substances together must be the capacity or more. */
  constructor(readonly slacks: Slacks) {
    const builder = completeGreedily(new PartitionBuilder(slacks));
    this.partition = builder.toPartition();
    this.mostGroups = mostGroups(slacks);
    const headStart = Math.min(
      (HEAD_START + HEAD_START_PER_RANK * slacks.values.length) / WALK_BUDGET,
      0.9,
    );
    this.strands = [
      { steps: this.walk(builder), budget: WALK_BUDGET, work: 0 },
      {
        steps: this.useProgramme(),
        budget: PROGRAMME_BUDGET,
        work: headStart * PROGRAMME_BUDGET,
      },
    ];
  }

  get isSmall(): boolean {
    return this.slacks.values.length <= EXACT_LIMIT;
  }

  /** The share of its budget that the strand furthest behind has spent. */
  get spent(): number {
    return Math.min(...this.strands.map(({ work, budget }) => work / budget));
  }

  finishExactly(): void {
    this.partition = partitionExactly(this.slacks);
    this.mostGroups = this.partition.groups;
  }

  /** Gives the strand that is furthest behind a slice of work, or less if it gains something. */
  advance(): void {
    const { spent } = this;
    const strand = this.strands.find(({ work, budget }) => work / budget === spent)!;
    const [end, gap] = [strand.work + WORK_SLICE, this.gap];
    while (strand.work < end && this.gap === gap) {
      strand.work += strand.steps.next().value ?? Infinity;
    }
  }

  private get gap(): number {
    return this.mostGroups - this.partition.groups;
  }

  private *walk(
    builder: PartitionBuilder,
    limit = Infinity,
    random?: Xorshift,
  ): Generator<number, void> {
    const localSearch = new LocalSearch(builder, random);
    for (let groups = builder.count + 1, before = 0; before < limit; before = localSearch.work) {
      if (localSearch.seek(groups + 1, before + WORK_SLICE)) {
        groups++;
        this.keepIfBest(builder);
        localSearch.work += Math.floor(this.slacks.values.length / RANKS_PER_WORK);
      }
      yield localSearch.work - before;
    }
  }

  /** Lowers the bound as far as the programme can, and then packs as it suggests. */
  private *useProgramme(): Generator<number, void> {
    const { values, capacity } = this.slacks;
    const kinds = kindsOf(values, capacity, true);
    // A grid that blurs more groups than are in question can tell nothing.
    if (kinds.distortion > this.gap) return;
    const above = new Relaxation(kinds);
    for (const work of above.solve()) {
      this.mostGroups = Math.min(this.mostGroups, Math.floor(above.bound));
      yield work;
    }
    this.mostGroups = Math.min(this.mostGroups, Math.floor(above.bound));

    const below = kinds.distortion === 0 ? above : new Relaxation(kindsOf(values, capacity, false));
    if (below !== above) yield* below.solve();
    if (below.bound < this.partition.groups + 1) return;
    const builder = yield* dive(this.slacks, below);
    this.keepIfBest(builder);
    this.strands.push({ steps: this.diveAgain(builder, below), budget: WALK_BUDGET, work: 0 });
  }

  /** Lets the walk finish what a dive has left, and then dives another way. */
  private *diveAgain(first: PartitionBuilder, relaxation: Relaxation): Generator<number, void> {
    const random = new Xorshift();
    for (let builder = first; ; this.keepIfBest(builder)) {
      yield* this.walk(builder, WALK_AFTER_DIVE, random);
      builder = yield* dive(this.slacks, relaxation, random);
    }
  }

  private keepIfBest(builder: PartitionBuilder): void {
    if (builder.count + 1 > this.partition.groups) {
      this.partition = builder.toPartition(this.partition);
    }
  }
}
