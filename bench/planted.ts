// Instances with a known optimum: groups whose slack is exactly the capacity, shuffled.
import { type Random, seeded, shuffle } from '../src/judge/random.js';

const CAPACITY = 1000;

/** `drawGroup` gives all the slacks of a group but the last, which must fall within `lastRange`. */
function planted(
  count: number,
  seed: number,
  drawGroup: (random: Random) => number[],
  [least, most]: [number, number],
  capacity = CAPACITY,
) {
  const random = seeded(seed);
  const slacks: number[] = [];
  let groups = 0;
  while (slacks.length < count) {
    const others = drawGroup(random);
    const last = others.reduce((need, slack) => need - slack, capacity);
    const left = count - slacks.length - others.length - 1;
    if (last < least || last > most || left < 0 || left === 1) continue;
    slacks.push(...others, last);
    groups++;
  }
  const amounts = shuffle(
    random,
    Float64Array.from(slacks, (slack) => capacity - slack),
  );
  return { capacity, amounts, optimum: count - groups };
}

/** Threes of slacks from 250 to 499. `count` is a multiple of 3. */
export function plantedTriples(count: number, seed: number) {
  return planted(count, seed, (random) => [random(250, 499), random(250, 499)], [250, 499]);
}

/** Threes with one slack over half of a large capacity, so that few other threes add up to it. */
export function plantedSparseTriples(count: number, seed: number) {
  const drawGroup = (random: Random): number[] => [random(1251, 2250), random(20, 600)];
  return planted(count, seed, drawGroup, [20, 1250], 2500);
}

/** Groups of 2 to 6. Of those with three or more, a third have an amount above the capacity. */
export function plantedGroups(count: number, seed: number) {
  const drawGroup = (random: Random): number[] => {
    const size = random(2, 6);
    const heavy = size > 2 && random(1, 3) === 1 ? [-random(1, 800)] : [];
    const share = Math.min(Math.floor((2 * (CAPACITY - (heavy[0] ?? 0))) / size), CAPACITY - 1);
    return [...heavy, ...Array.from({ length: size - 1 - heavy.length }, () => random(1, share))];
  };
  return planted(count, seed, drawGroup, [1, CAPACITY - 1]);
}

/** Groups of 4 to 6 in containers of 10^12, whose slacks lie on no grid. Some members are heavy. */
export function plantedFineGroups(groups: number, seed: number) {
  const capacity = 1e12;
  const random = seeded(seed);
  const slacks: number[] = [];
  for (let planted = 0; planted < groups;) {
    const heavy = random(0, 1) ? [-random(1, 2 * capacity)] : [];
    const lights = Array.from({ length: random(3, 5) - heavy.length }, () =>
      random(1, capacity - 1),
    );
    const last = [...heavy, ...lights].reduce((need, slack) => need - slack, capacity);
    if (last < 1 || last >= capacity) continue;
    slacks.push(...heavy, ...lights, last);
    planted++;
  }
  const amounts = shuffle(
    random,
    Float64Array.from(slacks, (slack) => capacity - slack),
  );
  return { capacity, amounts, optimum: amounts.length - groups };
}

/**
 * Few kinds of group, many of each, for a large capacity. The slacks lie on no grid, and each group
 * only just reaches the capacity.
 */
export function plantedFewSizes(capacity: number, seed: number) {
  const random = seeded(seed);
  const slacks: number[] = [];
  let groups = 0;
  for (let kinds = random(2, 4); kinds > 0; kinds--) {
    const size = random(2, 5);
    const share = Math.floor(capacity / size);
    const spread = random(0, 1) ? 1 : Math.floor(share / 5);
    const others = Array.from({ length: size - 1 }, () => share + random(-spread, spread));
    const last = others.reduce((need, slack) => need - slack, capacity);
    for (let copies = random(3, 6); copies > 0; copies--) {
      slacks.push(...others, last);
      groups++;
    }
  }
  const amounts = Float64Array.from(slacks, (slack) => capacity - slack);
  return { capacity, amounts, optimum: amounts.length - groups };
}
