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
  /** Searches until the fewest is proven, the budget is spent, or it has long gained nothing. */
  steps(budget: Budget, isCountAsked: boolean): Steps;
}

const WORK_PER_REPORT = 20_000;

/** Work that pauses with each report of its search. If it is answered `true`, the search stops there. */
export type Pausing<Result> = Generator<Progress, Result, boolean | undefined>;

/** Does the work without a stop. */
export function toEnd<Result>(work: Pausing<Result>): Result {
  let step = work.next();
  while (!step.done) step = work.next();
  return step.value;
}

/** Runs one search within one budget, and reports how it is going. */
export class SearchDriver {
  readonly budget: Budget;
  private isStopped = false;

  /** The clock starts now. `work` is the budget if the options give no time limit. */
  constructor(
    private readonly options: SearchOptions,
    work?: number,
  ) {
    this.budget = Budget.of(options, work);
  }

  /** Searches until it is decided whether `containers` suffice or, with no count, for the fewest. */
  run(search: Search, containers?: number): void {
    toEnd(this.drive(search, this.budget, containers));
  }

  /** The same for a plan, and then the remark. */
  *runWithRemark(search: Search, containers?: number): Pausing<void> {
    yield* this.drive(search, this.budget, containers);
    if (containers !== undefined) yield* this.remark(search);
  }

  /** Spends a little on whether fewer containers would do than were given, or how many would. */
  remark(search: Search): Pausing<void> {
    return this.drive(search, this.budget.forRemark());
  }

  /** Takes the steps until they end or the user stops them. */
  *follow(steps: Steps, progressNow: () => Progress): Pausing<void> {
    if (this.isStopped) return;
    let unreported = Infinity;
    for (const work of steps) {
      unreported += work;
      if (unreported < WORK_PER_REPORT) continue;
      const progress = progressNow();
      this.options.onProgress?.(progress);
      this.isStopped = (yield progress) === true;
      if (this.isStopped) return;
      unreported = 0;
    }
  }

  private *drive(search: Search, given: Budget, containers?: number): Pausing<void> {
    // Asked first, since `isSmall` starts a search.
    if (containers !== undefined && search.decides(containers)) return;
    const budget = search.isSmall ? Budget.unlimited() : given;
    const steps =
      containers === undefined
        ? search.steps(budget, false)
        : stepsToDecide(search, budget, containers);
    yield* this.follow(steps, () => ({ best: search.best, lowerBound: search.lowerBound }));
  }
}

/** Searches until it is known whether `containers` suffice, or the search gives up. */
export function* stepsToDecide(search: Search, budget: Budget, containers: number): Steps {
  if (search.decides(containers)) return;
  for (const work of search.steps(budget, true)) {
    if (search.decides(containers)) return;
    yield work;
  }
}
