// The least capacity for a count of containers, by bisection. docs/algorithm.md has the argument.
import { divideUp, sumOf } from '../core/exactSum.js';
import { MAX_AMOUNT } from '../core/instance.js';
import { type Budget, DEFAULT_WORK } from '../search/budget.js';
import { EXACT_GROUPS_LIMIT } from '../search/exact.js';
import { type Steps, stepsToDecide } from '../search/search.js';
import { ClassSearch, membersOfClasses } from './classSearch.js';

/** The work for all the trials together, if there is no time limit. */
const WORK = { base: 600_000, perSubstance: 10_000 };
/** In each pass, a trial gets this share of the budget that is left. The first pass is a quick one. */
const SHARE_IN_PASS = [1 / 1000, 1 / 2];
/** A pass ends after so many undecided trials, since further trials would be as hard. */
const MAX_UNDECIDED = 6;

type Verdict = 'fits' | 'impossible' | 'undecided';

/** The least capacity is `lowerBound` or more, and `best` fits. */
export interface CapacityRange {
  readonly best: number;
  readonly lowerBound: number;
}

/** The fewest containers of any capacity: each holds two substances, and only of one class. */
export function fewestAtAnyCapacity(amounts: Float64Array, classOf: Int32Array): number {
  const classes = membersOfClasses(amounts, classOf);
  return classes.reduce((count, members) => count + Math.ceil(members.length / 2), 0);
}

/** Small classes get all the work that they need, since the exact search ends every trial. */
export function workForCapacity(amounts: Float64Array, classOf: Int32Array): number {
  const classes = membersOfClasses(amounts, classOf);
  if (classes.every((members) => members.length <= EXACT_GROUPS_LIMIT)) return Infinity;
  return Math.min(WORK.base + WORK.perSubstance * amounts.length, DEFAULT_WORK);
}

/** Closes in on the least capacity from both sides. A trial is a search at one capacity. */
export class CapacitySearch implements CapacityRange {
  /** Over MAX_AMOUNT until a trial fits. */
  best = MAX_AMOUNT + 1;
  lowerBound: number;
  /** The last trial that fitted. Its components fit at `best`. */
  fitting: ClassSearch | undefined;
  private ruledOut: ClassSearch | undefined;

  /**
   * Some amount must be above 0, and `containers` at least `fewestAtAnyCapacity`. `tooSmall` is a
   * capacity that is known not to fit. O(n log n).
   */
  constructor(
    private readonly amounts: Float64Array,
    private readonly classOf: Int32Array,
    private readonly containers: number,
    tooSmall = 0,
  ) {
    // A quotient past MAX_AMOUNT may round, but stays past it.
    const byVolume = Number(divideUp(sumOf(amounts), containers));
    const holdsAnyPair = 2 * amounts.reduce((largest, amount) => Math.max(largest, amount));
    this.lowerBound = Math.min(Math.max(byVolume, tooSmall + 1), this.best);
    // These two trials need no budget, so there is a plan however soon the search is stopped.
    for (const capacity of [this.lowerBound, Math.min(holdsAnyPair, MAX_AMOUNT)]) {
      if (this.isOpen(capacity)) this.record(this.trialAt(capacity));
    }
  }

  /** Searches until the least is proven, the budget is spent, or the last pass ends. */
  *steps(budget: Budget): Steps {
    for (const share of SHARE_IN_PASS) yield* this.bisect(budget, share);
  }

  /**
   * The range to advise, if any capacity fits. Whoever follows advice starts a new search, which may
   * miss a lucky find, so short of the least this has a capacity at which a trial did succeed.
   */
  advice(): CapacityRange | undefined {
    const { best, lowerBound, fitting } = this;
    return fitting && { best: best === lowerBound ? best : fitting.capacity, lowerBound };
  }

  private *bisect(budget: Budget, share: number): Steps {
    const undecided: number[] = [];
    let verdict: Verdict | undefined;
    while (undecided.length < MAX_UNDECIDED && !budget.isSpent) {
      const capacity = this.nextCapacity(undecided, verdict);
      if (capacity === undefined) return;
      const isLastOpen = this.best - this.lowerBound === 1;
      verdict = yield* this.tryCapacity(capacity, budget.share(isLastOpen ? 1 : share));
      if (verdict === 'undecided') undecided.push(capacity);
    }
  }

  /** The middle of the open capacities above the undecided ones, or of those below if they are more. */
  private nextCapacity(
    undecided: readonly number[],
    lastVerdict: Verdict | undefined,
  ): number | undefined {
    const { best, lowerBound } = this;
    const stillOpen = undecided.filter((capacity) => this.isOpen(capacity));
    const firstAbove = Math.max(lowerBound - 1, ...stillOpen) + 1;
    const countAbove = best - firstAbove;
    const countBelow = Math.min(best, ...stillOpen) - lowerBound;
    if (countAbove === 0 && countBelow === 0) return undefined;
    // The best may be the least already, which one trial shows, however fine the steps are.
    if (lastVerdict === 'impossible' && countAbove > 0) return best - 1;
    return countAbove >= countBelow
      ? firstAbove + Math.floor(countAbove / 2)
      : lowerBound + Math.floor(countBelow / 2);
  }

  private isOpen(capacity: number): boolean {
    return this.lowerBound <= capacity && capacity < this.best;
  }

  private *tryCapacity(capacity: number, budget: Budget): Generator<number, Verdict> {
    const trial = this.trialAt(capacity);
    // Starting a search takes about a step for each substance.
    budget.spend(this.amounts.length);
    yield* stepsToDecide(trial, budget, this.containers);
    const verdict = this.record(trial);
    yield this.amounts.length;
    return verdict;
  }

  private trialAt(capacity: number): ClassSearch {
    const around = { below: this.ruledOut, above: this.fitting };
    return new ClassSearch({ capacity, amounts: this.amounts }, this.classOf, around);
  }

  private record(trial: ClassSearch): Verdict {
    if (!trial.decides(this.containers)) return 'undecided';
    if (trial.best > this.containers) {
      this.ruledOut = trial;
      this.lowerBound = trial.capacity + 1;
      return 'impossible';
    }
    this.fitting = trial;
    const isLeast = trial.capacity === this.lowerBound;
    this.best = isLeast ? trial.capacity : capacityNeededBy(trial, this.amounts);
    return 'fits';
  }
}

/** The least capacity at which no component of a trial takes more containers than it does now. */
function capacityNeededBy(trial: ClassSearch, amounts: Float64Array): number {
  let needed = 0;
  for (const members of trial.components()) {
    const total = sumOf(new Float64Array(members.map((member) => amounts[member])));
    const containers = Math.max(Number(divideUp(total, trial.capacity)), members.length - 1);
    needed = Math.max(needed, Number(divideUp(total, containers)));
  }
  return needed;
}
