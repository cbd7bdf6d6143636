// Seeded lists like those that people plan, and like those published for bin covering.
import { type Random, seeded } from '../src/judge/random.js';

function list(capacity: number, count: number, draw: () => number) {
  return { capacity, amounts: new Float64Array(count).map(draw) };
}

/** The sum of twelve uniform numbers is close to normal, and needs no function that may differ. */
function normal(random: Random): number {
  return Array.from({ length: 12 }, () => random(0, 1e6) / 1e6).reduce((a, b) => a + b) - 6;
}

export const EVERYDAY = {
  'multiples of 50': (count: number, random: Random) => list(2500, count, () => 50 * random(1, 50)),
  'log-normal': (count: number, random: Random) =>
    list(2500, count, () => 25 * Math.max(Math.round(44 * Math.exp(0.8 * normal(random))), 1)),
  'uniform in 1..1000': (count: number, random: Random) => list(1000, count, () => random(1, 1000)),
  'seven stock sizes': (count: number, random: Random) => {
    const sizes = [...Array.from({ length: 6 }, () => random(100, 2400)), random(2600, 4000)];
    return list(2500, count, () => sizes[random(0, 6)]);
  },
};

/** Whole millilitres, with far more distinct slacks than a grid has points. */
export const WHOLE_AMOUNTS = {
  'uniform in 1..2500': (count: number, random: Random) => list(2500, count, () => random(1, 2500)),
  'whole log-normal': (count: number, random: Random) =>
    list(2500, count, () => Math.max(Math.round(1100 * Math.exp(0.8 * normal(random))), 1)),
};

/** 200 to 500 distinct slacks from 0.1k to 0.75k, with 1 to 100 substances of each. */
export function manyOfEach(seed: number) {
  const random = seeded(seed);
  const capacity = 1000 * random(10, 50);
  const slacks = new Set<number>();
  for (const count = random(200, 500); slacks.size < count;)
    slacks.add(random(0.1 * capacity, 0.75 * capacity));
  const amounts = [...slacks].flatMap((slack) =>
    Array<number>(random(1, 100)).fill(capacity - slack),
  );
  return { capacity, amounts: Float64Array.from(amounts) };
}

/** 125 distinct slacks from 2k/15 to 2k/3, with 1 to 20 of each, and a k that no grid can have. */
export function fewSizesLargeCapacity(seed: number) {
  const random = seeded(seed);
  const capacity = 1_500_000;
  const amounts = Array.from({ length: 125 }, () => capacity - random(200_000, 1_000_000)).flatMap(
    (amount) => Array<number>(random(1, 20)).fill(amount),
  );
  return { capacity, amounts: Float64Array.from(amounts) };
}

/** 250 amounts, of which one in thirty is up to five times the capacity. */
export function fewVeryHeavy(seed: number) {
  const random = seeded(seed);
  return list(750, 250, () => (random(1, 30) === 1 ? random(751, 3750) : random(1, 750)));
}

/** So long that a gap of a few containers is slight, yet with few enough sizes to close it. */
export function longAndCoarse(seed: number) {
  const random = seeded(seed);
  return list(100, 200_000, () => random(1, 100));
}
