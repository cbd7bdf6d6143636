import { ExactSum } from '../core/exactSum.js';
import { IndexSet, NONE } from './indexSet.js';
import { type Partition, POOL, type Slacks } from './slacks.js';

/**
 * Groups that are being built and broken, and the pool of the substances that are in none.
 *
 * A group starts as a draft: `take` its members from the pool, then `close` or `cancel` it.
 */
export class PartitionBuilder {
  /** The count of closed groups. */
  count = 0;
  readonly pool: IndexSet;
  /** For each rank, the leader of its closed group, or POOL. */
  readonly leaderOf: Int32Array;
  /** For each leader, its group's slack beyond the capacity, which is wasted. */
  readonly waste: Float64Array;
  /** The slack that is in no closed group. */
  readonly poolSlack = new ExactSum();

  /** Each group is a list that runs from its leader, the member that was taken last. */
  private readonly nextMember: Int32Array;
  private draft = NONE;

  constructor(readonly slacks: Slacks) {
    const size = slacks.values.length;
    this.pool = new IndexSet(size);
    this.leaderOf = new Int32Array(size).fill(POOL);
    this.waste = new Float64Array(size);
    this.nextMember = new Int32Array(size);
    for (let rank = 0; rank < size; rank++) {
      this.pool.add(rank);
      this.poolSlack.add(slacks.values[rank]);
    }
  }

  /** Whether the pool is a group too, so that all the substances are in one. */
  get isPartition(): boolean {
    return this.poolSlack.toNumber() >= this.slacks.capacity;
  }

  /**
   * A copy of the groups as they stand, made over `outdated` if given. Needs `isPartition`. O(n).
   */
  toPartition(outdated?: Partition): Partition {
    const leaderOf = outdated?.leaderOf ?? new Int32Array(this.leaderOf.length);
    leaderOf.set(this.leaderOf);
    return { groups: this.count + 1, leaderOf };
  }

  /** The slacks of the pool, in order. It has at most `size` members. O(size). */
  pooledSlacks(size: number): Float64Array {
    const slacks = new Float64Array(size);
    let count = 0;
    for (let rank = this.pool.next(0); rank !== NONE; rank = this.pool.next(rank + 1)) {
      slacks[count++] = this.slacks.values[rank];
    }
    return slacks.subarray(0, count);
  }

  /** The member of the pool with the least slack that is `need` or more, or NONE. */
  bestFit(need: number): number {
    return this.pool.next(this.slacks.firstAtLeast(need));
  }

  /** Moves a substance from the pool to the draft, and returns its slack. */
  take(rank: number): number {
    this.pool.delete(rank);
    this.nextMember[rank] = this.draft;
    this.draft = rank;
    return this.slacks.values[rank];
  }

  cancel(): void {
    for (; this.draft !== NONE; this.draft = this.nextMember[this.draft]) this.pool.add(this.draft);
  }

  /**
   * Makes the draft a group, and returns its leader. Its waste may be spent on heavy substances.
   */
  close(waste: number, takesHeavies = true): number {
    const { values, heavyEnd } = this.slacks;
    while (takesHeavies && heavyEnd > 0) {
      const heavy = this.bestFit(-waste);
      if (heavy === NONE || heavy >= heavyEnd) break;
      waste += this.take(heavy);
    }
    const leader = this.draft;
    for (; this.draft !== NONE; this.draft = this.nextMember[this.draft]) {
      this.leaderOf[this.draft] = leader;
      this.poolSlack.add(values[this.draft], -1);
    }
    this.waste[leader] = waste;
    this.count++;
    return leader;
  }

  /** Returns a group's members to the pool, and returns how many they were. */
  dissolve(leader: number): number {
    let members = 0;
    for (let rank = leader; rank !== NONE; rank = this.nextMember[rank]) {
      members++;
      this.leaderOf[rank] = POOL;
      this.pool.add(rank);
      this.poolSlack.add(this.slacks.values[rank]);
    }
    this.count--;
    return members;
  }
}
