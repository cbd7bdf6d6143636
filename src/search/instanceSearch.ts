import { divideUp } from '../core/exactSum.js';
import { impossible } from '../core/impossible.js';
import { MAX_COUNT } from '../core/instance.js';
import type { Found, Outcome } from '../core/outcome.js';
import { sweepWhole, volumeDecides, volumeFits, type Weighed } from '../core/volume.js';
import { PartitionSearch } from './partitionSearch.js';
import { type GroupList, listGroups, packGroups } from './packGroups.js';
import type { SearchOptions } from './options.js';
import type { Budget } from './budget.js';
import { type Search, SearchDriver, type Steps } from './search.js';
import { Slacks } from './slacks.js';

/** Packs into exactly `containers` containers, or proves that it cannot be done, or is undecided. */
export function decide(
  instance: Weighed,
  containers: number,
  options: SearchOptions = {},
): Outcome {
  const driver = new SearchDriver(options);
  const search = new InstanceSearch(instance);
  driver.run(search, containers);
  return search.outcomeFor(containers);
}

/** The search for few containers, where any two substances may share one. */
export class InstanceSearch implements Search {
  private readonly byVolume: bigint;
  /** Made only if the total does not decide, and only when it is needed. */
  private groups: PartitionSearch | undefined;

  constructor(readonly instance: Weighed) {
    this.byVolume = divideUp(instance.total, instance.capacity);
  }

  get best(): number {
    const search = this.partitionSearch();
    return search ? this.instance.present - search.partition.groups : Number(this.byVolume);
  }

  get lowerBound(): number {
    const search = this.partitionSearch();
    return search ? this.instance.present - search.mostGroups : Number(this.byVolume);
  }

  get isSmall(): boolean {
    return this.partitionSearch()?.isSmall ?? true;
  }

  decides(containers: number): boolean {
    const { instance } = this;
    // Asked first, since `best` and `lowerBound` start a search.
    if (!volumeFits(instance, containers) || volumeDecides(instance, containers)) return true;
    return this.best <= containers || this.lowerBound > containers;
  }

  *steps(budget: Budget, isCountAsked: boolean): Steps {
    const search = this.partitionSearch();
    while (search && this.best > this.lowerBound && !budget.isSpent) {
      if (search.isStalled(isCountAsked) && !search.isSmall && !budget.isOnlyTime) return;
      const work = search.step();
      budget.spend(work);
      yield work;
    }
  }

  /** What is known so far about exactly `containers` containers. */
  outcomeFor(containers: number): Outcome {
    const { instance } = this;
    if (!volumeFits(instance, containers)) return impossible(instance, containers);
    if (volumeDecides(instance, containers)) {
      return { status: 'packed', containers, batches: sweepWhole(instance, containers) };
    }
    const { best, lowerBound } = this;
    if (lowerBound > containers) return impossible(instance, containers, BigInt(lowerBound));
    return best > containers
      ? { status: 'undecided', best, lowerBound }
      : this.packInto(containers);
  }

  /** Packs into as few containers as it has found. Throws a RangeError past MAX_COUNT of them. */
  packBest(): Found {
    if (this.byVolume > MAX_COUNT) {
      throw new RangeError(
        `the amounts need ${this.byVolume} containers, over the limit of ${MAX_COUNT}; raise the capacity`,
      );
    }
    return this.packInto(this.best);
  }

  /** Frees what only further searching needs. */
  release(): void {
    this.groups?.release();
  }

  /** The groups of the best packing, or undefined if it has all the substances in one part. */
  groupList(): GroupList | undefined {
    const search = this.partitionSearch();
    return (
      search && listGroups(this.instance, search.slacks, search.partition, search.partition.groups)
    );
  }

  private packInto(containers: number): Found {
    const { instance } = this;
    const search = this.partitionSearch();
    const batches = search
      ? packGroups(instance, search.slacks, search.partition, containers)
      : sweepWhole(instance, containers);
    return { status: 'packed', containers, batches };
  }

  private partitionSearch(): PartitionSearch | undefined {
    if (volumeDecides(this.instance, this.byVolume)) return undefined;
    this.groups ??= new PartitionSearch(new Slacks(this.instance));
    return this.groups;
  }
}
