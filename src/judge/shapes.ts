import { divideUp, sumOf } from '../core/exactSum.js';
import type { FlatInstance } from '../core/instance.js';
import { logUniform, type Random, seeded, shuffle } from './random.js';
import { TASK_MAX_AMOUNT, TASK_MAX_COUNT } from './limits.js';

type Bound = 'min' | 'max';

interface Shape {
  /** What the test looks like, and the bug that it aims at. */
  readonly aim: string;
  /** The n at which the shape shows its point, when none is asked for. */
  readonly count: number;
  /** A valid test for any count and any `max`, even those too small to show the point. */
  readonly make: (count: number, max: number, random: Random) => FlatInstance;
}

interface Corner extends Shape {
  readonly levels: readonly Bound[];
}

/** The shapes that take turns in a schedule. Their order decides the bytes of every suite. */
export const VARIED_SHAPES = {
  tight: {
    aim: 'uniform amounts, the least k that fits; slow code, 32-bit amounts',
    count: TASK_MAX_COUNT,
    make: (count, max, random) => withLeastCapacity(drawn(count, () => random(1, max))),
  },
  mixed: {
    aim: 'log-uniform amounts, the least k that fits; slow number text',
    count: TASK_MAX_COUNT,
    make: (count, max, random) => withLeastCapacity(drawn(count, logUniform(random, max))),
  },
  chain: {
    aim: 'each remainder opens the next container; a lost remainder, deep recursion',
    count: 10,
    make: (count, max, random) => {
      const capacity = Math.max(max - 1, 1);
      const links = Math.min(count - 1, capacity - 1);
      const amounts = new Float64Array(count).fill(capacity).fill(capacity + 1, 0, links);
      amounts[links] -= links;
      return { capacity, amounts: shuffle(random, amounts) };
    },
  },
  giant: {
    aim: 'one giant among crumbs; splitting a substance only once',
    count: 10,
    make: (count, max, random) => {
      const capacity = Math.max(Math.floor(max / count), 1);
      const amounts = drawn(count, () => random(1, Math.min(capacity, 3)));
      const crumbs = amounts.subarray(1).reduce((sum, amount) => sum + amount, 0);
      amounts[0] = count * capacity - crumbs;
      return { capacity, amounts: shuffle(random, amounts) };
    },
  },
  'over-53-bit': {
    aim: 'over by 1, with a total past 2^53; a sum in doubles',
    count: 10_000,
    make: (count, max, random) => {
      // Multiples of 4096 add up exactly in doubles, so the last 1 is all that gets lost.
      const step = max > 2 ** 20 ? 4096 : 1;
      const steps = Math.max(Math.floor((max - 1) / step), 1);
      const fit = exactFit(count, steps - Math.floor(steps / 50), steps, random);
      const amounts = fit.amounts.map((amount) => amount * step);
      return overByOne({ capacity: fit.capacity * step, amounts }, max);
    },
  },
  'exact-fit': {
    aim: 'the total is exactly n*k; < where <= belongs, wasted room',
    count: 10,
    make: (count, max, random) => exactFit(count, Math.ceil(max / 2), max, random),
  },
  'over-32-bit': {
    aim: 'over by 1, with 32-bit amounts and a total past 2^32; a 32-bit sum',
    count: 10,
    make: (count, max, random) => {
      const top = Math.max(Math.min(max, 2 ** 31 - 1) - 1, 1);
      return overByOne(exactFit(count, Math.ceil(top / 2), top, random), max);
    },
  },
  random: {
    aim: 'uniform amounts and k, TAK and NIE alike; anything',
    count: 10,
    make: (count, max, random) => ({
      capacity: random(1, max),
      amounts: drawn(count, () => random(1, max)),
    }),
  },
  'mostly-empty': {
    aim: 'tiny amounts in large containers; missing 0 lines, three portions',
    count: 10,
    make: (count, max, random) => ({
      capacity: max,
      amounts: drawn(count, () => random(1, Math.ceil(max / (4 * count)))),
    }),
  },
  'all-equal': {
    aim: 'every amount is k; taking k for too much or too little',
    count: 10,
    make: (count, max, random) => {
      const capacity = random(Math.ceil(max / 2), max);
      return { capacity, amounts: new Float64Array(count).fill(capacity) };
    },
  },
  'k-one': {
    aim: 'k = 1, so nothing can be shared; zero portions, division',
    count: 10,
    make: (count, max, random) => {
      const amounts = new Float64Array(count).fill(1);
      amounts[random(0, count - 1)] = random(1, Math.min(max, 2));
      return { capacity: 1, amounts };
    },
  },
  'n-one': {
    aim: 'n = 1 whatever -n says, the amount near k; empty stacks',
    count: 1,
    make: (_, max, random) => {
      const capacity = random(1, max);
      const amount = random(Math.max(capacity - 1, 1), Math.min(capacity + 1, max));
      return { capacity, amounts: Float64Array.of(amount) };
    },
  },
} as const satisfies Record<string, Shape>;

/** k at a bound, and the amounts taking `levels` in turn. The seed plays no part. */
function corner(aim: string, capacity: Bound, ...levels: readonly Bound[]): Corner {
  return {
    aim,
    levels,
    count: 10,
    make: (count, max) => {
      const bounds = { min: 1, max };
      const amounts = new Float64Array(count).map(
        (_, index) => bounds[levels[index % levels.length]],
      );
      return { capacity: bounds[capacity], amounts };
    },
  };
}

/** The corners of the statement's bounds. */
export const CORNERS = {
  'min-k-max-a': corner('k = 1, the largest amounts; pouring before adding up', 'min', 'max'),
  'max-k-min-a': corner('the largest k, amounts of 1; n*k in too small a type', 'max', 'min'),
  'max-k-max-a': corner('k and every amount the largest; the longest numbers', 'max', 'max'),
  'min-k-min-a': corner('k and every amount 1; nothing to spare or to share', 'min', 'min'),
  'min-k-mixed': corner(
    'k = 1, amounts of 1 and the largest; endless topping up',
    'min',
    'min',
    'max',
  ),
  'max-k-mixed': corner(
    'the largest k, amounts of 1 and k; topping up a full one',
    'max',
    'min',
    'max',
  ),
};

/** The amounts from 1 to n, or as many as `max` allows, in some order. The seed plays no part. */
function ordered(
  aim: string,
  heavyShare: number,
  rankAt: (index: number, count: number) => number,
): Shape {
  return {
    aim,
    count: TASK_MAX_COUNT,
    make: (count, max) => {
      const top = Math.min(count, max);
      const amounts = new Float64Array(count).map((_, index) =>
        Math.ceil((rankAt(index, count) * top) / count),
      );
      return { capacity: top - Math.floor(heavyShare * top), amounts };
    },
  };
}

/** Enough that sorting only the heavy substances is slow too. More would lengthen the answer. */
const SOME_HEAVY = 0.15;

/** The orders on which a plain quicksort or search tree takes quadratic time. */
export const ORDERED_SHAPES = {
  rising: ordered(
    '1 to n, none over k; a first or last pivot, an unbalanced tree',
    0,
    (index) => index + 1,
  ),
  falling: ordered(
    'n to 1, some over k; the same, and insertion at the front',
    SOME_HEAVY,
    (index, count) => count - index,
  ),
  'organ-pipe': ordered(
    'odd amounts rising, then even ones falling; a middle pivot',
    SOME_HEAVY,
    (index, count) => Math.min(2 * index + 1, 2 * (count - index)),
  ),
};

/** As slow to read, solve and write as `tight`, in a file that zips to half the size. */
const round: Shape = {
  aim: 'as tight, in round numbers that zip well; slow code, a small buffer',
  count: TASK_MAX_COUNT,
  make: (count, max, random) => {
    // This leaves four figures before the zeros.
    const step = 10 ** Math.max(String(max).length - 5, 0);
    const steps = withLeastCapacity(drawn(count, () => random(1, Math.floor(max / step))));
    return {
      capacity: steps.capacity * step,
      amounts: steps.amounts.map((amount) => amount * step),
    };
  },
};

/** The longest answer and the widest totals that the bounds allow. A corner has the longest input. */
export const EXTREME_SHAPES = {
  'long-answer': {
    aim: 'a chain of portions near k/2, the longest answer; a small output buffer',
    count: TASK_MAX_COUNT,
    make: longAnswer,
  },
  'every-bit': {
    aim: 'an exact fit with the most room and excess; running totals in doubles',
    count: TASK_MAX_COUNT,
    make: everyBit,
  },
  'over-by-one': {
    aim: 'over by 1, with the heavy substances first; a balance or a mean in doubles',
    count: TASK_MAX_COUNT,
    make: overByOneAtPeak,
  },
} as const satisfies Record<string, Shape>;

/**
 * Only the first substance is light, so the usual solutions have no choice: each container takes the
 * last remainder, and is topped up from a substance of k + 1.
 */
function longAnswer(count: number, max: number): FlatInstance {
  const capacity = Math.max(max - 1, 1);
  const heavies = Math.min(count, capacity) - 1;
  const amounts = new Float64Array(count).fill(capacity).fill(capacity + 1, 1, heavies + 1);
  amounts[0] = Math.min(Math.max(Math.floor(capacity / 2), 1), capacity - heavies);
  return { capacity, amounts };
}

function everyBit(count: number, max: number, random: Random): FlatInstance {
  // An odd step sets the lowest bit. At 10^12 it is 100010001, whose multiples zip well.
  const step = Math.max(Math.floor(max / 9999), 1);
  const oddStep = step % 2 === 1 ? step : step - 1;
  const { capacity, amounts } = farFromCapacity(count, max, oddStep, random);
  return { capacity, amounts: shuffle(random, amounts) };
}

/** Round numbers add up exactly in doubles, so the 1 that joins the greatest excess is all that gets lost. */
function overByOneAtPeak(count: number, max: number, random: Random): FlatInstance {
  const step = Math.max(Math.floor(max / 10_000), 1);
  const { capacity, amounts } = farFromCapacity(count, max, step, random);
  const peak = Math.ceil(count / 2) - 1;
  amounts[peak] = Math.min(amounts[peak] + 1, max);
  return { capacity, amounts };
}

/** An exact fit in multiples of `step`: first half the substances far over k, then the rest as far under. */
function farFromCapacity(count: number, max: number, step: number, random: Random): FlatInstance {
  const stepsInCapacity = Math.ceil(Math.floor(max / step) / 2);
  const capacity = stepsInCapacity * step;
  const pairs = Math.floor(count / 2);
  const lights = drawn(pairs, () => step * random(1, Math.ceil(stepsInCapacity / 2)));
  const heavies = lights.map((light) => 2 * capacity - light);

  const amounts = new Float64Array(count).fill(capacity);
  amounts.set(heavies);
  amounts.set(lights, count - pairs);
  return { capacity, amounts };
}

/** `large` substances of the largest amount among amounts of 1, with the least k that fits. */
function crumbs(aim: string, large: number): Shape {
  return {
    aim,
    count: 10,
    make: (count, max, random) => {
      const amounts = new Float64Array(count).fill(1).fill(max, 0, large);
      return withLeastCapacity(shuffle(random, amounts));
    },
  };
}

/** A container with two crumbs in it wastes its room, which these tests cannot spare. */
export const CRUMB_SHAPES = {
  'one-large': crumbs('amounts of 1 and one of the largest; filling whole containers first', 1),
  'two-large': crumbs('amounts of 1 and two of the largest; a greedy choice of the wrong pair', 2),
};

export const SHAPES = {
  ...VARIED_SHAPES,
  ...CORNERS,
  ...ORDERED_SHAPES,
  round,
  ...EXTREME_SHAPES,
  ...CRUMB_SHAPES,
};

export type ShapeName = keyof typeof SHAPES;

/** All that it takes to make a test again. */
export interface Recipe {
  readonly shape: ShapeName;
  readonly count?: number;
  readonly seed: number;
  readonly maxAmount?: number;
}

/** A valid test of the task. O(n). */
export function generate({ shape, count, seed, maxAmount }: Recipe): FlatInstance {
  const { make, count: usualCount }: Shape = SHAPES[shape];
  return make(count ?? usualCount, maxAmount ?? TASK_MAX_AMOUNT, seeded(seed));
}

/** The instance of these amounts with the least capacity that fits them. */
export function withLeastCapacity(amounts: Float64Array): FlatInstance {
  return { capacity: Number(divideUp(sumOf(amounts), amounts.length)), amounts };
}

function drawn(count: number, draw: () => number): Float64Array {
  return new Float64Array(count).map(draw);
}

/**
 * Starts from full containers and pours between neighbours, keeping each amount from 1 to `max`.
 */
function exactFit(count: number, capacity: number, max: number, random: Random): FlatInstance {
  const amounts = new Float64Array(count).fill(capacity);
  for (let index = 1; index < count; index++) {
    const pair = amounts[index - 1] + amounts[index];
    amounts[index] = random(Math.max(pair - max, 1), Math.min(pair - 1, max));
    amounts[index - 1] = pair - amounts[index];
  }
  return { capacity, amounts: shuffle(random, amounts) };
}

function overByOne({ capacity, amounts }: FlatInstance, max: number): FlatInstance {
  const last = amounts.length - 1;
  amounts[last] = Math.min(amounts[last] + 1, max);
  return { capacity, amounts };
}
