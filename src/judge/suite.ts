import type { FlatInstance } from '../core/instance.js';
import { weigh, type Weighed } from '../core/volume.js';
import { writeInstance } from '../text/writeInstance.js';
import type { GradedTest } from './schedule.js';
import { generate, type Recipe } from './shapes.js';

/** What a file holds. Blocks are made only as they are read, and only once. */
export type Content = string | Iterable<Uint8Array>;

export interface Test {
  readonly name: string;
  /** Counted from 1. */
  readonly group: number;
  readonly input: Content;
  readonly answer: Content;
}

/** The files of each test. */
export function suiteOf(
  tests: readonly GradedTest[],
  answerOf: (test: Weighed) => Iterable<Uint8Array>,
): Test[] {
  // An answer follows its input, so keeping the last test spares making each one twice.
  let last: { recipe: Recipe; test: FlatInstance } | undefined;
  const testOf = (recipe: Recipe): FlatInstance => {
    if (last?.recipe !== recipe) last = { recipe, test: generate(recipe) };
    return last.test;
  };
  // Judges run tests in the order of their names.
  const digits = String(tests.length).length;
  return tests.map((recipe, index) => ({
    name: `${String(index + 1).padStart(digits, '0')}-${recipe.shape}-${recipe.count}`,
    group: recipe.group,
    input: lazily(() => writeInstance(testOf(recipe))),
    answer: lazily(() => answerOf(weigh(testOf(recipe)))),
  }));
}

function* lazily(blocks: () => Iterable<Uint8Array>): Generator<Uint8Array, void> {
  yield* blocks();
}
