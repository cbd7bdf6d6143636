import { weigh } from '../core/volume.js';
import { answerTo } from '../text/answerTo.js';
import { writeInstance } from '../text/writeInstance.js';
import { GROUPS, suiteTests } from './schedule.js';
import { generate } from './shapes.js';

/** What a file holds. Blocks are made only as they are read, and only once. */
export type Content = string | Iterable<Uint8Array>;

export interface Test {
  readonly name: string;
  /** Counted from 1. */
  readonly group: number;
  readonly input: Content;
  readonly answer: Content;
}

/** The graded tests, from tiny to full size. */
export function suite(seed: number): Test[] {
  const groups = GROUPS.flatMap(({ inSuite }, index) => Array<number>(inSuite).fill(index + 1));
  return suiteTests(seed).map((recipe, index) => ({
    name: `${String(index + 1).padStart(2, '0')}-${recipe.shape}-${recipe.count}`,
    group: groups[index],
    input: lazily(() => writeInstance(generate(recipe))),
    answer: lazily(() => answerTo(weigh(generate(recipe)))),
  }));
}

function* lazily(blocks: () => Iterable<Uint8Array>): Generator<Uint8Array, void> {
  yield* blocks();
}
