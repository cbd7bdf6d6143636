import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inputKey, scoredTests } from '../../src/judge/package/scoredTests.js';
import { DEFAULT_RUNS, GROUPS, stressTests, suiteTests } from '../../src/judge/schedule.js';
import { generate, SHAPES } from '../../src/judge/shapes.js';
import { validateTest } from '../../src/judge/validate.js';
import { sourceOf } from '../../src/text/byteSource.js';
import { writeInstance } from '../../src/text/writeInstance.js';
import { sum } from '../support/naive.js';

const validate = (text) => validateTest(sourceOf(Buffer.from(text)));
const textOf = (instance) => Buffer.concat([...writeInstance(instance)]);
const overflow = ({ capacity, amounts }) =>
  sum(amounts) - BigInt(capacity) * BigInt(amounts.length);

describe('the generators', () => {
  test.each(Object.keys(SHAPES))('%s is valid for any arguments', (shape) => {
    const maxAmounts = fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 1e12 }));
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 40 }),
        maxAmounts,
        fc.nat(),
        (count, maxAmount, seed) => {
          const instance = generate({ shape, count, maxAmount, seed });
          expect(validate(textOf(instance)).count).toBe(shape === 'n-one' ? 1 : count);
          expect(Math.max(instance.capacity, ...instance.amounts)).toBeLessThanOrEqual(maxAmount);
        },
      ),
    );
  });

  test('make the point of each shape', () => {
    const make = (shape) => generate({ shape, seed: 5 });
    for (const shape of ['exact-fit', 'giant', 'chain', 'all-equal', 'every-bit'])
      expect(overflow(make(shape))).toBe(0n);
    const [wide, narrow] = [make('over-53-bit'), make('over-32-bit')];
    expect([overflow(wide), overflow(narrow)]).toEqual([1n, 1n]);
    expect(overflow(make('over-by-one'))).toBe(1n);
    expect(wide.amounts.reduce((a, b) => a + b)).toBe(wide.capacity * wide.amounts.length);
    expect(sum(narrow.amounts)).toBeGreaterThan(2 ** 32);
    expect(Math.max(...narrow.amounts)).toBeLessThan(2 ** 31);

    const round = generate({ shape: 'round', count: 100, seed: 5 });
    expect([round.capacity, ...round.amounts].filter((amount) => amount % 1e8 > 0)).toEqual([]);
    expect(overflow(round)).toBeLessThanOrEqual(0n);
    expect(overflow({ ...round, capacity: round.capacity - 1e8 })).toBeGreaterThan(0n);

    const { amounts } = generate({ shape: 'mixed', count: 6000, seed: 1 });
    for (let digits = 2; digits <= 12; digits++) {
      const share = amounts.filter((amount) => String(amount).length === digits).length / 6000;
      expect(share).toBeCloseTo(1 / 12, 1);
    }
  });

  test.each([
    ['one-large', 4, [1, 1, 1, 12]],
    ['two-large', 7, [1, 1, 12, 12]],
  ])('give %s the least k that fits', (shape, least, sorted) => {
    const { capacity, amounts } = generate({ shape, count: 4, maxAmount: 12, seed: 1 });
    expect([capacity, [...amounts.sort()]]).toEqual([least, sorted]);
  });

  test('give the same bytes in every release', () => {
    const digest = (shape) =>
      createHash('sha256')
        .update(textOf(generate({ shape, count: 100, seed: 1 })))
        .digest('hex')
        .slice(0, 12);
    expect(Object.fromEntries(Object.keys(SHAPES).map((shape) => [shape, digest(shape)])))
      .toMatchInlineSnapshot(`
        {
          "all-equal": "7a70381f7038",
          "chain": "8c02f491efdc",
          "every-bit": "eea3985075a1",
          "exact-fit": "ffb2c9af48a4",
          "falling": "a62f97e633ed",
          "giant": "2220851565c2",
          "k-one": "c9dd94a00fc8",
          "long-answer": "e20effbda157",
          "max-k-max-a": "689324178355",
          "max-k-min-a": "e3bad2b5a79b",
          "max-k-mixed": "496bd2e9cc21",
          "min-k-max-a": "a7ed85049fe7",
          "min-k-min-a": "9ba6708c6e75",
          "min-k-mixed": "246b4c473ab1",
          "mixed": "dd3eac9bfead",
          "mostly-empty": "a3dae24f7de4",
          "n-one": "639e22018116",
          "one-large": "399e25e89ee1",
          "organ-pipe": "95fe0413ad2b",
          "over-32-bit": "577dc0d67f0e",
          "over-53-bit": "50bd44b768b6",
          "over-by-one": "32d71cc21af3",
          "random": "11bb94c01c45",
          "rising": "4fad2c92e6ec",
          "round": "ad17096c2dff",
          "tight": "b880045ae014",
          "two-large": "5e375a6aa91d",
        }
      `);
  });

  /** "n k amounts", with each amount once. */
  const described = (recipe) => {
    const { capacity, amounts } = generate(recipe);
    return `${amounts.length} ${capacity} ${[...new Set(amounts)]}`;
  };
  const cornersIn = (tests) => tests.filter(({ shape }) => /^m..-k/.test(shape)).map(described);
  const cornersFor = (most, max) =>
    [1, max].flatMap((k) => [
      ...[1, max].flatMap((amount) => [`1 ${k} ${amount}`, `${most} ${k} ${amount}`]),
      `${most} ${k} 1,${max}`,
    ]);

  test('reach every corner of the bounds in stress', () => {
    // Some corners catch nothing more at full size, and have n = 10,000 in its place.
    const reached = cornersIn(stressTests(1, DEFAULT_RUNS)).map((corner) =>
      corner.replace(/^10000 /, '1000000 '),
    );
    expect(reached.sort()).toEqual(cornersFor(1e6, 1e12).sort());
  });

  test.each([1, 2, 3, 4])('reach every corner of the bounds in group %i of a package', (group) => {
    const { counts, maxAmount } = GROUPS[group - 1];
    const tests = scoredTests(1).filter((test) => test.group === group);
    expect(tests.map(described)).toEqual(expect.arrayContaining(cornersFor(counts[1], maxAmount)));
  });

  test.each([1, 2])(
    'give a package every test of stress short of full size, with seed %i',
    (seed) => {
      const inPackage = scoredTests(seed).filter(({ group }) => group === 4);
      const inStress = stressTests(seed, DEFAULT_RUNS).filter(({ count }) => count < 1e6);
      expect(inPackage.map(inputKey)).toEqual(expect.arrayContaining(inStress.map(inputKey)));
    },
  );

  test.each([
    [
      'stress',
      stressTests(1, DEFAULT_RUNS),
      'tight rising falling organ-pipe chain giant min-k-max-a max-k-min-a max-k-max-a long-answer every-bit over-by-one',
    ],
    [
      'a package',
      scoredTests(1),
      'falling organ-pipe giant min-k-max-a max-k-max-a long-answer every-bit over-by-one',
    ],
  ])('give %s its tests at full size', (_, tests, shapes) => {
    const fullSize = tests.filter(({ count }) => count === 1e6);
    expect(fullSize.map(({ shape }) => shape).join(' ')).toBe(shapes);
  });

  test.each([
    ['rising', 10, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]],
    ['falling', 9, [10, 9, 8, 7, 6, 5, 4, 3, 2, 1]],
    ['organ-pipe', 9, [1, 3, 5, 7, 9, 10, 8, 6, 4, 2]],
  ])('give %s distinct amounts that fit', (shape, capacity, amounts) => {
    expect(generate({ shape, count: 10, seed: 1 })).toEqual({
      capacity,
      amounts: Float64Array.from(amounts),
    });
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 50 }),
        fc.integer({ min: 1, max: 60 }),
        (count, maxAmount) => {
          const instance = generate({ shape, count, maxAmount, seed: 1 });
          expect(new Set(instance.amounts).size).toBe(Math.min(count, maxAmount));
          expect(overflow(instance)).toBeLessThanOrEqual(0n);
        },
      ),
    );
  });

  test('give the suite of every release', () => {
    const recipes = JSON.stringify(suiteTests(1));
    expect(createHash('sha256').update(recipes).digest('hex').slice(0, 12)).toBe('f81265cd4459');
  });

  test.each([2, 7, 100, 1001])('are scheduled from tiny to full size in %i runs', (runs) => {
    const tests = [...stressTests(1, runs)];
    expect(tests).toHaveLength(runs);
    expect(tests[0].count).toBe(1);
    expect(tests.some(({ count }) => count === 1e6)).toBe(true);
  });
});
