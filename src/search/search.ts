import { divideUp } from '../core/exactSum.js';
import { impossible } from '../core/impossible.js';
import { MAX_COUNT } from '../core/instance.js';
import type { Found, Outcome } from '../core/outcome.js';
import { sweepWhole, volumeDecides, volumeFits, type Weighed } from '../core/volume.js';
import { PartitionSearch } from './partitionSearch.js';
import { type GroupList, listGroups, packGroups } from './packGroups.js';
import type { Progress, SearchOptions } from './options.js';
import { Slacks } from './slacks.js';

/** The search for few containers. Each question goes on from where the last one left off. */
export class Search implements Progress {
  private readonly byVolume: bigint;
  /** Made only if the total does not decide, and only when it is needed. */
  private groups: PartitionSearch | undefined;

  /** `effort` is the share of the usual amount of work that it may do. */
  constructor(
    readonly instance: Weighed,
    private readonly effort = 1,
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

  /**
   * Packs into exactly `containers` containers, or proves that it cannot be done, or is undecided.
   */
  decide(containers: number, options: SearchOptions = {}): Outcome {
    const { instance } = this;
    if (!volumeFits(instance, containers)) return impossible(instance, containers);
    if (volumeDecides(instance, containers)) {
      return { status: 'packed', containers, batches: sweepWhole(instance, containers) };
    }
    this.run(() => this.best <= containers || this.lowerBound > containers, options);
    const { best, lowerBound } = this;
    if (lowerBound > containers) return impossible(instance, containers, BigInt(lowerBound));
    return best > containers
      ? { status: 'undecided', best, lowerBound }
      : this.packInto(containers);
  }

  /** Packs into as few containers as it finds. Throws a RangeError past MAX_COUNT of them. */
  findFewest(options: SearchOptions = {}): Found {
    if (this.byVolume > MAX_COUNT) {
      throw new RangeError(
        `the amounts need ${this.byVolume} containers, over the limit of ${MAX_COUNT}; raise the capacity`,
      );
    }
    this.run(() => false, options);
    return this.packInto(this.best);
  }

  /** Goes on until the count is proven, `isEnough`, or the time or the work is spent. */
  run(isEnough: () => boolean, { timeLimitSeconds, onProgress }: SearchOptions): void {
    const deadline = performance.now() + 1000 * (timeLimitSeconds ?? 0);
    const search = this.partitionSearch();
    while (search && this.best > this.lowerBound && !isEnough()) {
      if (search.isSmall) return search.finishExactly();
      if (
        timeLimitSeconds === undefined ? search.spent >= this.effort : performance.now() >= deadline
      ) {
        return;
      }
      onProgress?.({ best: this.best, lowerBound: this.lowerBound });
      search.advance();
    }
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
    return (this.groups ??= new PartitionSearch(new Slacks(this.instance)));
  }
}
