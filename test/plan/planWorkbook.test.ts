import { expect, test } from 'vitest';
import { planWorkbook } from '../../src/plan/formats/planWorkbook.js';
import { packTable } from '../../src/plan/packTable.js';
import { readOutside } from '../support/outsideReader.js';

async function workbookOf(table, capacity, title = 'a & b', messages = []) {
  const { workbook, notes } = planWorkbook(packTable(table, { capacity }), title, messages);
  return { notes, ...(await readOutside(await workbook.arrayBuffer())) };
}

/** The sheet as it is read back, without its blank cells. */
async function sheetOf(table, capacity, sheet = 'Plan', messages = []) {
  const { notes, sheets } = await workbookOf(table, capacity, undefined, messages);
  return { notes, rows: sheets[sheet].map((cells) => cells.filter((cell) => cell !== null)) };
}

test('has a row for each portion, numbers for amounts, and the unit in the heading', async () => {
  const substances = [
    { name: 'Oil', amount: '3.625', class: 'fat' },
    { name: 'Gin', amount: '1' },
  ];
  expect(await sheetOf({ substances, unit: 'L', keepApart: true }, 2.5)).toEqual({
    notes: [],
    rows: [
      ['Container', 'Substance', 'Amount (L)', 'Class'],
      [1, 'Oil', 2.5, 'fat'],
      [2, 'Oil', 1.125, 'fat'],
      [3, 'Gin', 1],
    ],
  });
});

test('keeps every name as text', async () => {
  const names = [
    '=1+1',
    '007',
    '1/2',
    'a <b> & c',
    '_x0041_',
    '__proto__',
    'constructor',
    '硫酸🧪',
  ];
  const substances = [...names, 'a\x1bb'].map((name) => ({ name, amount: 1 }));
  const { rows } = await sheetOf({ substances }, 1);
  expect(rows.slice(1).map(([, name]) => name)).toEqual([...names, 'a\\x1bb']);
});

test.each([
  ['1.23456789012345', []],
  [
    '1.234567890123456',
    [{ rank: 'note', text: expect.stringContaining('shows 1 amount rounded') }],
  ],
])('says whether a cell holds %s', async (amount, notes) => {
  expect((await sheetOf({ substances: [{ amount }] }, 2)).notes).toEqual(notes);
});

test('refuses more rows than a sheet has', () => {
  const named = packTable({ substances: [{ amount: 1 }] }, { capacity: 1 });
  expect(() => planWorkbook({ ...named, portions: 1_048_576 }, '', [])).toThrow(
    'a sheet has only 1048575 rows',
  );
});

test('has a second sheet with the summary, the caution and the warnings', async () => {
  const table = { substances: [{ amount: 1 }, { amount: 1 }], unit: 'L' };
  const messages = [
    { rank: 'note', text: 'skipped row 1' },
    { rank: 'warning', text: 'left out row 4' },
  ];
  expect((await sheetOf(table, 2.5, 'Summary', messages)).rows.flat()).toEqual([
    'Plan for a & b',
    '1 container used, proven the fewest possible. Each holds 2.5 L.',
    '0 of 2 substances are split.',
    '2 portions to pour, the fewest for these containers.',
    expect.stringMatching(/^Caution: twofill does not know what reacts/),
    'Warning: left out row 4',
    'Note: skipped row 1',
  ]);
});

test('prints one page wide under its headings, and adds no space to a name', async () => {
  const { parts } = await workbookOf({ substances: [{ name: 'constructor', amount: 1 }] }, 1);
  expect(parts['xl/sharedStrings.xml']).toContain('>constructor<');
  expect(parts['xl/workbook.xml']).toContain(`>'Plan'!$1:$1<`);
  expect(parts['xl/worksheets/sheet1.xml']).toMatch(/fitToPage="1".*fitToHeight="0"/);
});
