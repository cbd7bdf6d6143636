// The clock here moves on at every look, so no test depends on how fast the machine is.
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { weigh } from '../../src/core/volume.js';
import { pack, packFewest } from '../../src/index.js';
import { seeded } from '../../src/judge/random.js';
import { ClassSearch } from '../../src/plan/classSearch.js';
import { makePlan } from '../../src/plan/index.js';
import { Budget, DEFAULT_WORK } from '../../src/search/budget.js';
import { PartitionSearch } from '../../src/search/partitionSearch.js';
import { SearchDriver } from '../../src/search/search.js';
import { HARD } from '../support/run.js';

/** Records each step of every search. With `msPerStep`, the clock moves on by that with each. */
function watchSteps(msPerStep = 0) {
  const watched = { now: 0, work: 0, steps: 0, searches: new Set() };
  const { step } = PartitionSearch.prototype;
  vi.spyOn(performance, 'now').mockImplementation(() => watched.now);
  vi.spyOn(PartitionSearch.prototype, 'step').mockImplementation(function () {
    const work = step.call(this);
    watched.now += msPerStep;
    watched.work += work;
    watched.steps++;
    watched.searches.add(this);
    return work;
  });
  onTestFinished(() => vi.restoreAllMocks());
  return watched;
}

/** 20 amounts on which only the exact search closes the gap. */
const HARD_SMALL = [
  956, 944, 814, 616, 690, 106, 375, 460, 479, 736, 268, 87, 747, 206, 6, 639, 748, 697, 822, 80,
];

const tableOf = (amounts, classes = 1) => ({
  keepApart: true,
  substances: Array.from({ length: classes }).flatMap((_, index) =>
    amounts.map((amount) => ({ amount, class: `c${index}` })),
  ),
});

test.each([
  ['one class', tableOf(HARD.amounts), {}],
  ['many classes', tableOf(HARD.amounts, 30), {}],
  ['many small classes', tableOf(HARD_SMALL, 30), {}],
  ['a count that stays undecided', tableOf(HARD.amounts), { containers: 16 }],
])('a plan of %s searches until its time limit, and no longer', (_, table, options) => {
  const watched = watchSteps(10);
  makePlan(table, { capacity: 1000, timeLimitSeconds: 1, ...options });
  expect(watched.now).toBe(1000);
});

describe('the search for the least capacity', () => {
  test.each([
    ['one class', tableOf(HARD.amounts), 16],
    ['many small classes', tableOf(HARD_SMALL, 30), 340],
  ])('of %s has one time limit for all its trials', (_, table, containers) => {
    const watched = watchSteps(10);
    const { plan } = makePlan(table, { containers, timeLimitSeconds: 1 });
    expect(plan.capacityOptimal).toBe(false);
    expect(watched.now).toBeGreaterThan(500);
    expect(watched.now).toBeLessThanOrEqual(1000);
  });

  test('has one amount of work for all its trials, and reports a range that shrinks', () => {
    const watched = watchSteps();
    const ranges = [];
    const onProgress = ({ capacityRange }) => capacityRange && ranges.push(capacityRange);
    makePlan(tableOf(HARD.amounts), { containers: 16, onProgress });
    expect(watched.searches.size).toBeGreaterThan(3);
    expect(watched.work).toBeLessThan(DEFAULT_WORK / 16);
    const widths = ranges.map(({ best, lowerBound }) => best - lowerBound);
    expect(widths).toEqual(widths.toSorted((one, other) => other - one));
    expect(widths.at(-1)).toBeLessThan(widths[0]);
  });

  test('searches a class again if its turn at a smaller capacity ended unproven', () => {
    const amounts = Float64Array.from(HARD_SMALL);
    const searchAt = (capacity, around) =>
      new ClassSearch({ capacity, amounts }, new Int32Array(20), around);
    const below = searchAt(998);
    Array.from(below.steps(Budget.of({}, 0), true));
    const above = searchAt(1000);
    new SearchDriver({}).run(above);
    expect([below.lowerBound, below.best]).toEqual([above.best - 1, above.best]);

    const between = searchAt(999, { below, above });
    new SearchDriver({}).run(between);
    expect(between.lowerBound).toBe(above.best);
  });

  test('needs no time from n − 1 containers on', () => {
    const { plan } = makePlan(tableOf(HARD.amounts), { containers: 29, timeLimitSeconds: 0 });
    const total = HARD.amounts.reduce((sum, amount) => sum + amount);
    expect(plan).toMatchObject({ capacity: String(Math.ceil(total / 29)), capacityOptimal: true });
  });
});

test('with a time limit, every class gets its turn', () => {
  const watched = watchSteps(10);
  makePlan(tableOf(HARD.amounts, 30), { capacity: 1000, timeLimitSeconds: 1 });
  expect(watched.searches.size).toBe(30);
});

test('a remark on the fewest gets little work, and none past the limit', () => {
  const random = seeded(1);
  const table = tableOf(Array.from({ length: 1000 }, () => random(1, 2500)));
  const options = { capacity: 2500, containers: 1000 };
  const watched = watchSteps(1);
  makePlan(table, { ...options, timeLimitSeconds: 0.005 });
  expect(watched.steps).toBe(5);
  makePlan(table, { ...options, timeLimitSeconds: 1e6 });
  expect(watched.work).toBeLessThan(DEFAULT_WORK / 8);
});

test('without a time limit, the classes share one amount of work and are then released', () => {
  const amounts = Float64Array.from({ length: 100 * 30 }, (_, index) => HARD.amounts[index % 30]);
  const classOf = Int32Array.from(amounts, (_, index) => Math.floor(index / 30));
  const watched = watchSteps();
  new SearchDriver({}, 2e6).run(new ClassSearch(weigh({ capacity: 1000, amounts }), classOf));
  expect(watched.work).toBeLessThan(2.1e6);
  expect([...watched.searches].filter(({ steps, relaxation }) => steps || relaxation)).toEqual([]);
});

test('a search that gains nothing stops early, unless it has been given time', () => {
  const watched = watchSteps(1);
  packFewest(HARD);
  expect(watched.work).toBeLessThan(DEFAULT_WORK / 8);
  const { steps } = watched;
  packFewest({ ...HARD, timeLimitSeconds: (steps + 50) / 1000 });
  expect(watched.steps - steps).toBeGreaterThanOrEqual(steps + 50);
});

describe('a list of 100,000 that is within two containers of its bound', () => {
  const longList = (capacity) => {
    const random = seeded(1);
    return { capacity, amounts: Array.from({ length: 100_000 }, () => random(1, 1.2 * capacity)) };
  };

  test('gets its first dive', () => {
    expect(packFewest(longList(250)).optimal).toBe(true);
  });

  test('is then left, unless a count depends on it', () => {
    const list = longList(2500);
    const watched = watchSteps();
    const { packing, lowerBound } = packFewest(list);
    expect(packing.length - lowerBound).toBe(2);
    expect(watched.work).toBeLessThan(DEFAULT_WORK / 8 + 100_000);
    expect(pack({ ...list, containers: packing.length - 1 }).status).toBe('packed');
  });
});

test('a lone list of up to 20 is settled whatever the limit', () => {
  const options = { capacity: 1000, timeLimitSeconds: 0 };
  expect(packFewest({ ...options, amounts: HARD_SMALL }).optimal).toBe(true);
  expect(makePlan(tableOf(HARD_SMALL), options).plan.optimal).toBe(true);
});

test('the search for few portions stops soon after the time limit', () => {
  const random = seeded(1);
  const table = tableOf(Array.from({ length: 100 }, () => random(1, 200)));
  const portionsWithin = (timeLimitSeconds) =>
    makePlan(table, { capacity: 100, containers: 110, timeLimitSeconds }).plan.portions;
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 1000));
  onTestFinished(() => vi.restoreAllMocks());
  expect(portionsWithin(0.001)).toBeGreaterThan(portionsWithin(1e6));
});
