// One substance in several rows.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError, makePlan, readTable } from '../../src/plan/index.js';
import { packTable } from '../../src/plan/packTable.js';
import { twofill } from '../support/run.js';

const SIX = 'Acetone 500 mL\n'.repeat(6);
const BOTTLES = `Bottle,Chemical,Volume (L)
W-01,Acetone,1.5
W-02,Bleach,1
W-03,Acetone,1.5
W-04,Acetone,2`;

async function combined(list, options = {}, planOptions = {}) {
  const table = await readTable(list, options);
  return makePlan(table, { capacity: '4 L', combine: true, ...planOptions });
}

const rowsIn = ({ plan }) => plan.substances.map(({ rows }) => rows.join('+')).join(' ');

test('is offered, and done only when it is asked for', () => {
  const run = (...flags) => twofill(['plan', '-', '--capacity', '4 L', ...flags], { input: SIX });
  const offer = /note: stdin: the rows of "Acetone" could be combined.*--combine/;
  expect(run()).toMatchObject({
    stdout: expect.stringContaining('3 containers used'),
    stderr: expect.stringMatching(offer),
  });
  expect(run('--containers', '1')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(offer),
  });
  expect(JSON.parse(run('--format', 'json').stdout).substances[0]).not.toHaveProperty('rows');

  const { stdout, stderr } = run('--combine');
  expect(stdout).toMatch(/ 1 +Acetone +rows 1-6 +3000 mL .*\n\n1 container used/);
  expect(stdout).toContain('Combined, as asked: 6 rows into 1 substance.');
  expect(stdout).toContain('"Acetone" stands for rows 1-6.');
  expect(stderr).not.toMatch(offer);
});

test('says which rows each substance stands for, and each portion comes from', async () => {
  const { plan, notes } = await combined(BOTTLES, { show: 'Bottle' });
  expect(plan.substances).toEqual([
    {
      name: 'Acetone',
      amount: '5',
      row: 2,
      rows: [2, 4, 5],
      shown: { Bottle: 'W-01, W-03, W-04' },
    },
    { name: 'Bleach', amount: '1', row: 3, rows: [3], shown: { Bottle: 'W-02' } },
  ]);
  expect(plan.format('csv')).toMatch(/1,Acetone,4,"W-01, W-03, W-04"\n[^]*2,Acetone,1,W-04\n/);
  expect(notes).toContain(
    'rows that were combined differ in "Bottle"; check that they are one substance',
  );
});

test.each([
  // A strength or a grade, by its heading or by its cells.
  ['Strength', 'weak', 'strong', '2+4 3'],
  ['Grade', 'A', '', '2+4 3'],
  ['Alcohol (%)', '40', '96', '2+4 3'],
  ['Note', '0.1 M', 'concentrated', '2+4 3'],
  ['Note', '70%', '96%', '2+4 3'],
  ['Type', 'HPLC', '', '2+4 3'],
  ['', 'dilute', 'old', '2+4 3'],
  ['Note', '0.1 M', '0.1M', '2+3+4'],
  // A hazard, though it is not kept apart.
  ['Hazard', 'toxic', 'none', '2+4 3'],
  // These are neither.
  ['Note', 'opened', '50% full', '2+3+4'],
  ['Room', '2N', '3N', '2+3+4'],
  ['Bottle', 'W-12M', 'W-13M', '2+3+4'],
])('under %j, %j and %j give the substances %s', async (heading, one, other, rows) => {
  const list = `Name,${heading},Volume (L)\nNitric,${one},1\nNitric,${other},1\nNitric,${one},1`;
  const result = await combined(list);
  expect(rowsIn(result)).toBe(rows);
  expect(result.notes.some((note) => note.includes('were not all combined'))).toBe(
    rows.includes(' '),
  );

  expect(rowsIn(await combined(list, { ignoreColumns: 'B' }))).toBe(rows);
  const copy = JSON.parse(JSON.stringify(await readTable(list)));
  expect(rowsIn(makePlan(copy, { capacity: 4, combine: true }))).toBe(rows);
});

test('names a column in which the rows differ, though it is not shown or understood', async () => {
  const list = 'Bottle,Name,State,Room,Volume (L)\nW-1,Oil,fresh,A,1\nW-2,Oil,spent,A,1';
  expect((await combined(list)).notes).toContainEqual(
    expect.stringContaining('differ in "Bottle" and "State";'),
  );
});

test.each([
  ['acid', 'Acid', '2+3'],
  ['"acid, toxic"', '"toxic, acid"', '2+3'],
  ['acid', 'base', '2 3'],
  ['', '', '2 3'],
  ['unknown', 'unknown', '2 3'],
  ['do not mix', 'do not mix', '2 3'],
])('with the classes %j and %j, the substances are %s', async (one, other, rows) => {
  const list = `Name,Kind,Volume (L)\nWaste,${one},1\nWaste,${other},1`;
  expect(rowsIn(await combined(list, { keepApart: 'Kind' }))).toBe(rows);
});

test.each([
  [[{ name: 'Nitric acid' }, { name: 'NITRIC  Acid' }], '1+2'],
  [[{ name: 'Co' }, { name: 'CO' }], '1 2'],
  [[{ name: 'CoCl2' }, { name: 'COCl2' }], '1 2'],
  [[{}, {}], '1 2'],
  [[{ name: 'Unknown waste' }, { name: 'Unknown waste' }], '1 2'],
  [[{ name: 'a', class: 'acid' }, { name: 'a', class: 'base' }, { name: 'a' }], '1 2 3'],
  [[{ name: 'a', variety: 'old' }, { name: 'a' }, { name: 'a' }], '1 2+3'],
])('a table of %j has the substances %s', (given, rows) => {
  const substances = given.map((substance) => ({ ...substance, amount: 1 }));
  expect(rowsIn(makePlan({ substances }, { capacity: 4, combine: true }))).toBe(rows);
});

test.each([
  ['Acetone', '2+4+5 3', ['Acetone']],
  ['W-03', '2+5 3 4', ['Acetone (2)']],
  [['row 2', 'W-03'], '2 3 4 5', ['Acetone (1)', 'Acetone (2)']],
])('to keep %j alone gives the substances %s', async (keepAlone, rows, names) => {
  const result = await combined(BOTTLES, {}, { keepAlone });
  expect(rowsIn(result)).toBe(rows);
  expect(
    result.plan.substances.filter(({ keptAlone }) => keptAlone).map(({ name }) => name),
  ).toEqual(names);
});

test('is not offered for rows of which only some are kept alone', async () => {
  const { notes } = await combined(BOTTLES, {}, { combine: false, keepAlone: 'Acetone (2)' });
  expect(notes.join()).not.toContain('--combine');
});

test('refuses a sum that cannot be held exactly, and a value that is no boolean', () => {
  const substances = Array(2).fill({ name: 'a', amount: 2 ** 52 });
  expect(() => makePlan({ substances }, { capacity: 2 ** 52, combine: true })).toThrow(InputError);
  expect(() => makePlan({ substances }, { capacity: 2 ** 52, combine: 'no' })).toThrow(TypeError);
});

test('the parts of the portions add up to each portion, and to each row', () => {
  const row = fc.record({
    name: fc.constantFrom('a', 'b', 'c'),
    class: fc.constantFrom('acid', 'base', ''),
    amount: fc.nat(14),
  });
  fc.assert(
    fc.property(fc.array(row, { minLength: 1, maxLength: 12 }), (substances) => {
      const { packing, origins } = packTable(
        { substances, keepApart: true },
        { capacity: 6, combine: true },
      );
      const poured = substances.map(() => 0);
      for (const [slot, portion] of packing.amounts.entries()) {
        if (portion === 0) continue;
        const parts = origins.partsAt(slot);
        expect(parts.reduce((sum, { amount }) => sum + amount, 0)).toBe(portion);
        const kinds = parts.map(({ row }) => substances[row].name + (substances[row].class || row));
        expect(new Set(kinds).size).toBe(1);
        expect(parts.filter(({ amount }) => amount === 0)).toEqual([]);
        for (const { row, amount } of parts) poured[row] += amount;
      }
      expect(poured).toEqual(substances.map(({ amount }) => amount));
    }),
  );
});

test.each([
  ['Contents', 'W-2', true],
  ['Customer', 'W-2', false],
  ['Contents', 'W-1', false],
])(
  'beside codes, words under %s that repeat are offered as the names, with %s alone: %s',
  async (heading, keepAlone, isOffered) => {
    const list = `Bottle,${heading},Volume (L)\nW-1,Acetone,1\nW-2,Bleach,1\nW-3,Acetone,2`;
    const { notes } = await combined(list, {}, { combine: false, keepAlone });
    expect(notes.join().includes('; --name-column B --combine takes')).toBe(isOffered);
  },
);
