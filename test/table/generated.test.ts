import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError, readTable } from '../../src/plan/index.js';
import { curesIn } from '../support/cures.js';
import { dressedList, plainList } from '../support/dressedList.js';
import { listWithSlip, tableWithUnknownColumn } from '../support/slips.js';

const numRuns = 600;

/** The substances in litres, with any remark taken off their names. Or the refusal. */
async function outcomeOf(input, options) {
  try {
    const { substances, unit } = await readTable(input, options);
    const divisor = unit === 'mL' ? 1000 : 1;
    return substances.map(({ name, amount }) => [name.replace(/ [([].*/, ''), amount / divisor]);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** Every table that the cures lead to. A cure for the rows may leave a doubt about the columns. */
async function tablesAfterCures(input, refusal, given = {}, steps = 3) {
  const tables = [];
  for (const cure of steps > 0 ? curesIn(refusal.message) : []) {
    const options = { ...given, ...cure };
    const outcome = await outcomeOf(input, options);
    if (outcome instanceof Error)
      tables.push(...(await tablesAfterCures(input, outcome, options, steps - 1)));
    else tables.push(outcome);
  }
  return tables;
}

test('a list is read right however it is spelt, and seldom with a warning', async () => {
  let warned = 0;
  await fc.assert(
    fc.asyncProperty(plainList, async ({ input, truth }) => {
      expect(await outcomeOf(input)).toEqual(truth);
      if ((await readTable(input)).warnings.length > 0) warned++;
    }),
    { numRuns },
  );
  expect(warned).toBeLessThan(numRuns / 4);
});

test('a dressed list is read right, or is refused with a cure that reads it right', async () => {
  let refused = 0;
  await fc.assert(
    fc.asyncProperty(dressedList, async ({ input, truth }) => {
      const outcome = await outcomeOf(input);
      if (!(outcome instanceof Error)) return void expect(outcome).toEqual(truth);
      refused++;
      expect(await tablesAfterCures(input, outcome), outcome.message).toContainEqual(truth);
    }),
    { numRuns },
  );
  expect(refused).toBeGreaterThan(numRuns / 10);
  expect(refused).toBeLessThan(0.8 * numRuns);
});

/** The amounts and the messages, or undefined for a doubt. */
async function readUnlessInDoubt(text) {
  try {
    const { substances, warnings, notes } = await readTable(text);
    return { amounts: substances.map(({ amount }) => Number(amount)), warnings, notes };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

test('a slip in a line gives what was meant, a doubt, or a warning that names the line', async () => {
  let warned = 0;
  await fc.assert(
    fc.asyncProperty(listWithSlip, async ({ text, meant, row, mayBeNote }) => {
      const read = await readUnlessInDoubt(text);
      if (!read || String(read.amounts) === String(meant)) return;
      // The first note tells what was read.
      const said = mayBeNote ? read.notes.slice(1) : read.warnings;
      expect(said.join()).toMatch(new RegExp(`rows? ([\\d,-]+[,-])?${row}\\b`));
      warned++;
    }),
    { numRuns: 3 * numRuns },
  );
  expect(warned).toBeGreaterThan(numRuns / 2);
});

test('an unknown column never has the amounts, and is named if it may change them', async () => {
  let planned = 0;
  await fc.assert(
    fc.asyncProperty(tableWithUnknownColumn, async (table) => {
      const read = await readUnlessInDoubt(table.text);
      if (!read) return;
      expect(read.amounts).toEqual(table.meant);
      if (table.mayChangeAmounts) expect(read.warnings.join()).toContain(table.headings[0]);
      planned++;
    }),
    { numRuns },
  );
  expect(planned).toBeGreaterThan(numRuns / 2);
});
