import type { FlatInstance } from '../core/instance.js';
import { weigh } from '../core/volume.js';
import { type Budget, DEFAULT_WORK } from '../search/budget.js';
import type { Search, Steps } from '../search/search.js';
import { InstanceSearch } from '../search/instanceSearch.js';
import type { Members } from './portions/load.js';

/** Without a time limit, all the classes together get this much work, and no one more than usual. */
export const WORK_FOR_CLASSES = 4 * DEFAULT_WORK;

interface Class {
  /** Its substances above 0. */
  readonly members: Members;
  readonly search: InstanceSearch;
}

/** Searches of the same substances at a smaller and at a larger capacity. */
export interface Around {
  readonly below?: ClassSearch;
  readonly above?: ClassSearch;
}

/** The substances above 0 of each class that has any. */
export function membersOfClasses(amounts: Float64Array, classOf: Int32Array): Members[] {
  const lists: number[][] = [];
  amounts.forEach((amount, substance) => {
    if (amount === 0) return;
    lists[classOf[substance]] ??= [];
    lists[classOf[substance]].push(substance);
  });
  return lists.filter(Boolean);
}

/** The search for few containers when classes share none. Its counts are the sums of theirs. */
export class ClassSearch implements Search {
  best = 0;
  lowerBound = 0;
  readonly capacity: number;
  readonly isSmall: boolean;
  private readonly classes: readonly Class[];
  /** The classes that are yet to have their turn. The next one is the last. */
  private readonly waiting: InstanceSearch[];

  constructor({ capacity, amounts }: FlatInstance, classOf: Int32Array, around: Around = {}) {
    this.capacity = capacity;
    this.classes = membersOfClasses(amounts, classOf).map((members, index) => {
      const settled = ClassSearch.settledClass(around, index);
      if (settled) return settled;
      const own = new Float64Array(members.map((member) => amounts[member]));
      return { members, search: new InstanceSearch(weigh({ capacity, amounts: own })) };
    });
    for (const { search } of this.classes) {
      this.best += search.best;
      this.lowerBound += search.lowerBound;
    }

    // Small classes go first, so that what they do not need is left for the large.
    this.waiting = this.classes
      .map(({ search }) => search)
      .filter((search) => search.best > search.lowerBound)
      .sort((one, other) => one.instance.present - other.instance.present)
      .reverse();
    // Many exact searches together would take more than a moment.
    this.isSmall = this.waiting.length === 1 && this.waiting[0].isSmall;
  }

  /** A class that needs the same count at a smaller and a larger capacity needs that count between. */
  private static settledClass({ below, above }: Around, index: number): Class | undefined {
    if (!below || !above) return undefined;
    const { best, lowerBound } = below.classes[index].search;
    const isSettled = best === lowerBound && best === above.classes[index].search.lowerBound;
    return isSettled ? below.classes[index] : undefined;
  }

  decides(containers: number): boolean {
    return this.best <= containers || this.lowerBound > containers;
  }

  /** Each class has one turn, with an equal share of what is left of the budget. */
  *steps(budget: Budget, isCountAsked: boolean): Steps {
    while (this.waiting.length > 0) {
      const search = this.waiting.at(-1)!;
      const othersBest = this.best - search.best;
      const othersBound = this.lowerBound - search.lowerBound;
      for (const work of search.steps(budget.share(1 / this.waiting.length), isCountAsked)) {
        this.best = othersBest + search.best;
        this.lowerBound = othersBound + search.lowerBound;
        yield work;
      }
      search.release();
      this.waiting.pop();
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
