// Every search for few containers has this interface, and is run by this driver.
import { Budget } from './budget.js';
import type { Progress, SearchOptions } from './options.js';

/** A part of a search that pauses often, and yields the work that it has done since the last pause. */
export type Steps = Generator<number, void>;

/** Closes in on the fewest containers from both sides. It goes on from where it was last stopped. */
export interface Search extends Progress {
  /** Whether an exact search will end it in a moment. It is then run to its end on any budget. */
  readonly isSmall: boolean;
  /** Whether it is known yet if so many containers suffice. */
  decides(containers: number): boolean;
  /**
   * Searches until the fewest is proven, the budget is spent, or more is not worth the wait. No gap is
   * too slight for that while a count is asked about.
   */
  steps(budget: Budget, isCountAsked: boolean): Steps;
}

const WORK_PER_REPORT = 20_000;

/** Runs one search within one budget, and reports how it is going. */
export class SearchDriver {
  readonly budget: Budget;

  /** The clock starts now. `work` is the budget if the options give no time limit. */
  constructor(
    private readonly options: SearchOptions,
    work?: number,
  ) {
    this.budget = Budget.of(options, work);
  }

  /** Searches until it is decided whether `containers` suffice or, with no count, for the fewest. */
  run(search: Search, containers?: number): void {
    this.drive(search, this.budget, containers);
  }

  /** After a count is decided, spends a little on a remark: whether fewer would do, or how many would. */
  runForRemark(search: Search): void {
    this.drive(search, this.budget.forRemark());
  }

  private drive(search: Search, budget: Budget, containers?: number): void {
    const isCountAsked = containers !== undefined;
    const isDone = (): boolean => isCountAsked && search.decides(containers);
    if (isDone()) return;
    let unreported = Infinity;
    for (const work of search.steps(search.isSmall ? Budget.unlimited() : budget, isCountAsked)) {
      if (isDone()) return;
      unreported += work;
      if (unreported < WORK_PER_REPORT) continue;
      this.options.onProgress?.({ best: search.best, lowerBound: search.lowerBound });
      unreported = 0;
    }
  }
}
