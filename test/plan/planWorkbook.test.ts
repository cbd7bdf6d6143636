import { expect, test } from 'vitest';
import { planWorkbook } from '../../src/plan/formats/planWorkbook.js';
import { packTable } from '../../src/plan/packTable.js';
import { elementsOf, readOutside } from '../support/outsideReader.js';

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
    'a & b',
    '1 container used, proven the fewest possible. Each holds 2.5 L.',
    'No substance is split.',
    '2 portions to pour, the fewest possible with 1 container.',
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

test('heads every page with the title, and draws a line under each container', async () => {
  const substances = [1, 1, 2].map((amount) => ({ amount, class: amount === 1 ? 'x' : '' }));
  const { parts, sheets } = await workbookOf({ substances, keepApart: true }, 2);
  const sheet = parts['xl/worksheets/sheet1.xml'];
  expect(elementsOf(sheet, 'oddHeader')[0].text).toMatch(/"a && b$/);

  const [, ...formats] = elementsOf(parts['xl/styles.xml'], 'xf');
  const ruled = elementsOf(sheet, 'c').filter(
    ({ attributes }) => formats[attributes.s].attributes.borderId === '1',
  );
  expect(sheets.Plan.map(([container]) => container)).toEqual(['Container', 1, 1, 2]);
  expect(ruled.map(({ attributes }) => attributes.r).join(' ')).toBe(
    'A1 B1 C1 D1 A3 B3 C3 D3 A4 B4 C4 D4',
  );
});

test.each([
  ['Ethanol', 1],
  ['WASTE FROM WORKSHOP NUMBER TWO, WEST WING', 2],
  [`${'x'.repeat(24)} `.repeat(3), 3],
  ['x'.repeat(100), 3],
  ['硫'.repeat(50), 3],
])('gives %s a row of %i lines', async (name, lines) => {
  const { parts } = await workbookOf({ substances: [{ name, amount: 1 }] }, 1);
  const [, { attributes }] = elementsOf(parts['xl/worksheets/sheet1.xml'], 'row');
  expect(Number(attributes.ht)).toBe(15 * lines + 2);
});

test('makes the column of amounts wide enough for every decimal place', async () => {
  const amount = '0.000000000000012';
  const { parts } = await workbookOf({ substances: [{ amount }] }, amount);
  const [, , { attributes }] = elementsOf(parts['xl/worksheets/sheet1.xml'], 'col');
  expect(Number(attributes.width)).toBeGreaterThan(amount.length);
});

test("keeps within Excel's limits, and clips neither a name nor the caution", async () => {
  const name = '硫'.repeat(1000);
  const table = { substances: [{ name, amount: 1 }, { amount: 1 }], unit: '&'.repeat(300) };
  const messages = [{ rank: 'note', text: '🧪'.repeat(20_000) }];
  const { sheets, parts } = await workbookOf(table, 2, 'x'.repeat(40_000), messages);

  const [[title], ...lines] = sheets.Summary;
  expect(title).toBe(`${'x'.repeat(200)}…`);
  expect(lines.at(-1)[0]).toMatch(/^Note: (🧪)+…$/u);
  expect(lines.at(-1)[0].length).toBeLessThanOrEqual(32_767);
  expect(sheets.Plan.flat()).toContain(name);
  for (const xml of [parts['xl/worksheets/sheet1.xml'], parts['xl/worksheets/sheet2.xml']]) {
    const heights = elementsOf(xml, 'row').map(({ attributes }) => Number(attributes.ht));
    expect(Math.max(...heights)).toBe(409);
  }
  const [header] = elementsOf(parts['xl/worksheets/sheet1.xml'], 'oddHeader');
  expect(header.text.length).toBeLessThanOrEqual(255);
  const [footer] = elementsOf(parts['xl/worksheets/sheet1.xml'], 'oddFooter');
  expect(footer.text.length).toBeLessThanOrEqual(255);
  expect(footer.text).toMatch(/Each holds 2 …\nCaution: .* shares a container\.&R/);
});
