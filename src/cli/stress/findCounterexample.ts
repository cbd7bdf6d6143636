// Runs a solution on the tests until one fails, and then makes that one smaller.
import type { FlatInstance } from '../../core/instance.js';
import { generate, type Recipe } from '../../judge/shapes.js';
import { shrink } from '../../judge/shrink.js';
import { writeInstance } from '../../text/writeInstance.js';
import { handlePendingSignals } from '../io/interrupt.js';
import type { ProgressLine } from '../io/progress.js';
import { type Rejection, rejectionOf, isOverLimit } from './rejection.js';
import type { Limits, Run, Solution } from './solution.js';

/** A test on which a solution fails. */
export interface Bug extends Rejection {
  readonly test: FlatInstance;
  readonly input: Buffer;
  readonly run: Run;
}

export interface Passed {
  readonly name: string;
  readonly seconds: number;
  readonly memoryMib: number;
}

export interface Counterexample {
  readonly bug: Bug;
  readonly recipe: Required<Recipe>;
  /** How far the shrinking went. It is `interrupted` for as long as it is under way. */
  readonly shrinking: 'complete' | 'out of time' | 'skipped' | 'interrupted';
  /** Whether the bug's test is smaller than the recipe's. */
  readonly isShrunk: boolean;
}

/** A right answer has at most 45 bytes a line. This leaves ample room for odd spacing. */
const OUTPUT_BYTES_PER_CONTAINER = 96;
const OUTPUT_BYTES_EXTRA = 1 << 20;
/** Shrinking stops after this many time limits, since each try may take one. */
const SHRINK_TIME_LIMITS = 4;
const SHRINK_MIN_SECONDS = 16;
/** A longer test that takes too much time or memory does so by its size, and would stay large. */
const MAX_SHRUNK_FOR_LIMITS = 1000;

/** How far a search has come. It is kept up to date, so that Ctrl-C loses nothing. */
export interface Results {
  readonly passed: Passed[];
  counterexample?: Counterexample;
}

export async function findCounterexample(
  solution: Solution,
  recipes: readonly Required<Recipe>[],
  limits: Limits,
  progress: ProgressLine,
  results: Results,
): Promise<void> {
  const attempt = async (test: FlatInstance): Promise<{ run: Run; bug?: Bug }> => {
    const input = Buffer.concat([...writeInstance(test)]);
    const run = await solution.run(
      input,
      OUTPUT_BYTES_PER_CONTAINER * test.amounts.length + OUTPUT_BYTES_EXTRA,
    );
    // On Windows, Ctrl-C reaches the solution too, and that is no crash of its own.
    await handlePendingSignals();
    const rejection = rejectionOf(test, run, limits);
    return { run, bug: rejection && { ...rejection, test, input, run } };
  };

  const shrinkFound = async (recipe: Required<Recipe>, first: Bug): Promise<void> => {
    let bug = first;
    const record = (shrinking: Counterexample['shrinking']): void => {
      results.counterexample = { bug, recipe, shrinking, isShrunk: bug !== first };
    };
    if (isOverLimit(bug) && bug.test.amounts.length > MAX_SHRUNK_FOR_LIMITS) {
      return record('skipped');
    }
    const deadline =
      performance.now() +
      1000 * Math.max(SHRINK_TIME_LIMITS * limits.timeLimit, SHRINK_MIN_SECONDS);
    const stillFails = async (candidate: FlatInstance): Promise<boolean> => {
      record('interrupted');
      progress.show(`${bug.kind}; shrinking, now n = ${bug.test.amounts.length}`);
      const found = (await attempt(candidate)).bug;
      if (found?.kind === bug.kind) bug = found;
      return bug === found;
    };
    const { complete } = await shrink(bug.test, stillFails, () => performance.now() < deadline);
    record(complete ? 'complete' : 'out of time');
  };

  const { passed } = results;
  for (const recipe of recipes) {
    const name = `${recipe.shape}, n = ${recipe.count}`;
    progress.show(`test ${passed.length + 1} of ${recipes.length}: ${name}`);
    const { run, bug } = await attempt(generate(recipe));
    if (bug) return shrinkFound(recipe, bug);
    passed.push({ name, seconds: run.seconds, memoryMib: run.memoryMib });
  }
}
