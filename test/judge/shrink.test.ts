import { describe, expect, test } from 'vitest';
import { generate } from '../../src/judge/shapes.js';
import { shrink } from '../../src/judge/shrink.js';
import { validateTest } from '../../src/judge/validate.js';
import { sourceOf } from '../../src/text/byteSource.js';
import { writeInstance } from '../../src/text/writeInstance.js';
import { sum } from '../support/naive.js';

const validate = (text) => validateTest(sourceOf(Buffer.from(text)));
const textOf = (instance) => Buffer.concat([...writeInstance(instance)]);
const overflow = ({ capacity, amounts }) =>
  sum(amounts) - BigInt(capacity) * BigInt(amounts.length);

describe('shrinking', () => {
  const large = generate({ shape: 'exact-fit', count: 500, seed: 3 });

  test.each([
    ['an exact fit', (instance) => overflow(instance) === 0n, '1 1\n1\n'],
    [
      'a heavy substance that fits',
      (instance) =>
        overflow(instance) <= 0n && instance.amounts.some((amount) => amount > instance.capacity),
      /^2 2\n(1\n3|3\n1)\n$/,
    ],
    [
      'an amount past 32 bits',
      ({ amounts }) => amounts.some((amount) => amount >= 2 ** 31),
      '1 1\n2147483648\n',
    ],
  ])('finds the least case of %s, through valid tests only', async (_, fails, least) => {
    const stillFails = async (candidate) => validate(textOf(candidate)) && fails(candidate);
    const { test: smallest, complete } = await shrink(large, stillFails, () => true);
    expect(String(textOf(smallest))).toMatch(least);
    expect(complete).toBe(true);
  });

  test('says when it was stopped', async () => {
    expect(
      await shrink(
        large,
        async () => true,
        () => false,
      ),
    ).toEqual({ test: large, complete: false });
  });
});
