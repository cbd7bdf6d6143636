import { expect, test } from 'vitest';
import { readTable } from '../../src/plan/index.js';
import { contentsOf, listOf, planOf } from '../support/mixing.js';

const ANSWERS = ['yes', 'yes', 'no', 'no'];
const TICKS = ['x', 'x', '', ''];

const poured = async (heading, cells, options) =>
  contentsOf(await planOf(listOf(heading, ...cells), { keepApart: 'C', ...options }));
const warningsOf = async (heading, cells) => (await readTable(listOf(heading, ...cells))).warnings;

test.each([
  ...['Not safe to mix', 'Cannot mix', "Can't be mixed", 'Shouldn’t be combined', 'May not share'],
  ...['Must not be mixed', 'Not to be mixed', 'Unsafe to mix', 'Dangerous to mix', 'No mixing'],
  ...['Not OK to mix? (yes/no)', 'NOT_MIXABLE', 'Unmixable', 'Non-mixable', 'Not compatible'],
  ...['Do not commingle', 'Not to be poured together', 'Exclude from mixing', 'Needs own drum'],
  ...['Mixing not recommended', 'Not safe with others'],
  ...['Mixing forbidden', 'Mixing not allowed', 'Nicht mischbar', 'Keep apart (do not mix)'],
])('a yes or a tick under %j keeps its substance alone', async (heading) => {
  expect(await poured(heading, ANSWERS)).toBe('a b cd');
  expect(await poured(heading, TICKS)).toBe('a b cd');
  expect(await warningsOf(heading, TICKS)).toHaveLength(1);
});

test.each([
  ...['Safe to mix', 'Can be mixed', 'Mixing allowed', 'Allowed to share', 'Compatible?'],
  ...['Shareable', 'Can mix? (1 = yes, 0 = no)'],
])('only a yes under %j lets its substance mix', async (heading) => {
  expect(await poured(heading, ANSWERS)).toBe('ab c d');
  expect(await warningsOf(heading, ANSWERS)).toHaveLength(1);
});

test.each([
  ...['Mix?', 'Mixing', 'Compatibility', 'Risky to mix', 'No mixing problems', 'No problem to mix'],
  ...['Need not be kept alone', 'Not incompatible', 'No separation needed', 'Not unsafe to mix'],
  'Keep apart or OK to mix',
])('a yes under %j is a doubt, which either meaning settles', async (heading) => {
  await expect(poured(heading, ANSWERS)).rejects.toThrow(
    /^row 1: .* may mix, or that it may not; give --yes-means mix .*, or --yes-means alone /,
  );
  for (const cells of [ANSWERS, TICKS, ['1', '1', '0', '0']]) {
    expect(await poured(heading, cells, { yesMeans: 'mix' })).toBe('ab c d');
    expect(await poured(heading, cells, { yesMeans: 'alone' })).toBe('a b cd');
  }
  expect(await warningsOf(heading, ANSWERS)).toHaveLength(1);
});

test('the meaning that is given for a yes is told, and turns no clear heading round', async () => {
  const text = listOf('Mix?;Alone', 'yes;yes', 'yes;', 'yes;');
  const options = { keepApart: ['C', 'D'], yesMeans: 'mix' };
  expect(contentsOf(await planOf(text, options))).toBe('a bc');
  expect((await readTable(text, options)).notes).toContain(
    'a substance may mix if it has a yes or a tick in column C ("Mix?"); --yes-means changes that',
  );
  await expect(readTable(text, { yesMeans: 'no' })).rejects.toThrow(RangeError);
});

test.each([
  ['Mix well', TICKS],
  ['Cake mix', ANSWERS],
  ['Solvent mix', ANSWERS],
  ['Mixed', ANSWERS],
  ['Mix', ['A', 'A', 'B', 'B']],
  ['Share', ['10%', '10%', '40%', '40%']],
  ['Notes', ['not mixed yet', 'not mixed yet', 'no mixer', 'no mixer']],
])('%j with %j says nothing of what may mix', async (heading, cells) => {
  expect(await warningsOf(heading, cells)).toEqual([]);
  expect(await poured(heading, cells)).toBe('ab cd');
});

test.each([
  ...['must not be mixed', 'Cannot mix', 'should never be combined', 'not to be  mixed'],
  ...['unsafe to mix', 'mixing is forbidden', 'to be kept separate', 'keep away from acids'],
  ...['dispose separately', 'do not put with acids', 'separate container please'],
  'darf nicht gemischt werden',
])('the cell %j keeps its substance alone', async (cell) => {
  const cells = [cell, cell, 'fine', 'fine'];
  expect(await poured('Status', cells)).toBe('a b cd');
  expect(await warningsOf('Status', cells)).toHaveLength(1);
});

test.each([
  ['Cannot mix', ['yes', 'no', 'no', '', ''], 'a bc d e'],
  ['Keep apart notes', ['from acids', 'from acids'], 'a b'],
  ['Cannot mix', ['1', '1', '0', '0'], 'a b cd'],
  ['Cannot mix with', ['acids', 'acids', 'none', 'none'], 'a b cd'],
  ['Incompatible with (not complete)', ['acids', 'acids', '', ''], 'a b cd'],
  ['Cannot mix', ['yes', 'yes', '0', '0'], 'a b c d'],
  ['Compatible', ['acids', 'acids', 'bases', 'bases'], 'ab cd'],
  ['Keep apart', ['1', '1', 'n/a', 'no', 'no'], 'a b c de'],
  ['Keep apart', ['from acids', 'from acids', '#N/A', '?'], 'a b c d'],
  ['Keep apart', ['1', '1', 'ask the owner'], 'a b c'],
  ['Keep apart', ['always', 'always', 'sometimes'], 'a b c'],
  ['Keep apart', ['1', '1', '2', '2', 'n/a'], 'ab cd e'],
])('%j with %j is poured as %j', async (heading, cells, contents) => {
  expect(await poured(heading, cells)).toBe(contents);
});
