import fc from 'fast-check';
import loadHighs from 'highs';
import { expect, test } from 'vitest';
import { EVERYDAY } from '../../bench/everyday.js';
import { partitionExactly } from '../../src/search/exact.js';
import { Pricing, FULL_WEIGHT } from '../../src/search/lp/pricing.js';
import { dive } from '../../src/search/lp/dive.js';
import { kindsOf } from '../../src/search/lp/grid.js';
import { Relaxation } from '../../src/search/lp/relaxation.js';
import { Simplex } from '../../src/search/lp/simplex.js';
import { packGroups } from '../../src/search/packGroups.js';
import { Search } from '../../src/search/search.js';
import { Slacks } from '../../src/search/slacks.js';
import { collect } from '../../src/core/packing.js';
import { weigh } from '../../src/core/volume.js';
import { pack, packFewest } from '../../src/index.js';
import { seeded } from '../../src/judge/random.js';
import { expectPacking, isPacking, sum } from '../support/naive.js';

const between = (min, max) => fc.noBias(fc.integer({ min, max }));

/** Runs a generator to its end, and gives what it returns. */
function finish(generator) {
  for (;;) {
    const { done, value } = generator.next();
    if (done) return value;
  }
}

test('the simplex reaches the optimum of HiGHS, with columns added on the way', async () => {
  const highs = await loadHighs();
  const programmes = between(1, 25).chain((size) => {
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
    fc.property(programmes, ([limits, columns]) => {
      const simplex = new Simplex(limits);
      for (const half of [columns.slice(0, 9), columns.slice(9)]) {
        simplex.columns.push(...half.map((column) => ({ ...column, rows: [...limits.keys()] })));
        while (simplex.step());
      }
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
      const pricing = new Pricing({ kinds: given.map((slack) => ({ slack })), need });
      expect(finish(pricing.search(Float64Array.from(weight), perStep))).toBe(cheapest(0, 0, 0));
    }),
  );
});

test('on thousands of small instances the bound holds, the dive packs, and both are mostly exact', () => {
  const random = seeded(1);
  let [count, tightBounds, bestDives] = [0, 0, 0];
  while (count < 3000) {
    const capacity = count % 30 === 0 ? [1e12, 2 ** 51][random(0, 1)] : random(5, 60);
    const most = Math.floor(capacity * [0.7, 1, 1.3, 3][random(0, 3)]);
    const amounts = new Float64Array(random(3, 11)).map(() =>
      random(1, random(0, 1) ? most : capacity),
    );
    if (sum(amounts) > BigInt(amounts.length - 1) * BigInt(capacity)) continue;
    const instance = weigh({ capacity, amounts });
    const slacks = new Slacks(instance);
    const { groups } = partitionExactly(slacks);
    const [above, below] = [true, false].map(
      (up) => new Relaxation(kindsOf(slacks.values, capacity, up)),
    );
    for (const relaxation of [above, below]) finish(relaxation.solve());
    expect(above.bound).toBeGreaterThanOrEqual(groups);

    const partition = finish(dive(slacks, below)).toPartition();
    const containers = amounts.length - partition.groups;
    expect(
      isPacking(
        capacity,
        amounts,
        collect(packGroups(instance, slacks, partition, containers), containers),
      ),
    ).toBe(true);
    count++;
    tightBounds += Number(above.bound < groups + 1);
    bestDives += Number(partition.groups === groups);
  }
  expect(Math.min(tightBounds, bestDives)).toBeGreaterThan(0.97 * count);
});

test('on a grid, slacks round up for the bound and down for the packing', () => {
  const values = Float64Array.from({ length: 2000 }, (_, rank) => 1_000_003 * (rank - 400) + 1);
  const [up, down] = [true, false].map((isUp) => kindsOf(values, 2e9, isUp));
  const step = 2e9 / up.need;
  expect(up.kinds.length).toBeLessThanOrEqual(600);
  expect(up.kinds.every(({ slack, greatest }) => slack + 1 > greatest / step)).toBe(true);
  expect(up.total - down.total).toBe(2000n);
  expect(kindsOf(Float64Array.of(-3e9, 6e9, 6e9), 1e10, true)).toMatchObject({
    need: 4,
    total: 3n,
    distortion: 0,
  });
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
  const search = new Search(weigh(EVERYDAY['log-normal'](500, seeded(13))));
  const reports = [];
  const options = { onProgress: (progress) => reports.push(progress) };
  expect(search.decide(search.lowerBound, options).status).toBe('impossible');
  search.findFewest(options);
  const gaps = reports.map(({ best, lowerBound }) => best - lowerBound);
  expect(gaps).toEqual(gaps.toSorted((a, b) => b - a));
  expect(search.lowerBound).toBeGreaterThan(reports[0].lowerBound);
  expect(search.best).toBeLessThan(reports[0].best);
});
