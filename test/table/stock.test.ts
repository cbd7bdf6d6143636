// A model-written file for each trouble with amounts in real inventories. stock/expected.json has:
//   capacity, flags  what it is planned with
//   read, amounts    its substances as multiples of the capacity, by name or in order
//   warns            words of its warning; without this, it must have none
//   refusalSays      words of its refusal, if it is to be refused
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { makePlan, readTable } from '../../src/plan/index.js';
import { optionsOf } from '../support/cures.js';
import { read } from '../support/run.js';

const FOLDER = 'test/table/stock';

test.each(Object.entries(JSON.parse(read(`${FOLDER}/expected.json`))))(
  '%s',
  async (file, { capacity, flags, read: byName, amounts, warns, refusalSays }) => {
    const reading = readTable(readFileSync(`${FOLDER}/${file}`), optionsOf(flags));
    if (refusalSays) return expect(reading).rejects.toThrow(refusalSays);

    const table = await reading;
    const { plan } = makePlan(table, { capacity });
    const shares = plan.substances.map(({ name, amount }) => [
      name,
      String(amount / plan.capacity),
    ]);
    if (byName) expect(Object.fromEntries(shares)).toEqual(byName);
    else expect(shares.map(([, share]) => share)).toEqual(amounts);
    expect(table.warnings).toEqual(warns ? [expect.stringContaining(warns)] : []);
  },
);
