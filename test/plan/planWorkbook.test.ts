import { expect, test } from 'vitest';
import { planWorkbook } from '../../src/plan/formats/planWorkbook.js';
import { packTable } from '../../src/plan/packTable.js';
import { openTable } from '../../src/table/openTable.js';

/** The sheet as it is read back, with numbers as numbers. */
async function sheetOf(table, capacity) {
  const notes = [];
  const blob = await planWorkbook(packTable(table, { capacity }), notes);
  const { grid } = await openTable(new Uint8Array(await blob.arrayBuffer()), {});
  const valueOf = ({ text, stored }) => (stored ? Number(text) : text);
  return { notes, rows: grid.rows.map(({ cells }) => cells.map(valueOf)) };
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

test('refuses more rows than a sheet has', async () => {
  const named = packTable({ substances: [{ amount: 1 }] }, { capacity: 1 });
  await expect(planWorkbook({ ...named, portions: 1_048_576 }, [])).rejects.toThrow(
    'a sheet has only 1048575 rows',
  );
});
