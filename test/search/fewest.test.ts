import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  fewSizesLargeCapacity,
  fewVeryHeavy,
  longAndCoarse,
  WHOLE_AMOUNTS,
} from '../../bench/everyday.js';
import { seeded } from '../../src/judge/random.js';
import {
  plantedFewSizes,
  plantedFineGroups,
  plantedGroups,
  plantedSparseTriples,
  plantedTriples,
} from '../../bench/planted.js';
import * as bounds from '../../src/search/bounds.js';
import { partitionExactly } from '../../src/search/exact.js';
import { completeGreedily } from '../../src/search/greedy.js';
import { PartitionBuilder } from '../../src/search/partitionBuilder.js';
import { LocalSearch } from '../../src/search/localSearch.js';
import { IndexSet } from '../../src/search/indexSet.js';
import { packGroups } from '../../src/search/packGroups.js';
import { Slacks } from '../../src/search/slacks.js';
import { collect } from '../../src/core/packing.js';
import { weigh } from '../../src/core/volume.js';
import { pack, packFewest, parseInstance } from '../../src/index.js';
import { expectPacking, fewestByBruteForce, isPacking } from '../support/naive.js';
import { finish } from '../support/finish.js';
import { HARD, read } from '../support/run.js';

const MAX = Number.MAX_SAFE_INTEGER;

/** Instances whose amounts reach up to some multiple of the capacity. */
const instances = (capacities, minLength, maxLength) =>
  fc.tuple(capacities, fc.constantFrom(0.5, 0.8, 1, 1.3, 2)).chain(([capacity, reach]) => {
    const most = Math.min(Math.ceil(reach * capacity), MAX);
    const amount = fc.noBias(fc.integer({ min: 1, max: most }));
    return fc.record({
      capacity: fc.constant(capacity),
      amounts: fc.array(amount, { minLength, maxLength, size: 'max' }),
    });
  });
const tiny = instances(fc.integer({ min: 2, max: 7 }), 1, 7);
const small = instances(fc.constantFrom(10, 100, 1e12, 2 ** 52, MAX), 6, 14);

/** The search's view of an instance that has at least one group. */
function searchable({ capacity, amounts }) {
  const instance = weigh({ capacity, amounts: Float64Array.from(amounts) });
  const slacks = new Slacks(instance);
  fc.pre(bounds.byVolume(slacks) >= 1);
  return { instance, slacks };
}

const everyBound = (slacks) => [
  bounds.byVolume(slacks),
  bounds.byPairs(slacks),
  bounds.byGroupSize(slacks, slacks.values.length - slacks.firstPositive),
];

test('the quick bound is the least of its three', () => {
  const slacks = new Slacks(
    weigh({ capacity: 10, amounts: Float64Array.of(1, 1, 1, 1, 1, 1, 35) }),
  );
  expect([everyBound(slacks), bounds.mostGroups(slacks)]).toEqual([[2, 3, 3], 2]);
});

describe('against a brute force that knows nothing of groups', () => {
  test('packFewest finds the optimum and proves it', () => {
    fc.assert(
      fc.property(tiny, ({ capacity, amounts }) => {
        const fewest = fewestByBruteForce(capacity, amounts);
        const result = packFewest({ capacity, amounts: [0, ...amounts] });
        expectPacking(result, capacity, [0, ...amounts], fewest);
        expect(result).toMatchObject({ lowerBound: fewest, optimal: true });
      }),
    );
  });

  test('the exact search is right, and no bound is below it', () => {
    fc.assert(
      fc.property(tiny, (given) => {
        const { slacks } = searchable(given);
        const groups = given.amounts.length - fewestByBruteForce(given.capacity, given.amounts);
        expect(finish(partitionExactly(slacks)).groups).toBe(groups);
        expect(Math.min(...everyBound(slacks))).toBeGreaterThanOrEqual(groups);
      }),
    );
  });
});

test('against the exact search, bounds hold and every partition packs, up to 2^53', () => {
  let missed = 0;
  fc.assert(
    fc.property(small, (given) => {
      const { instance, slacks } = searchable(given);
      const exact = finish(partitionExactly(slacks));
      expect(Math.min(...everyBound(slacks))).toBeGreaterThanOrEqual(exact.groups);

      const builder = new PartitionBuilder(slacks);
      completeGreedily(builder);
      const partitions = [exact, builder.toPartition()];
      const localSearch = new LocalSearch(builder);
      while (localSearch.seek(partitions.at(-1).groups + 1, 5000))
        partitions.push(builder.toPartition());
      missed += exact.groups - partitions.at(-1).groups;
      for (const partition of partitions) {
        const containers = instance.present - partition.groups;
        const packing = collect(packGroups(instance, slacks, partition, containers), containers);
        expect(isPacking(given.capacity, given.amounts, packing)).toBe(true);
      }
    }),
    { numRuns: 600 },
  );
  expect(missed).toBeLessThanOrEqual(3);
});

test.each([
  ['volume', 0, [90, 90, 90, 90, -150, -100], 1],
  ['pairs', 1, [45, 45, 45, 45, 45], 1],
  ['pairs that just reach', 1, [40, 45, 55, 60], 2],
  ['group size', 2, [30, 30, 30, 30, 30, 30, 30], 1],
])('the bound by %s has its value', (_, index, slackValues, groups) => {
  const { slacks } = searchable({
    capacity: 100,
    amounts: slackValues.map((slack) => 100 - slack),
  });
  expect(everyBound(slacks)[index]).toBe(groups);
});

test('larger instances pack into any count from the best found up', () => {
  fc.assert(
    fc.property(instances(fc.constantFrom(50, 1e12, MAX), 21, 1200), fc.nat(40), (given, more) => {
      const options = { ...given, timeLimitSeconds: 0 };
      const fewest = packFewest(options);
      expectPacking(fewest, given.capacity, given.amounts, fewest.packing.length);
      expect(fewest.lowerBound).toBeLessThanOrEqual(fewest.packing.length);
      const containers = fewest.packing.length + more;
      expectPacking(pack({ ...options, containers }), given.capacity, given.amounts, containers);
    }),
    { numRuns: 60 },
  );
});

test.each([
  ['triples', () => plantedTriples(60, 1)],
  ['triples', () => plantedTriples(249, 2)],
  ['groups', () => plantedGroups(1000, 3)],
])('finds the optimum of planted %s, the same each time', (_, make) => {
  const { capacity, amounts, optimum } = make();
  const result = packFewest({ capacity, amounts });
  expectPacking(result, capacity, amounts, optimum);
  expect(packFewest({ capacity, amounts })).toEqual(result);
});

test.each([1, 2, 3, 4, 5, 6])(
  'proves no more than is true of planted groups on no grid, seed %i',
  (seed) => {
    const { capacity, amounts, optimum } = plantedFineGroups(5 + seed, seed);
    const result = packFewest({ capacity, amounts });
    expect(result.lowerBound).toBe(optimum);
    expect(result.optimal).toBe(result.packing.length === optimum);
    expectPacking(result, capacity, amounts, result.packing.length);
  },
);

test.each([
  ['just over a half', (index) => 5e11 + 1 + index ** 2, 40],
  ['just over two thirds', (index) => 666_666_666_667 + index ** 2, 45],
])('proves the count of amounts %s of the capacity, which a grid blurs', (_, amountOf, fewest) => {
  const amounts = Array.from({ length: 60 }, (_, index) => amountOf(index));
  expect(packFewest({ capacity: 1e12, amounts })).toMatchObject({
    lowerBound: fewest,
    optimal: true,
  });
});

test('says why 1, 1 and 4 need two containers of 6', () => {
  expect(pack({ capacity: 6, amounts: [1, 1, 4], containers: 1 })).toMatchObject({
    status: 'impossible',
    reason: 'portions',
    shortfall: 0n,
    leastContainers: 2n,
    leastCapacity: undefined,
  });
});

test('is undecided where it has neither a packing nor a proof', () => {
  expect(pack({ ...HARD, containers: 16 })).toEqual({
    status: 'undecided',
    best: 17,
    lowerBound: 16,
  });
  const reports = [];
  const result = packFewest({
    ...HARD,
    timeLimitSeconds: 0.5,
    onProgress: (report) => reports.push(report),
  });
  expect(result).toMatchObject({ optimal: false, lowerBound: 16 });
  expect(reports.at(-1).lowerBound).toBe(16);
});

test('refuses more containers than the limit before it allocates them', () => {
  expect(() => packFewest({ capacity: 1, amounts: [MAX] })).toThrow(/over the limit of 50000000/);
});

test('IndexSet finds what a plain list would', () => {
  const index = fc.noBias(fc.nat(39_999));
  fc.assert(
    fc.property(fc.array(index), fc.array(index), fc.nat(40_000), (kept, dropped, from) => {
      const set = new IndexSet(40_000);
      for (const member of [...kept, ...dropped]) set.add(member);
      for (const member of dropped) set.delete(member);
      const members = kept.filter((member) => !dropped.includes(member)).sort((a, b) => a - b);
      expect(set.next(from)).toBe(members.find((member) => member >= from) ?? -1);
      expect(set.previous(from - 1)).toBe(members.findLast((member) => member < from) ?? -1);
    }),
  );
});

// Each needs another part of the search, and stays above its bound without it.
test.each([
  ['a grid that keeps few sizes apart', () => fewSizesLargeCapacity(4)],
  ['dives that turn back, among heavy substances', () => fewVeryHeavy(1)],
  ['dives that turn back, for the last group', () => plantedSparseTriples(201, 5)],
  ['a dive, though it is long', () => longAndCoarse(1)],
  ['the finer grids', () => WHOLE_AMOUNTS['uniform in 1..2500'](1000, seeded(8))],
])('proves the count of a list that needs %s', (_, make) => {
  const { capacity, amounts } = make();
  expect(packFewest({ capacity, amounts }).optimal).toBe(true);
});

test('no bound is above a planted optimum with a large capacity', () => {
  const capacities = fc.constantFrom(1_000_003, 1e12 + 1, MAX);
  fc.assert(
    fc.property(capacities, fc.nat(), (capacity, seed) => {
      const instance = plantedFewSizes(capacity, seed);
      const result = packFewest(instance);
      expectPacking(result, capacity, instance.amounts, result.packing.length);
      expect(result.lowerBound).toBeLessThanOrEqual(instance.optimum);
    }),
    { numRuns: 25 },
  );
});

// The grid that is rounded down has too few groups for these, and so would prove a falsehood.
test('a list with groups that only just reach the capacity is packed and proven', () => {
  const result = packFewest(parseInstance(read('test/search/near-thirds.in')));
  expect([result.packing.length, result.lowerBound]).toEqual([87, 87]);
});

test('a grid that only guides lends nothing to the bound', () => {
  expect(packFewest(parseInstance(read('test/search/optimum-40.in'))).lowerBound).toBe(40);
});
