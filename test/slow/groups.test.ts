// Each group of a package is as hard as its bounds. Slow, because it reads all the tests.
import { readFileSync, statSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { sumOf } from '../../src/core/exactSum.js';
import { roomIn, volumeFits } from '../../src/core/volume.js';
import { GROUPS } from '../../src/judge/schedule.js';
import { validateTest } from '../../src/judge/validate.js';
import { sourceOf } from '../../src/text/byteSource.js';
import { hostedPackage, isRight } from '../support/host.js';
import { read } from '../support/run.js';

const { groups } = hostedPackage();
const bitsOf = (value) => BigInt(value).toString(2).length;

/** How far each heavy substance is over k. */
const excessesOf = ({ capacity, amounts }) =>
  amounts.map((amount) => Math.max(amount - capacity, 0));

describe.each(GROUPS.map((bounds, index) => [index + 1, bounds]))('group %i', (group, bounds) => {
  const [, count] = bounds.counts;
  const { maxAmount } = bounds;
  const tests = () => groups[group - 1];
  const fitting = () =>
    tests().filter(({ instance }) => volumeFits(instance, instance.amounts.length));

  test('keeps to its bounds, and has no test twice', () => {
    for (const { instance } of tests()) {
      expect(instance.amounts.length).toBeLessThanOrEqual(count);
      expect(instance.capacity).toBeLessThanOrEqual(maxAmount);
      expect(instance.amounts.every((amount) => amount <= maxAmount)).toBe(true);
    }
    expect(new Set(tests()).size).toBe(tests().length);
  });

  test('has every test of the groups within its bounds', () => {
    const within = groups.filter(
      (_, index) => GROUPS[index].counts[1] <= count && GROUPS[index].maxAmount <= maxAmount,
    );
    const lacking = within.flat().filter((test) => !tests().includes(test));
    expect(lacking.map(({ input }) => input)).toEqual([]);
  });

  test('has the longest input, as TAK', () => {
    const longest = `${count} ${maxAmount}\n`.length + count * `${maxAmount}\n`.length;
    expect(fitting().map(({ input }) => statSync(input).size)).toContain(longest);
  });

  test('has an answer with two portions of the most digits in every container but the last', () => {
    const digits = String(Math.floor(maxAmount / 2)).length;
    const longLine = new RegExp(`^2( \\d+ \\d{${digits},}){2}$`, 'gm');
    const longLines = fitting().map(({ answer }) => read(answer).match(longLine)?.length);
    expect(longLines).toContain(count - 1);
  });

  test('has a TAK whose total needs every bit', () => {
    const bits = bitsOf(BigInt(count) * BigInt(maxAmount));
    const totals = fitting().map(({ instance }) => instance.total);
    expect(totals.filter((total) => bitsOf(total) === bits && total % 2n === 1n)).not.toEqual([]);
  });

  test('has an exact fit whose excess needs every bit', () => {
    // The excess is greatest with k at half the largest amount, and half the substances that large.
    const bits = bitsOf((BigInt(count) * BigInt(maxAmount)) / 4n);
    const exactFits = tests().filter(
      ({ instance }) => instance.total === roomIn(instance.amounts.length, instance),
    );
    const needsEveryBit = (excesses) =>
      bitsOf(sumOf(excesses)) === bits && excesses.some((excess) => excess % 2 === 1);
    expect(exactFits.map(({ instance }) => excessesOf(instance)).some(needsEveryBit)).toBe(true);
  });
});

test("every test is valid, and the jury's answer to it is right", () => {
  for (const { input, instance, answer } of new Set(groups.flat())) {
    expect(validateTest(sourceOf(readFileSync(input))).count).toBe(instance.amounts.length);
    expect(isRight(instance, readFileSync(answer)), answer).toBe(true);
  }
});
