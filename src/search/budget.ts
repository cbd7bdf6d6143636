import type { SearchOptions } from './options.js';

/** Work is counted in steps of the local search. docs/performance.md says how long this takes. */
export const DEFAULT_WORK = 24_000_000;
/** For a question that nobody asked, such as whether fewer containers would do. */
const REMARK_WORK = 1_500_000;

/**
 * What all the searching for one command may spend: the time that the user gave, or else a fixed
 * amount of work, which makes the result the same everywhere.
 */
export class Budget {
  private constructor(
    private work: number,
    /** In the milliseconds of `clock`. */
    private readonly deadline: number,
    private readonly clock: () => number,
    private readonly parent?: Budget,
  ) {}

  /** The clock starts now. */
  static of(
    { timeLimitSeconds }: SearchOptions,
    work = DEFAULT_WORK,
    clock = (): number => performance.now(),
  ): Budget {
    return timeLimitSeconds === undefined
      ? new Budget(work, Infinity, clock)
      : new Budget(Infinity, clock() + 1000 * timeLimitSeconds, clock);
  }

  static unlimited(): Budget {
    return new Budget(Infinity, Infinity, () => 0);
  }

  /** Whether it is all the time that was given, so that a search goes on even if it gains nothing. */
  get isOnlyTime(): boolean {
    return this.work === Infinity;
  }

  get isSpent(): boolean {
    return this.work <= 0 || this.isLate(0);
  }

  /** Whether the time limit, if there is one, ended so many milliseconds ago or more. */
  isLate(milliseconds: number): boolean {
    return this.deadline < Infinity && this.clock() >= this.deadline + milliseconds;
  }

  spend(work: number): void {
    this.work -= work;
    this.parent?.spend(work);
  }

  /** A fraction of what is left. What it does not spend stays with this one. */
  share(fraction: number): Budget {
    const now = this.clock();
    const work = this.isOnlyTime ? Infinity : Math.min(this.work * fraction, DEFAULT_WORK);
    return new Budget(work, now + (this.deadline - now) * fraction, this.clock, this);
  }

  /** A little work, and none past the time limit. */
  forRemark(): Budget {
    return new Budget(REMARK_WORK, this.deadline, this.clock);
  }
}
