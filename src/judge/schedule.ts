// Which tests `stress` runs and `gen --suite` writes, from tiny to full size.
import { seeded } from './random.js';
import { CORNERS, type Recipe, type ShapeName, VARIED_SHAPES } from './shapes.js';
import { MAX_SEED, TASK_MAX_AMOUNT, TASK_MAX_COUNT } from './limits.js';

interface Group {
  /** The range that n rises through. */
  readonly counts: readonly [number, number];
  readonly maxAmount: number;
  /** This group's part of the runs of `stress`, and its count of tests in the suite. */
  readonly share: number;
  readonly inSuite: number;
  /** What it scores on a judge. */
  readonly points: number;
}

/** How many tests `stress` runs: every shape in every group but the last, and every corner. */
export const DEFAULT_RUNS = 110;
/** One run in so many is a corner, until all the corners have been run. */
const RUNS_PER_CORNER = 11;

export const GROUPS: readonly Group[] = [
  { counts: [1, 8], maxAmount: 12, share: 48, inSuite: 12, points: 10 },
  { counts: [3, 12], maxAmount: TASK_MAX_AMOUNT, share: 12, inSuite: 12, points: 15 },
  { counts: [20, 1000], maxAmount: 1_000_000, share: 24, inSuite: 6, points: 20 },
  { counts: [20_000, 50_000], maxAmount: TASK_MAX_AMOUNT, share: 12, inSuite: 10, points: 25 },
  {
    counts: [TASK_MAX_COUNT, TASK_MAX_COUNT],
    maxAmount: TASK_MAX_AMOUNT,
    share: 4,
    inSuite: 5,
    points: 30,
  },
];

/** For solutions that are slow once no heavy substance is left. Amounts of 1 and 2 keep a zip small. */
const ROOMY_AT_FULL_SIZE = {
  shape: 'mostly-empty',
  count: TASK_MAX_COUNT,
  maxAmount: 8 * TASK_MAX_COUNT,
} as const;

const ALL_SHARES = GROUPS.reduce((sum, { share }) => sum + share, 0);

/** Exactly `runs` tests, shared among the groups. From two runs on, at least one is full size. */
export function stressTests(seed: number, runs: number): Required<Recipe>[] {
  const corners = cornersOf(GROUPS.length).slice(0, Math.floor(runs / RUNS_PER_CORNER));
  let shares = 0;
  let assigned = 0;
  const graded = gradedTests(seed, ({ share }) => {
    shares += share;
    const upTo = Math.max(Math.floor(((runs - corners.length) * shares) / ALL_SHARES), 1);
    const count = upTo - assigned;
    assigned = upTo;
    return count;
  });
  // The first shapes all have heavy substances, and "tight" has longer numbers than "mixed" anyway.
  const tests = withRoomyAtFullSize([...graded], 'mixed');
  // A corner with one substance is quick, and is the easiest failure to follow after the tiny tests.
  const early = corners.filter(({ count }) => count === 1);
  const late = corners.filter(({ count }) => count > 1);
  return tests
    .toSpliced(tests.findLastIndex(({ group }) => group === 1) + 1, 0, ...early)
    .concat(late);
}

/** n, k and the amounts each at the least and the greatest that a group allows. */
function cornersOf(group: number): GradedTest[] {
  const { counts, maxAmount } = GROUPS[group - 1];
  const shapes = Object.keys(CORNERS) as (keyof typeof CORNERS)[];
  const alone = shapes.filter((shape) => CORNERS[shape].levels.length === 1);
  return [
    ...alone.map((shape) => ({ shape, count: 1 })),
    ...shapes.map((shape) => ({ shape, count: counts[1] })),
  ].map((test) => ({ ...test, seed: 0, maxAmount, group }));
}

/** The tests, with the roomy one in place of the full-size one of this shape. */
function withRoomyAtFullSize(tests: readonly GradedTest[], shape: ShapeName): GradedTest[] {
  return tests.map((test) =>
    test.shape === shape && test.count === TASK_MAX_COUNT
      ? { ...test, ...ROOMY_AT_FULL_SIZE }
      : test,
  );
}

/** A test, and its group from 1. */
export type GradedTest = Required<Recipe> & { readonly group: number };

/** The tests of the suite. */
export function suiteTests(seed: number): GradedTest[] {
  return [...gradedTests(seed, ({ inSuite }) => inSuite)];
}

/**
 * The suite, and a test with room to spare for each group that has none. Without one, a solution
 * that forgets the empty containers would win that group.
 */
export function suiteWithRoomyTests(seed: number): GradedTest[] {
  const suite = suiteTests(seed);
  return GROUPS.flatMap(({ counts, maxAmount }, index) => {
    const tests = suite.filter(({ group }) => group === index + 1);
    const roomy = { ...tests[0], shape: 'mostly-empty', count: counts[1], maxAmount } as const;
    return tests.some(({ shape }) => shape === roomy.shape) ? tests : [...tests, roomy];
  });
}

/**
 * The tests of a package. Every group starts with all the tiny tests, so a solution that fails one
 * of those wins no group. A test's name has its number, so the corners come after all the others.
 */
export function scoredTests(seed: number): GradedTest[] {
  const all = withRoomyAtFullSize(suiteWithRoomyTests(seed), 'mostly-empty');
  const inGroup = (wanted: number): GradedTest[] => all.filter(({ group }) => group === wanted);
  // The first test is one substance of exactly k. These are one of less, and one of more.
  const alone = (['mostly-empty', 'over-32-bit'] as const).map((shape) => ({ ...all[0], shape }));
  const tiny = [...inGroup(1), ...alone];
  const varied = GROUPS.flatMap((_, index) => [
    ...tiny.map((test) => ({ ...test, group: index + 1 })),
    ...(index === 0 ? [] : inGroup(index + 1)),
  ]);
  return [...varied, ...GROUPS.flatMap((_, index) => cornersOf(index + 1))];
}

/** The shapes take turns, those that matter most at full size first. */
function* gradedTests(
  seed: number,
  testsIn: (group: Group) => number,
): Generator<GradedTest, void> {
  const random = seeded(seed);
  const shapes = Object.keys(VARIED_SHAPES) as ShapeName[];
  for (const [place, group] of GROUPS.entries()) {
    const [least, most] = group.counts;
    const tests = testsIn(group);
    for (let index = 0; index < tests; index++) {
      const shape = shapes[index % shapes.length];
      const count =
        shape === 'n-one' ? 1 : least + Math.floor(((most - least + 1) * index) / tests);
      yield {
        shape,
        count,
        seed: random(0, MAX_SEED),
        maxAmount: group.maxAmount,
        group: place + 1,
      };
    }
  }
}
