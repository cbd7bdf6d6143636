import type { FlatInstance } from '../core/instance.js';
import { weigh } from '../core/volume.js';
import type { Budget } from '../search/budget.js';
import { DEFAULT_WORK } from '../search/budget.js';
import type { Progress, SearchOptions } from '../search/options.js';
import { InstanceSearch } from '../search/instanceSearch.js';
import type { Members } from './portions/load.js';

/** Without a time limit, all the classes together get this much work, and no one more than usual. */
export const WORK_FOR_CLASSES = 4 * DEFAULT_WORK;

interface Class {
  /** Its substances above 0. */
  readonly members: Members;
  readonly search: InstanceSearch;
}

/** The search for few containers when classes share none. Its counts are the sums of theirs. */
export class ClassSearch implements Progress {
  best = 0;
  lowerBound = 0;
  private readonly classes: readonly Class[];

  constructor(
    { capacity, amounts }: FlatInstance,
    classOf: Int32Array,
    onProgress?: SearchOptions['onProgress'],
  ) {
    const lists: number[][] = [];
    amounts.forEach((amount, substance) => {
      if (amount === 0) return;
      lists[classOf[substance]] ??= [];
      lists[classOf[substance]].push(substance);
    });
    const report =
      onProgress && (() => onProgress({ best: this.best, lowerBound: this.lowerBound }));
    this.classes = lists.filter(Boolean).map((members) => {
      const own = new Float64Array(members.map((member) => amounts[member]));
      const search = new InstanceSearch(weigh({ capacity, amounts: own }), report);
      this.best += search.best;
      this.lowerBound += search.lowerBound;
      return { members, search };
    });
  }

  /**
   * Searches each class in turn, once. When the question `isAnswered`, what is left to learn is
   * only worth a remark, and gets little work.
   */
  run(budget: Budget, isAnswered: (progress: Progress) => boolean): void {
    const remark = budget.forRemark();
    // Small classes go first, so that what they do not need is left for the large.
    const open = this.classes
      .filter(({ search }) => search.best > search.lowerBound)
      .sort((one, other) => one.members.length - other.members.length);

    for (const [index, { search }] of open.entries()) {
      const others = {
        best: this.best - search.best,
        lowerBound: this.lowerBound - search.lowerBound,
      };
      const update = (): Progress => {
        this.best = others.best + search.best;
        this.lowerBound = others.lowerBound + search.lowerBound;
        return this;
      };
      const isEnough = (): boolean => isAnswered(update());
      const fraction = 1 / (open.length - index);
      // Only a lone class may overrun its budget for the sake of the exact search.
      const method = open.length === 1 ? 'settle' : 'run';
      search[method](budget.share(fraction), isEnough);
      if (isEnough() && !remark.isSpent) search[method](remark.share(fraction));
      update();
      search.release();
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
