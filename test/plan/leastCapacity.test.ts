// A count of containers with no capacity, and what is advised where a capacity is too small.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { EVERYDAY } from '../../bench/everyday.js';
import { seeded } from '../../src/judge/random.js';
import { dataOf } from '../../src/plan/formats/planData.js';
import { makePlan } from '../../src/plan/index.js';
import { packTableInSteps } from '../../src/plan/packTable.js';
import { fewestByBruteForce, fewestByPartitions, isPacking } from '../support/naive.js';
import { HARD } from '../support/run.js';

const MAX = Number.MAX_SAFE_INTEGER;

/** Each list is a class. */
const tableOf = (...classes) => ({
  keepApart: classes.length > 1,
  substances: classes.flatMap((amounts, index) =>
    Array.from(amounts, (amount) => ({ amount, class: classes.length > 1 ? `c${index}` : '' })),
  ),
});

const fewestOf = (classes, capacity) =>
  classes.reduce((count, amounts) => count + fewestByPartitions(capacity, amounts), 0);

function expectValid(plan, containers) {
  const placeOf = new Map(plan.substances.map(({ name }, place) => [name, place]));
  const poured = plan.containers.map(({ portions }) =>
    portions.map(({ substance, amount }) => ({ substance: placeOf.get(substance), amount })),
  );
  const amounts = plan.substances.map(({ amount }) => amount);
  expect(isPacking(Number(plan.capacity), amounts, poured)).toBe(true);
  expect(poured.length).toBeLessThanOrEqual(containers);
  for (const portions of poured) {
    const classes = portions.map(({ substance }) => plan.substances[substance].class);
    expect(new Set(classes).size).toBe(1);
  }
}

function expectLeast(classes, containers) {
  const { plan } = makePlan(tableOf(...classes), { containers });
  expectValid(plan, containers);
  expect(plan).toMatchObject({ capacityOptimal: true, capacityLowerBound: plan.capacity });
  const capacity = Number(plan.capacity);
  expect(plan.lowerBound).toBeLessThanOrEqual(fewestOf(classes, capacity));
  if (capacity > 1) expect(fewestOf(classes, capacity - 1)).toBeGreaterThan(containers);
}

describe('the least capacity', () => {
  test('is that of a search of every way to pour', () => {
    const amounts = fc.array(fc.integer({ min: 1, max: 6 }), { minLength: 1, maxLength: 6 });
    fc.assert(
      fc.property(amounts, fc.nat(3), (amounts, spare) => {
        const containers = Math.ceil(amounts.length / 2) + spare;
        let least = 1;
        while (fewestByBruteForce(least, amounts) > containers) least++;
        expect(makePlan(tableOf(amounts), { containers }).plan.capacity).toBe(String(least));
      }),
    );
  });

  test.each([20, 2500, 1e15])('is that of every partition, for classes of up to %d each', (max) => {
    const amounts = fc.array(fc.integer({ min: 1, max }), { minLength: 1, maxLength: 9 });
    const classes = fc.array(amounts, { minLength: 1, maxLength: 4 });
    fc.assert(
      fc.property(classes, fc.nat(8), (classes, spare) => {
        const fewest = classes.reduce((count, { length }) => count + Math.ceil(length / 2), 0);
        expectLeast(classes, fewest + spare);
      }),
      { numRuns: 100 },
    );
  });

  test.each([1, 2, 3, 4])('is that of every partition, for two classes of 14: seed %d', (seed) => {
    const random = seeded(seed);
    const classes = [1, 2].map(() => Array.from({ length: 14 }, () => random(1, 1e9)));
    expectLeast(classes, 15 + seed);
  });

  test('is proven for classes of 20, though that takes more than the usual work', () => {
    const random = seeded(3);
    const classes = [1, 2, 3].map(() => Array.from({ length: 20 }, () => random(1, 1e11)));
    const { plan } = makePlan(tableOf(...classes), { containers: 38 });
    expectValid(plan, 38);
    expect(plan.capacityOptimal).toBe(true);
  });

  test.each(Object.keys(EVERYDAY))('of a longer list plans again when it is given: %s', (shape) => {
    const table = tableOf(EVERYDAY[shape](40, seeded(2)).amounts);
    const { plan } = makePlan(table, { containers: 26 });
    expectValid(plan, 26);
    const statusAt = (capacity) => makePlan(table, { capacity, containers: 26 }).status;
    expect(statusAt(plan.capacity)).toBe('packed');
    expect(statusAt(plan.capacityLowerBound - 1)).toBe('impossible');
  });

  test('keeps the plan of its best trial, wherever it is stopped', () => {
    const table = tableOf(EVERYDAY['log-normal'](40, seeded(18)).amounts);
    for (const reports of [1, 2, 4, 8, 16]) {
      const work = packTableInSteps(table, { containers: 24 }, []);
      for (let report = 0; report < reports; report++) work.next();
      const { value: named } = work.next(true);
      expectValid(dataOf(named, []), 24);
    }
  });

  test('heeds what is kept alone, and gives an amount of 0 no container', () => {
    const table = tableOf([9, 1, 0, 5, 5]);
    expect(makePlan(table, { containers: 3 }).plan.capacity).toBe('7');
    const keepAlone = 'Substance 2';
    expect(makePlan(table, { containers: 3, keepAlone }).plan.capacity).toBe('10');
    expect(makePlan(table, { containers: 2 }).plan.capacity).toBe('10');
  });

  test('may be as large as can be held, and is refused past that', () => {
    expect(makePlan(tableOf([MAX - 1, 1]), { containers: 1 }).plan.capacity).toBe(String(MAX));
    for (const amounts of [
      [MAX, 1],
      [MAX, MAX],
      [MAX, 1, 1, 1],
    ]) {
      const containers = amounts.length / 2;
      expect(() => makePlan(tableOf(amounts), { containers })).toThrow('cannot be held exactly');
    }
  });
});

test.each([
  [[[1, 2, 3, 4, 5, 6]], 2, 'container, at least 3 are needed; 3 containers would do'],
  [[[1], [2], [3, 0]], 2, 'the classes kept apart, at least 3 are needed; 3 containers would do'],
  [[[1]], 0, 'container, at least 1 is needed; 1 container would do'],
])('%j fit in %d containers of no capacity', (classes, containers, why) => {
  const { status, message } = makePlan(tableOf(...classes), { containers });
  expect(status).toBe('impossible');
  expect(message).toContain(`does not fit in ${containers} containers of any capacity: `);
  expect(message).toContain(why);
});

describe('where a capacity is too small', () => {
  const advised = (table, options) =>
    makePlan(table, options).message.match(/a capacity of (\d+)/)?.[1];

  test('a capacity that would do is advised for any count, and with classes', () => {
    expect(advised(tableOf([1, 2, 3, 4, 5, 6]), { capacity: 4, containers: 4 })).toBe('6');
    expect(advised(tableOf([1, 1], [9]), { capacity: 4, containers: 3 })).toBe('5');
  });

  test('none is advised if none can do, or be held', () => {
    expect(advised(tableOf([1, 1], [9]), { capacity: 4, containers: 1 })).toBeUndefined();
    expect(advised(tableOf([MAX, 1]), { capacity: 4, containers: 1 })).toBeUndefined();
  });

  test('its bound is above the capacity that was given, even with no time to search', () => {
    const options = { capacity: 960, containers: 16, timeLimitSeconds: 0 };
    expect(makePlan(tableOf(HARD.amounts), options).message).toMatch(
      /\(at least 96[12] is needed\) would do$/,
    );
  });

  test('the advice gives a plan, though a lucky trial found a slightly smaller capacity', () => {
    const random = seeded(62);
    const table = tableOf(Array.from({ length: 40 }, () => random(1, 1e11)));
    const capacity = advised(table, { capacity: 5e10, containers: 32 });
    expect(makePlan(table, { capacity, containers: 32 }).status).toBe('packed');
  });
});
