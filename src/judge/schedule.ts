// Which tests `stress` runs and `gen --suite` writes, from tiny to full size.
import { seeded } from './random.js';
import {
  CORNERS,
  EXTREME_SHAPES,
  ORDERED_SHAPES,
  type Recipe,
  type ShapeName,
  VARIED_SHAPES,
} from './shapes.js';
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

/** How many tests `stress` runs: every varied shape in every group but the last, and all at the bounds. */
export const DEFAULT_RUNS = 113;
/** One run in so many is at the statement's bounds, until all those tests have been run. */
const RUNS_PER_TEST_AT_BOUNDS = 8;

export const GROUPS: readonly Group[] = [
  { counts: [1, 8], maxAmount: 12, share: 48, inSuite: 12, points: 10 },
  { counts: [3, 12], maxAmount: TASK_MAX_AMOUNT, share: 12, inSuite: 12, points: 15 },
  { counts: [20, 1000], maxAmount: 1_000_000, share: 22, inSuite: 6, points: 20 },
  { counts: [20_000, 50_000], maxAmount: TASK_MAX_AMOUNT, share: 12, inSuite: 10, points: 25 },
  {
    counts: [TASK_MAX_COUNT, TASK_MAX_COUNT],
    maxAmount: TASK_MAX_AMOUNT,
    share: 6,
    inSuite: 5,
    points: 30,
  },
];

/** The n of a test that would catch nothing more at full size. A total of so many can pass 2^53. */
const MODEST_COUNT = 10_000;
/** In `stress`, the other corners catch at full size all that these would. */
const MODEST_CORNERS: readonly ShapeName[] = ['min-k-min-a', 'min-k-mixed', 'max-k-mixed'];

const VARIED = Object.keys(VARIED_SHAPES) as ShapeName[];
const ORDERED = Object.keys(ORDERED_SHAPES) as ShapeName[];
const EXTREME = Object.keys(EXTREME_SHAPES) as ShapeName[];
/** `stress` has few runs at full size, so those that catch the most there come first. */
const AT_FULL_SIZE = [...new Set<ShapeName>(['tight', ...ORDERED, 'chain', 'giant', ...VARIED])];

const ALL_SHARES = GROUPS.reduce((sum, { share }) => sum + share, 0);

/** Exactly `runs` tests, shared among the groups. From two runs on, at least one is full size. */
export function stressTests(seed: number, runs: number): Required<Recipe>[] {
  const runsAtBounds = Math.floor(runs / RUNS_PER_TEST_AT_BOUNDS);
  const atBounds = testsAtBounds(GROUPS.length, seed).slice(0, runsAtBounds);
  let shares = 0;
  let assigned = 0;
  const tests = gradedTests(seed, ({ share, counts }) => {
    shares += share;
    const upTo = Math.max(Math.floor(((runs - atBounds.length) * shares) / ALL_SHARES), 1);
    const count = upTo - assigned;
    assigned = upTo;
    return inTurn(counts[0] === TASK_MAX_COUNT ? AT_FULL_SIZE : VARIED, count);
  });
  // A corner with one substance is quick, and is the easiest failure to follow after the tiny tests.
  const early = atBounds.filter(({ count }) => count === 1);
  const late = atBounds
    .filter(({ count }) => count > 1)
    .map((test) => (MODEST_CORNERS.includes(test.shape) ? { ...test, count: MODEST_COUNT } : test));
  return tests
    .toSpliced(tests.findLastIndex(({ group }) => group === 1) + 1, 0, ...early)
    .concat(late);
}

/**
 * The corners, where n, k and the amounts are each the least or the greatest that a group allows,
 * and then the group's longest answer and widest totals.
 */
export function testsAtBounds(group: number, seed: number): GradedTest[] {
  const { counts, maxAmount } = GROUPS[group - 1];
  const corners = Object.keys(CORNERS) as (keyof typeof CORNERS)[];
  const alone = corners.filter((shape) => CORNERS[shape].levels.length === 1);
  return [
    ...alone.map((shape) => ({ shape, count: 1 })),
    ...[...corners, ...EXTREME].map((shape) => ({ shape, count: counts[1] })),
  ].map((test) => ({ ...test, seed, maxAmount, group }));
}

/** A test, and its group from 1. */
export type GradedTest = Required<Recipe> & { readonly group: number };

/** The tests of the suite. */
export function suiteTests(seed: number): GradedTest[] {
  return gradedTests(seed, ({ inSuite }) => inTurn(VARIED, inSuite));
}

function inTurn(shapes: readonly ShapeName[], count: number): ShapeName[] {
  return Array.from({ length: count }, (_, index) => shapes[index % shapes.length]);
}

/** A test for each of a group's shapes, with n rising through the group's range. */
function gradedTests(seed: number, shapesIn: (group: Group) => ShapeName[]): GradedTest[] {
  const random = seeded(seed);
  return GROUPS.flatMap((group, place) => {
    const [least, most] = group.counts;
    const shapes = shapesIn(group);
    return shapes.map((shape, index) => {
      const rise = Math.floor(((most - least + 1) * index) / shapes.length);
      return {
        shape,
        count: shape === 'n-one' ? 1 : least + rise,
        seed: random(0, MAX_SEED),
        maxAmount: group.maxAmount,
        group: place + 1,
      };
    });
  });
}
