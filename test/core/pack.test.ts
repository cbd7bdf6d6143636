import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pack } from '../../src/index.js';
import { everyList, expectPacking, fewestByBruteForce, sum } from '../support/naive.js';

const MAX = Number.MAX_SAFE_INTEGER;

test('packs the first example and refutes the second', () => {
  expectPacking(pack({ capacity: 6, amounts: [1, 11, 3, 4, 2] }), 6, [1, 11, 3, 4, 2], 5);
  expect(pack({ capacity: 10, amounts: [20, 1] })).toEqual({
    status: 'impossible',
    reason: 'volume',
    total: 21n,
    room: 20n,
    shortfall: 1n,
    lowerBound: 3n,
    leastContainers: 3n,
    leastCapacity: 11n,
  });
});

test('agrees with brute force on every tiny instance and every count of containers', () => {
  for (let capacity = 1; capacity <= 4; capacity++) {
    for (const amounts of [0, 1, 2, 3, 4].flatMap((length) => [...everyList(length, 0, 6)])) {
      const fewest = fewestByBruteForce(capacity, amounts);
      for (let containers = 0; containers <= amounts.length + 2; containers++) {
        const result = pack({ capacity, amounts, containers });
        if (containers >= fewest) expectPacking(result, capacity, amounts, containers);
        else expect(result.status).toBe('impossible');
      }
    }
  }
});

test('from n - 1 containers on, packs at the least capacity and not below it', () => {
  const lists = fc
    .constantFrom(9, 1e6, 1e12, MAX)
    .chain((max) =>
      fc.array(fc.integer({ min: 0, max }), { minLength: 2, maxLength: 1500, size: 'max' }),
    );
  fc.assert(
    fc.property(lists, fc.constantFrom(-1, 0, 1, 600), (amounts, spare) => {
      const containers = amounts.length + spare;
      const capacity = Number((sum(amounts) + BigInt(containers) - 1n) / BigInt(containers));
      fc.pre(capacity > 1 && capacity <= MAX);
      expectPacking(pack({ capacity, amounts, containers }), capacity, amounts, containers);
      expect(pack({ capacity: capacity - 1, amounts, containers }).leastCapacity).toBe(
        BigInt(capacity),
      );
    }),
    { numRuns: 150 },
  );
});

test.each([
  [9008, 999_999_999_999],
  [3, MAX - 1],
])('tells n·k from n·k + 1 above 2^53, at n = %i', (count, capacity) => {
  const amounts = Array(count).fill(capacity);
  expectPacking(pack({ capacity, amounts }), capacity, amounts, count);
  expect(pack({ capacity, amounts: amounts.with(-1, capacity + 1) })).toMatchObject({
    status: 'impossible',
    shortfall: 1n,
  });
});

test('with a container for each substance, splits none that fits in one', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: 16 })), fc.nat(3), (amounts, spare) => {
      const result = pack({ capacity: 10, amounts, containers: amounts.length + spare });
      for (const { substance, amount } of result.packing?.toJSON().flat() ?? []) {
        if (amounts[substance] <= 10) expect(amount).toBe(amounts[substance]);
      }
    }),
  );
});

describe('the result', () => {
  test('is a list of containers, held in flat arrays', () => {
    const { packing } = pack({ capacity: 6, amounts: [1, 11], containers: 3 });
    expect(JSON.parse(JSON.stringify(packing))).toEqual([...packing]);
    expect(packing.at(0)).toEqual([{ substance: 1, amount: 6 }]);
    expect(packing.at(-1)).toEqual([{ substance: 0, amount: 1 }]);
    expect(packing.at(3)).toBeUndefined();
    expect(packing.amounts).toEqual(Float64Array.of(6, 0, 5, 0, 1, 0));
  });

  test('can be stringified though it holds bigints', () => {
    expect(JSON.parse(JSON.stringify(pack({ capacity: 1, amounts: [MAX, MAX] }))).total).toBe(
      '18014398509481982',
    );
  });
});

describe('the arguments', () => {
  test.each([Array, Uint8Array, Float64Array, BigUint64Array])(
    'may be a %o, which is left as it was',
    (Type) => {
      const amounts = Type.from([1, 11, 3], Type === BigUint64Array ? BigInt : Number);
      expectPacking(pack({ capacity: 5, amounts }), 5, [1, 11, 3], 3);
      expect(Array.from(amounts, Number)).toEqual([1, 11, 3]);
    },
  );

  test.each([
    [{ amounts: [1, NaN] }, RangeError, 'amounts[1]'],
    [{ amounts: [1.5] }, RangeError, 'amounts[0]'],
    [{ amounts: [1, 2, -3] }, RangeError, 'amounts[2]'],
    [{ amounts: [2 ** 53] }, RangeError, 'amounts[0]'],
    [{ amounts: BigInt64Array.of(2n ** 53n + 1n) }, RangeError, 'amounts[0]'],
    [{ amounts: ['1'] }, TypeError, 'amounts[0]'],
    [{ amounts: Array(2) }, TypeError, 'amounts[0]'],
    [{ amounts: '12' }, TypeError, 'amounts'],
    [{ amounts: Array(50_000_001) }, RangeError, 'amounts.length'],
    [{ capacity: 0 }, RangeError, 'capacity'],
    [{ capacity: '6' }, TypeError, 'capacity'],
    [{ containers: 50_000_001 }, RangeError, 'containers'],
    [{ containers: null }, TypeError, 'containers'],
    [{ timeLimitSeconds: Infinity }, RangeError, 'timeLimitSeconds'],
    [{ onProgress: 1 }, TypeError, 'onProgress'],
  ])('are refused by name, case %#', (bad, Type, name) => {
    const call = () => pack({ capacity: 6, amounts: [1], ...bad });
    expect(call).toThrow(Type);
    expect(call).toThrow(`${name} must`);
  });
});
