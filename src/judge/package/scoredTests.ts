// Which tests a package has, and in which groups. Every judge gets the same.
import { writeInstance } from '../../text/writeInstance.js';
import { TASK_MAX_AMOUNT, TASK_MAX_COUNT } from '../limits.js';
import { DEFAULT_RUNS, type GradedTest, GROUPS, stressTests, testsAtBounds } from '../schedule.js';
import { CRUMB_SHAPES, generate, type Recipe, type ShapeName } from '../shapes.js';

/**
 * The shapes that a package has at full size, each with its largest amount. Its 270 MB hold no more, so
 * `every-bit` stands in for `tight`, `long-answer` for `chain`, `falling` for `rising`, and group 4's
 * tests for the rest. The slow tests check that the wrong solutions and the mutants still lose.
 */
const FULL_SIZE_IN_PACKAGE: Partial<Record<ShapeName, number>> = {
  falling: TASK_MAX_AMOUNT,
  'organ-pipe': TASK_MAX_AMOUNT,
  giant: 4 * TASK_MAX_COUNT,
  'min-k-max-a': TASK_MAX_COUNT,
  'max-k-max-a': TASK_MAX_AMOUNT,
  'long-answer': TASK_MAX_AMOUNT,
  'every-bit': TASK_MAX_AMOUNT,
  'over-by-one': 2,
};

/** Two crumbs and a large substance. */
const LEAST_COUNT_FOR_CRUMBS = 3;
/** Longer tests are never alike, and are slow to compare. */
const MAX_COMPARED_COUNT = 1000;

/**
 * The tests of `stress`, those at each group's bounds, and the crumbs. A group has every test that its
 * bounds allow, the shortest first, and so catches whatever a group within its bounds does.
 */
export function scoredTests(seed: number): GradedTest[] {
  const wanted = [
    ...stressTests(seed, DEFAULT_RUNS),
    ...GROUPS.flatMap((_, index) => testsAtBounds(index + 1, seed)),
    ...crumbTests(seed),
  ];
  const tests = wanted.flatMap(ifThereIsRoom).sort((one, other) => one.count - other.count);
  return GROUPS.flatMap(({ counts, maxAmount }, index) => {
    const allowed = tests.filter((test) => test.count <= counts[1] && test.maxAmount <= maxAmount);
    return withoutRepeats(allowed).map((test) => ({ ...test, group: index + 1 }));
  });
}

/** The other groups whose bounds lie within those of `group`. All count from 1. */
export function groupsWithin(group: number): number[] {
  const outer = GROUPS[group - 1];
  return GROUPS.flatMap((inner, index) => {
    const isWithin = inner.counts[1] <= outer.counts[1] && inner.maxAmount <= outer.maxAmount;
    return isWithin && inner !== outer ? [index + 1] : [];
  });
}

/** For a judge on which a group can depend on those within it, and so need not repeat their tests. */
export function withoutInherited(tests: readonly GradedTest[]): GradedTest[] {
  const placed = new Set(tests.map((test) => `${test.group} ${inputKey(test)}`));
  return tests.filter((test) => {
    const key = inputKey(test);
    return !groupsWithin(test.group).some((inner) => placed.has(`${inner} ${key}`));
  });
}

/** Whether a greedy method runs out of containers turns on parity, so n and the amount both vary. */
function crumbTests(seed: number): Required<Recipe>[] {
  const [{ counts, maxAmount }] = GROUPS;
  const tests: Required<Recipe>[] = [];
  for (let count = LEAST_COUNT_FOR_CRUMBS; count <= counts[1]; count++) {
    for (const shape of Object.keys(CRUMB_SHAPES) as ShapeName[]) {
      tests.push({ shape, count, seed, maxAmount: maxAmount - 1 });
      tests.push({ shape, count, seed, maxAmount });
    }
  }
  return tests;
}

function ifThereIsRoom(test: Required<Recipe>): Required<Recipe>[] {
  if (test.count < TASK_MAX_COUNT) return [test];
  const maxAmount = FULL_SIZE_IN_PACKAGE[test.shape];
  return maxAmount === undefined ? [] : [{ ...test, maxAmount }];
}

function withoutRepeats(tests: readonly Required<Recipe>[]): Required<Recipe>[] {
  const keys = tests.map(inputKey);
  return tests.filter((_, index) => keys.indexOf(keys[index]) === index);
}

/** The same for tests with the same input: a short test's input as text, and a long test's recipe. */
export function inputKey(recipe: Required<Recipe>): string {
  const { shape, count, seed, maxAmount } = recipe;
  if (count > MAX_COMPARED_COUNT) return `${shape} ${count} ${seed} ${maxAmount}`;
  const blocks = [...writeInstance(generate(recipe))];
  return blocks.map((block) => new TextDecoder().decode(block)).join('');
}
