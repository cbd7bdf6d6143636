import { Xorshift } from './xorshift.js';
import type { PartitionBuilder } from './partitionBuilder.js';
import { NONE } from './indexSet.js';
import { POOL } from './slacks.js';

/** Trades without a new group, for each group that is missing, before a group is broken up. */
const PATIENCE = 100;
/** How much waste a new group and a trade may add, in fair shares of what can be spared. */
const SHARES_FOR_GROUP = 3;
const SHARES_FOR_TRADE = 0.3;
/** How many groups are drawn at random to find a wasteful one. */
const RIVALS = 4;
/** Substances just past the best fit are traded for too, so that the search does not circle. */
const NEAR_FITS = 3;

/**
 * Looks for one more group by local search.
 *
 * Each step drafts a few substances from the pool and looks for one that completes them. If the
 * pool has it, that is a new group. If another group has it, the two trade: that group's other
 * members go to the pool, which changes without the count falling. When that leads nowhere, or the
 * groups waste more slack than the goal can spare, a wasteful group is broken up.
 */
export class LocalSearch {
  /** Steps taken, plus substances moved. The budget is in these, so it is the same everywhere. */
  work = 0;
  private fruitlessTrades = 0;

  constructor(
    private readonly builder: PartitionBuilder,
    private readonly random = new Xorshift(),
  ) {}

  /** Goes on until the builder is a partition into `goal` groups (true), or up to `untilWork`. */
  seek(goal: number, untilWork: number): boolean {
    const { builder } = this;
    for (; this.work < untilWork; this.work++) {
      const missing = goal - builder.count;
      if (missing === 1 && builder.isPartition) return true;
      // This may round, but it only steers the search.
      const toSpare = builder.poolSlack.toNumber() - missing * builder.slacks.capacity;
      this.fruitlessTrades++;
      if (toSpare < 0 || this.fruitlessTrades > PATIENCE * missing) this.breakUpGroup();
      else this.completeDraft(this.draftAtRandom(), (toSpare / missing) * this.random.fraction());
    }
    return false;
  }

  /** Drafts substances that fall short of a group, and returns the slack that they need. */
  private draftAtRandom(): number {
    const { builder } = this;
    const { values, capacity, firstPositive } = builder.slacks;
    const largest = values[values.length - 1];
    // Only the first may be heavy, so the need is at most one amount and stays exact.
    let need = capacity - builder.take(this.pooledAtRandom(0));
    for (; need > largest || this.random.fraction() < 0.5; this.work++) {
      const rank = this.pooledAtRandom(firstPositive);
      if (rank === NONE || values[rank] >= need) break;
      need -= builder.take(rank);
    }
    return need;
  }

  /** Closes the draft with a substance from the pool or from another group, or gives it up. */
  private completeDraft(need: number, share: number): void {
    const { builder } = this;
    const { slacks, leaderOf, waste } = builder;
    const bestFit = slacks.firstAtLeast(need);
    if (bestFit === leaderOf.length) return builder.cancel();

    const pooled = builder.pool.next(bestFit);
    if (pooled !== NONE && slacks.values[pooled] - need <= SHARES_FOR_GROUP * share) {
      builder.close(builder.take(pooled) - need);
      this.fruitlessTrades = 0;
      return;
    }

    const fitsEnd =
      slacks.firstAtLeast(slacks.values[bestFit] + 1) + this.random.between(0, NEAR_FITS);
    const rank = this.random.between(bestFit, Math.min(fitsEnd, leaderOf.length));
    const leader = leaderOf[rank];
    if (leader === POOL || slacks.values[rank] - need > waste[leader] + SHARES_FOR_TRADE * share) {
      return builder.cancel();
    }
    this.work += builder.dissolve(leader);
    builder.close(builder.take(rank) - need);
  }

  private breakUpGroup(): void {
    const { leaderOf, waste } = this.builder;
    let worst = POOL;
    for (let rival = 0; rival < RIVALS; rival++) {
      const leader = leaderOf[this.random.between(0, leaderOf.length)];
      if (leader !== POOL && (worst === POOL || waste[leader] > waste[worst])) worst = leader;
    }
    if (worst !== POOL) this.work += this.builder.dissolve(worst);
    this.fruitlessTrades = 0;
  }

  /** Some member of the pool of rank `from` or more, or NONE. */
  private pooledAtRandom(from: number): number {
    const { pool, leaderOf } = this.builder;
    const rank = pool.next(this.random.between(from, leaderOf.length));
    return rank === NONE ? pool.next(from) : rank;
  }
}
