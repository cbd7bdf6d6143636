import type { Members } from './portions/load.js';
import { Search } from '../search/search.js';
import type { Progress, SearchOptions } from '../search/options.js';
import type { FlatInstance } from '../core/instance.js';
import { weigh } from '../core/volume.js';

/** Classes share this many times the usual work by size, but each gets as far as the programme. */
const SHARED_EFFORT = 4;
const LEAST_EFFORT = 0.06;

interface Class {
  /** Its substances above 0. */
  readonly members: Members;
  readonly search: Search;
}

/** The search for few containers when classes share none. Its counts are the sums of theirs. */
export class ClassSearch implements Progress {
  best = 0;
  lowerBound = 0;
  private readonly classes: readonly Class[];

  constructor({ capacity, amounts }: FlatInstance, classOf: Int32Array) {
    const lists: number[][] = [];
    amounts.forEach(
      (amount, substance) => amount > 0 && (lists[classOf[substance]] ??= []).push(substance),
    );
    this.classes = lists.filter(Boolean).map((members) => {
      const instance = weigh({
        capacity,
        amounts: new Float64Array(members.map((member) => amounts[member])),
      });
      const share = (SHARED_EFFORT * members.length) / amounts.length;
      const search = new Search(instance, Math.min(Math.max(share, LEAST_EFFORT), 1));
      this.best += search.best;
      this.lowerBound += search.lowerBound;
      return { members, search };
    });
  }

  /** Goes on until the count is proven, `isEnough`, or the time or the work is spent. */
  run(
    isEnough: (progress: Progress) => boolean,
    { timeLimitSeconds, onProgress }: SearchOptions,
  ): void {
    const start = performance.now();
    const open = this.classes.filter(({ search }) => search.best > search.lowerBound);
    for (const [index, { search }] of open.entries()) {
      const others = {
        best: this.best - search.best,
        lowerBound: this.lowerBound - search.lowerBound,
      };
      const sums = (): Progress => ({
        best: others.best + search.best,
        lowerBound: others.lowerBound + search.lowerBound,
      });
      const secondsLeft = timeLimitSeconds && timeLimitSeconds - (performance.now() - start) / 1000;
      search.run(() => isEnough(sums()), {
        timeLimitSeconds: secondsLeft && secondsLeft / (open.length - index),
        onProgress: onProgress && (() => onProgress(sums())),
      });
      Object.assign(this, sums());
    }
  }

  /** Components that fit in `best` containers. */
  components(): Members[] {
    return this.classes.flatMap(({ members, search }) => {
      const groups = search.groupList();
      if (!groups) return [members];
      const ordered = members.map((_, place) => members[groups.substances[place]]);
      return Array.from(groups.ends).map((end, group) =>
        ordered.slice(groups.ends[group - 1] ?? 0, end),
      );
    });
  }

  /** Components in which no light substance is split, if `containers` give each substance one. */
  wholeComponents(containers: number): Members[] | undefined {
    let needed = 0;
    const components = this.classes.flatMap(({ members, search }) => {
      const { amounts, capacity } = search.instance;
      needed += Math.max(members.length, search.lowerBound);
      return amounts.some((amount) => amount > capacity)
        ? [members]
        : members.map((member) => [member]);
    });
    return needed <= containers ? components : undefined;
  }
}
