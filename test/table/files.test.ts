// Model-written files, each with a trouble found in real lists, and what a plan of each must read.
// files/expected.json has, for each file:
//   capacity, flags  what it is planned with
//   read, amounts    its substances as multiples of the capacity, by name or in order
//   apart            that no container holds two substances
//   says             a part of its notes
//   warning          a pattern for its warnings; without it, it must have none
//   refusal          a pattern for its refusal; with `read`, one of the cures must give that
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { InputError, makePlan, readTable } from '../../src/plan/index.js';
import { curesIn, optionsOf } from '../support/cures.js';
import { read } from '../support/run.js';

test.each(Object.entries(JSON.parse(read('test/table/files/expected.json'))))(
  '%s',
  async (file, { capacity, flags, read: byName, amounts, apart, refusal, warning, says = '' }) => {
    async function planWith(cure = {}) {
      const bytes = readFileSync(`test/table/files/${file}`);
      const table = await readTable(bytes, { ...optionsOf(flags), ...cure });
      return { ...table, plan: makePlan(table, { capacity }).plan };
    }
    const sharesOf = ({ plan }) =>
      Object.fromEntries(
        plan.substances.map(({ name, amount }) => [name, String(amount / plan.capacity)]),
      );

    const result = await planWith().catch((error) => error);
    if (refusal) {
      expect(result).toBeInstanceOf(InputError);
      expect(result.message).toMatch(new RegExp(refusal));
      if (!byName) return;
      const cured = await Promise.all(curesIn(result.message).map(planWith));
      return expect(cured.map(sharesOf)).toContainEqual(byName);
    }
    if (result instanceof Error) throw result;
    if (apart) expect(result.plan.containersUsed).toBe(result.plan.substances.length);
    else if (amounts) expect(Object.values(sharesOf(result))).toEqual(amounts);
    else expect(sharesOf(result)).toEqual(byName);
    expect(result.warnings.join('\n')).toMatch(new RegExp(warning ?? '^$'));
    expect(result.notes.join('\n')).toContain(says);
  },
);
