import fc from 'fast-check';
import loadHighs from 'highs';
import { expect, test } from 'vitest';
import { EVERYDAY, WHOLE_AMOUNTS } from '../../bench/everyday.js';
import { partitionExactly } from '../../src/search/exact.js';
import { FULL_WEIGHT, PathPricing } from '../../src/search/lp/pricing.js';
import { Dive } from '../../src/search/lp/dive.js';
import { finestGrid, gridForDive, interpolate, MAX_DEPTH } from '../../src/search/lp/grid.js';
import { KnapsackPricing } from '../../src/search/lp/knapsackPricing.js';
import { Relaxation } from '../../src/search/lp/relaxation.js';
import { Rounding } from '../../src/search/lp/rounding.js';
import { PartitionBuilder } from '../../src/search/partitionBuilder.js';
import { Simplex } from '../../src/search/lp/simplex.js';
import { packGroups } from '../../src/search/packGroups.js';
import { SearchDriver } from '../../src/search/search.js';
import { Xorshift } from '../../src/search/xorshift.js';
import { InstanceSearch } from '../../src/search/instanceSearch.js';
import { Slacks } from '../../src/search/slacks.js';
import { collect } from '../../src/core/packing.js';
import { weigh } from '../../src/core/volume.js';
import { pack, packFewest } from '../../src/index.js';
import { seeded } from '../../src/judge/random.js';
import { finish } from '../support/finish.js';
import { expectPacking, isPacking, sum } from '../support/naive.js';

const between = (min, max) => fc.noBias(fc.integer({ min, max }));

test('the simplex reaches the optimum of HiGHS, with columns added on the way', async () => {
  const highs = await loadHighs();
  const programs = between(1, 25).chain((size) => {
    const list = (value) => fc.array(value, { minLength: size, maxLength: size });
    const entries = list(fc.constantFrom(0, 0, 0, 1, 1, 2, 0.35)).filter((column) =>
      column.some(Boolean),
    );
    return fc.tuple(
      list(between(0, 9)),
      fc.array(fc.record({ gain: between(1, 3), entries }), {
        minLength: 1,
        maxLength: 60,
        size: 'max',
      }),
    );
  });
  fc.assert(
    fc.property(programs, ([limits, columns]) => {
      const simplex = new Simplex(limits);
      const full = columns.map((column) => ({ ...column, rows: [...limits.keys()] }));
      for (const some of [full.slice(0, 9), full]) finish(simplex.optimise(some));
      const terms = (factor) =>
        columns.map((column, index) => `${factor(column)} x${index}`).join(' + ');
      const rows = limits.map(
        (limit, row) => `${terms(({ entries }) => entries[row])} <= ${limit}`,
      );
      const { ObjectiveValue } = highs.solve(
        `Maximize\n${terms(({ gain }) => gain)}\nSubject To\n${rows.join('\n')}\nEnd`,
      );
      expect(simplex.gain).toBeCloseTo(ObjectiveValue, 3);
      expect(limits.reduce((all, limit, row) => all + limit * simplex.prices[row], 0)).toBeCloseTo(
        ObjectiveValue,
        3,
      );
    }),
    { numRuns: 150 },
  );
});

test('no group is cheaper than the pricing says, however many heavy members it has', () => {
  const slacks = fc.uniqueArray(between(-9, 8).filter(Boolean), {
    minLength: 1,
    maxLength: 4,
    size: 'max',
  });
  const weights = fc.array(fc.constantFrom(0, 1, 2, 5, 11), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(slacks, weights, between(0, 4), between(9, 14), (given, weight, perStep, need) => {
      given.sort((a, b) => a - b);
      /** Every group with up to 14 of each kind. */
      const cheapest = (kind, slack, cost) => {
        if (kind === given.length) return slack >= need ? cost + perStep * slack : FULL_WEIGHT;
        return Math.min(
          ...Array.from({ length: 15 }, (_, count) =>
            cheapest(kind + 1, slack + count * given[kind], cost + count * weight[kind]),
          ),
        );
      };
      const pricing = new PathPricing({ points: Int32Array.from(given), need });
      expect(finish(pricing.leastCost({ weights: Float64Array.from(weight), perStep }))).toBe(
        cheapest(0, 0, 0),
      );
    }),
  );
});

test('with no heavy member, the pricing finds the cheapest group that the counts allow', () => {
  const rows = fc.uniqueArray(fc.tuple(between(0, 12), between(1, 4), between(0, 11)), {
    selector: ([point]) => point,
    minLength: 1,
    maxLength: 5,
    size: 'max',
  });
  const kinds = fc.constantFrom('exact', 'interpolated');
  fc.assert(
    fc.property(rows, between(0, 4), between(12, 16), kinds, (rows, perStep, need, kind) => {
      rows.sort(([a], [b]) => a - b);
      const cheapest = (row, slack, cost) => {
        if (slack >= need) return cost + perStep * slack;
        if (row < 0) return FULL_WEIGHT;
        const [point, count, weight] = rows[row];
        const most = kind === 'exact' ? count : Math.ceil(need / (point || need));
        return Math.min(
          ...Array.from({ length: most + 1 }, (_, taken) =>
            cheapest(row - 1, slack + taken * point, cost + taken * weight),
          ),
        );
      };
      const points = Int32Array.from(rows, ([point]) => point);
      const counts = rows.map(([, count]) => BigInt(count));
      const pricing = new KnapsackPricing({ kind, points, counts, capacity: 1n, need });
      const weights = Float64Array.from(rows, ([, , weight]) => weight);
      const least = finish(pricing.leastCost({ weights, perStep }));
      expect(least).toBe(cheapest(rows.length - 1, 0, 0));

      const costs = Array.from(pricing.cheapPatterns(), (members) => {
        expect(sum(members.map((row) => points[row]))).toBeGreaterThanOrEqual(need);
        return Number(sum(members.map((row) => weights[row] + perStep * points[row])));
      });
      expect(Math.min(FULL_WEIGHT, ...costs)).toBe(least);
    }),
    { numRuns: 2000 },
  );
});

test('to dive on, few sizes of a large capacity each keep a point, and are rounded down', () => {
  expect(gridForDive(Float64Array.of(333_333, 333_333, 500_001), 1e6 + 3, 70)).toMatchObject({
    kind: 'rounded down',
    need: 2048,
    points: Int32Array.of(682, 1023),
    slacks: Float64Array.of(333_333, 500_001),
  });
});

/** Small instances with a group, and the most groups that each has. */
function* smallInstances(count, capacityOf) {
  const random = seeded(1);
  while (count > 0) {
    const capacity = capacityOf(random);
    const most = Math.min(Math.floor(capacity * [0.7, 1, 1.3, 3][random(0, 3)]), 2 ** 53 - 1);
    const amounts = new Float64Array(random(3, 11)).map(() =>
      random(1, random(0, 1) ? most : capacity),
    );
    if (sum(amounts) > BigInt(amounts.length - 1) * BigInt(capacity)) continue;
    const instance = weigh({ capacity, amounts });
    const slacks = new Slacks(instance);
    yield { instance, slacks, groups: finish(partitionExactly(slacks)).groups };
    count--;
  }
}

function solved(grid, earlier = undefined) {
  const relaxation = new Relaxation(grid, earlier);
  finish(relaxation.solve());
  return relaxation;
}

test('on thousands of small instances the bound holds, the dive packs, and both are mostly exact', () => {
  const capacityOf = (random) =>
    random(1, 30) === 1 ? [1e12, 2 ** 51][random(0, 1)] : random(5, 60);
  const options = { goal: 0, isRandom: false, random: new Xorshift() };
  let tightBounds = 0;
  let bestDives = 0;
  for (const { instance, slacks, groups } of smallInstances(3000, capacityOf)) {
    const { capacity, amounts } = instance;
    const relaxation = solved(finestGrid(slacks.values, capacity, 70));
    expect(relaxation.mostGroups()).toBeGreaterThanOrEqual(groups);

    const dive = new Dive(slacks, {
      ...options,
      gridOf: (rest) => gridForDive(rest, capacity, 70),
    });
    finish(dive.run(relaxation));
    const partition = dive.builder.toPartition();
    const containers = amounts.length - partition.groups;
    const packing = collect(packGroups(instance, slacks, partition, containers), containers);
    expect(isPacking(capacity, amounts, packing)).toBe(true);
    tightBounds += Number(relaxation.mostGroups() === groups);
    bestDives += Number(partition.groups === groups);
  }
  expect(Math.min(tightBounds, bestDives)).toBeGreaterThan(0.97 * 3000);
});

test('the bound holds on every grid, however coarse, and from the prices of any other', () => {
  const capacityOf = (random) => [random(5, 60), 1e12, 2 ** 53 - 1][random(0, 2)];
  for (const { instance, slacks, groups } of smallInstances(500, capacityOf)) {
    let relaxation;
    for (const need of [1, 2, 3, 7, 24]) {
      const grid = interpolate(slacks.values, BigInt(instance.capacity), need);
      relaxation = solved({ ...grid, kind: 'interpolated' }, relaxation);
      expect(relaxation.mostGroups()).toBeGreaterThanOrEqual(groups);
    }
  }
});

test('a slack counts for its two points by its distance from each', () => {
  expect(interpolate(Float64Array.of(-13, 25, 30, 50), 100n, 4)).toEqual({
    need: 4,
    capacity: 100n,
    points: Int32Array.of(-1, 0, 1, 2),
    slacks: Float64Array.of(-25, 0, 25, 50),
    counts: [52n, 48n, 180n, 120n],
    total: 4n * 92n,
  });
});

test('a very heavy substance is cut into pieces with the same slack in all', () => {
  const deep = -MAX_DEPTH * 100;
  expect(interpolate(Float64Array.of(2 * deep - 30, deep - 30, deep, 90), 100n, 2)).toEqual({
    need: 2,
    capacity: 100n,
    points: Int32Array.of(-2 * MAX_DEPTH, -1, 0, 1, 2),
    slacks: Float64Array.of(deep, -50, 0, 50, 100),
    counts: [400n, 120n, 180n, 20n, 80n],
    total: 2n * BigInt(4 * deep + 30),
  });
});

test('slacks with a common divisor lie on an exact grid, whose capacity is rounded up', () => {
  expect(finestGrid(Float64Array.of(-3e9, 6e9, 6e9), 1e10, 70)).toMatchObject({
    need: 4,
    points: Int32Array.of(-1, 2),
    kind: 'exact',
  });
});

test('a template whose heavy members need more than 2^53 makes no group by rounding', () => {
  const capacity = 2 ** 52;
  const large = capacity - 1;
  // These five fall short of a group by 1, which a sum in doubles would lose.
  const members = [-large, -2, 2, large, large];
  const amounts = Float64Array.from([...members, large, large], (slack) => capacity - slack);
  const builder = new PartitionBuilder(new Slacks(weigh({ capacity, amounts })));
  const relaxation = {
    grid: { kind: 'exact', points: [-1, -1, 1], slacks: [-large, -2, 2] },
    found: 1,
    countsAbove: () => [],
    priceOf: () => 0,
    solution: () => [{ pattern: { members: [0, 1, 2] }, value: 1 }],
  };
  finish(
    new Rounding(builder, relaxation, builder.slacks.values, new Xorshift()).makeGroups([], false),
  );
  expect(builder.count).toBe(0);
});

test.each(Object.keys(WHOLE_AMOUNTS))('is within 2 of its bound on 1,000 of %s', (shape) => {
  const instance = WHOLE_AMOUNTS[shape](1000, seeded(2));
  const result = packFewest(instance);
  expectPacking(result, instance.capacity, instance.amounts, result.packing.length);
  expect(result.packing.length - result.lowerBound).toBeLessThanOrEqual(2);
});

test.each(Object.keys(EVERYDAY))('proves its count on lists of %s', (shape) => {
  for (const [count, seed] of [
    [30, 1],
    [100, 2],
    [100, 3],
    [500, 4],
  ]) {
    const instance = EVERYDAY[shape](count, seeded(seed));
    const result = packFewest(instance);
    expectPacking(result, instance.capacity, instance.amounts, result.lowerBound);
    expect(pack({ ...instance, containers: result.lowerBound - 1 }).status).toBe('impossible');
  }
});

test('a second question goes on from where the first left off', () => {
  const reports = [];
  const instance = weigh(EVERYDAY['log-normal'](500, seeded(13)));
  const search = new InstanceSearch(instance);
  const driver = new SearchDriver({ onProgress: (progress) => reports.push(progress) });
  const containers = search.lowerBound;
  driver.run(search, containers);
  expect(search.outcomeFor(containers).status).toBe('impossible');
  driver.run(search);
  const gaps = reports.map(({ best, lowerBound }) => best - lowerBound);
  expect(gaps).toEqual(gaps.toSorted((a, b) => b - a));
  expect(search.lowerBound).toBeGreaterThan(reports[0].lowerBound);
  expect(search.best).toBeLessThan(reports[0].best);
});
