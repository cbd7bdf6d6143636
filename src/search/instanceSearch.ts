import { divideUp } from '../core/exactSum.js';
import { impossible } from '../core/impossible.js';
import { MAX_COUNT } from '../core/instance.js';
import type { Found, Outcome } from '../core/outcome.js';
import { sweepWhole, volumeDecides, volumeFits, type Weighed } from '../core/volume.js';
import { PartitionSearch } from './partitionSearch.js';
import { type GroupList, listGroups, packGroups } from './packGroups.js';
import type { Progress, SearchOptions } from './options.js';
import { Budget } from './budget.js';
import { Slacks } from './slacks.js';

const WORK_PER_REPORT = 20_000;

/** Packs into exactly `containers` containers, or proves that it cannot be done, or is undecided. */
export function decide(
  instance: Weighed,
  containers: number,
  options: SearchOptions = {},
): Outcome {
  return new InstanceSearch(instance, options.onProgress).decide(containers, Budget.of(options));
}

/** The search for few containers. Each question goes on from where the last one left off. */
export class InstanceSearch implements Progress {
  private readonly byVolume: bigint;
  /** Made only if the total does not decide, and only when it is needed. */
  private groups: PartitionSearch | undefined;

  constructor(
    readonly instance: Weighed,
    private readonly onProgress?: SearchOptions['onProgress'],
  ) {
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

  decide(containers: number, budget: Budget): Outcome {
    const { instance } = this;
    if (!volumeFits(instance, containers)) return impossible(instance, containers);
    if (volumeDecides(instance, containers)) {
      return { status: 'packed', containers, batches: sweepWhole(instance, containers) };
    }
    this.settle(budget, () => this.best <= containers || this.lowerBound > containers);
    const { best, lowerBound } = this;
    if (lowerBound > containers) return impossible(instance, containers, BigInt(lowerBound));
    return best > containers
      ? { status: 'undecided', best, lowerBound }
      : this.packInto(containers);
  }

  /** Packs into as few containers as it finds. Throws a RangeError past MAX_COUNT of them. */
  findFewest(budget: Budget): Found {
    if (this.byVolume > MAX_COUNT) {
      throw new RangeError(
        `the amounts need ${this.byVolume} containers, over the limit of ${MAX_COUNT}; raise the capacity`,
      );
    }
    this.settle(budget);
    return this.packInto(this.best);
  }

  /** Goes on until the count is proven, `isEnough`, the budget is spent, or it stalls. */
  run(budget: Budget, isEnough = (): boolean => false): void {
    const search = this.partitionSearch();
    let unreported = Infinity;
    while (search && this.best > this.lowerBound && !isEnough() && !budget.isSpent) {
      if (search.isStalled && !search.isSmall && !budget.isOnlyTime) return;
      if (unreported >= WORK_PER_REPORT) {
        this.onProgress?.({ best: this.best, lowerBound: this.lowerBound });
        unreported = 0;
      }
      const work = search.step();
      budget.spend(work);
      unreported += work;
    }
  }

  /** Like `run`, but a list that is small enough for the exact search is always settled. */
  settle(budget: Budget, isEnough?: () => boolean): void {
    this.run(this.partitionSearch()?.isSmall ? Budget.of({}) : budget, isEnough);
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
