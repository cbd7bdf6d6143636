// Model-written files, each with a trouble found in real lists, and what a plan of each must read.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { InputError, makePlan, readTable } from '../../src/plan/index.js';
import { curesIn, optionsOf } from '../support/cures.js';
import { read } from '../support/run.js';

/** Where a refusal would be fair too, these get it, and one of its cures reads them right. */
const CURED = {
  'spaces-decimal-comma.txt': /row 1: the comma .* reads two ways/,
  'spaces-thousands.txt': /row 1: "1,500 mL" could be/,
  'subtotals-unnamed.csv': /row 4: has no name/,
  'row-below-total.csv': /row 6: stands below the total/,
  'row-below-total.xlsx': /row 6: stands below the total/,
  'total-by-another-name.csv': /row 4: "Final volume"/,
  'title-with-amount.txt': /row 1: .*"Recipe for"/,
  'title-with-year.txt': /row 1: "Inventory March"/,
  'bottle-size-and-remaining.csv': /row 1: the amounts could be/,
  'stock-and-minimum.csv': /row 1: the amounts could be/,
};
/** These are refused too, and only a change to the file or the capacity reads them. */
const REFUSED = {
  'count-of-packs.csv': /row 1: .*multiply/,
  'first-line-roughly.txt': /row 1: .* would be skipped as a title/,
  'line-with-two-units.txt': /row 1: "1 lb" is left over/,
  'line-with-count.txt': /row 2: "2 x" is left over/,
  'line-with-sum.txt': /row 2: "2 L" is left over/,
  'list-on-one-line.txt': /row 1: "1.5 L" is left over/,
  'unit-not-known.csv': /does not convert to the table's unit, "bbl"/,
  'unit-with-factor.csv': /does not convert to the table's unit, "10³ L"/,
  'wrong-checksum.xlsx': /damaged/,
};

test.each(Object.entries(JSON.parse(read('test/table/files/expected.json'))))(
  '%s',
  async (file, { capacity, flags, read: byName, amounts, apart, refuse, says = '' }) => {
    async function planWith(cure = {}) {
      const bytes = readFileSync(`test/table/files/${file}`);
      const table = await readTable(bytes, { ...optionsOf(flags), ...cure });
      return { notes: table.notes, plan: makePlan(table, { capacity }).plan };
    }
    const sharesOf = ({ plan }) =>
      Object.fromEntries(
        plan.substances.map(({ name, amount }) => [name, String(amount / plan.capacity)]),
      );

    const result = await planWith().catch((error) => error);
    if (refuse || file in REFUSED || file in CURED) {
      expect(result).toBeInstanceOf(InputError);
      expect(result.message).toMatch(CURED[file] ?? REFUSED[file] ?? /^row \d+: .*; /);
      if (!(file in CURED)) return;
      const cured = await Promise.all(curesIn(result.message).map(planWith));
      return expect(cured.map(sharesOf)).toContainEqual(byName);
    }
    if (result instanceof Error) throw result;
    if (apart) expect(result.plan.containersUsed).toBe(result.plan.substances.length);
    else if (amounts) expect(Object.values(sharesOf(result))).toEqual(amounts);
    else expect(sharesOf(result)).toEqual(byName);
    expect(result.notes.join('\n')).toContain(says);
  },
);
