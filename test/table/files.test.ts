// Model-written files, each with a trouble found in real lists, and what a plan of each must read.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { InputError, makePlan, readTable } from '../../src/plan/index.js';
import { read } from '../support/run.js';

/** Where a refusal would be fair too, these are the ones that get it. */
const AMBIGUOUS = {
  'spaces-decimal-comma.txt': /row 1: .*--decimal comma/,
  'spaces-thousands.txt': /row 1: .*--decimal/,
  'count-of-packs.csv': /row 1: .*multiply/,
  'subtotals-unnamed.csv': /row 4: .*--rows/,
};

test.each(Object.entries(JSON.parse(read('test/table/files/expected.json'))))(
  '%s',
  async (file, { capacity, flags = [], read: amounts, refuse, says = '' }) => {
    const reading = readTable(readFileSync(`test/table/files/${file}`), { sheet: flags[1] });
    if (refuse || file in AMBIGUOUS) {
      await expect(reading).rejects.toThrow(InputError);
      return expect(reading).rejects.toThrow(AMBIGUOUS[file] ?? /^row \d+: .*; /);
    }
    const table = await reading;
    const { plan } = makePlan(table, { capacity });
    const shares = plan.substances.map(({ name, amount }) => [
      name,
      String(amount / plan.capacity),
    ]);
    expect(Object.fromEntries(shares)).toEqual(amounts);
    expect(table.notes.join('\n')).toContain(says);
  },
);
