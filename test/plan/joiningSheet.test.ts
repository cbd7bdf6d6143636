// The workbook's last sheet, as other people's code reads it.
import { expect, test } from 'vitest';
import { planWorkbook } from '../../src/plan/formats/planWorkbook.js';
import { readTable } from '../../src/plan/index.js';
import { packTable } from '../../src/plan/packTable.js';
import { elementsOf, readOutside } from '../support/outsideReader.js';
import { editedWorkbook, ods } from '../support/workbook.js';

async function workbookOf(list, options = {}, planOptions = {}) {
  const named = packTable(await readTable(list, options), { capacity: 4, ...planOptions });
  const { workbook, notes } = planWorkbook(named, 'Title', []);
  return { notes, ...(await readOutside(await workbook.arrayBuffer())) };
}

/** The user's own cells, in the list's order. */
async function ownCells(list, options) {
  const { sheets } = await workbookOf(list, options);
  const rows = sheets.Rows.slice(1).sort((one, other) => one[2] - other[2]);
  return rows.map((cells) => cells.slice(3));
}

const formatsIn = ({ parts }) =>
  elementsOf(parts['xl/styles.xml'], 'numFmt').map(({ attributes }) => attributes.formatCode);

test("is the last, with a row for each portion and all of the user's columns", async () => {
  const list =
    'Order,Item,Container,,Volume (L),\nSO-1,000471,drum,,6.5,\nSO-2,000471,can,,1.50,old';
  const { sheets, parts } = await workbookOf(list, { nameColumn: 'Item', ignoreColumns: 'C' });
  expect(Object.keys(sheets)).toEqual(['Plan', 'Summary', 'Rows']);
  expect(sheets.Plan[0]).toEqual(['Container', 'Substance', 'Order', 'Amount (L)']);
  expect(sheets.Rows).toEqual([
    [
      'Container in the plan',
      'Portion (L)',
      'Row',
      'Order',
      'Item',
      'Container',
      'Volume (L)',
      'Column F',
    ],
    [1, 4, 2, 'SO-1', '000471', 'drum', 6.5, null],
    [2, 1.5, 3, 'SO-2', '000471', 'can', 1.5, 'old'],
    [2, 2.5, 2, 'SO-1', '000471', 'drum', 6.5, null],
  ]);
  expect(formatsIn({ parts })).toEqual(['0.0', '0.00']);
});

test('says how much of each combined row goes where', async () => {
  const { sheets } = await workbookOf('Oil 3 L\nOil 0 L\nOil 2 L\nOil 3 L', {}, { combine: true });
  expect(sheets.Rows).toEqual([
    ['Container', 'Portion (L)', 'Row', 'Name', 'Amount'],
    [1, 3, 1, 'Oil', '3 L'],
    [1, 1, 3, 'Oil', '2 L'],
    [2, 1, 3, 'Oil', '2 L'],
    [2, 3, 4, 'Oil', '3 L'],
  ]);
  expect(sheets.Summary.flat()).toContain('"Oil" stands for rows 1-4.');
});

test.each([
  [',', '-2.5', '1.125', [-2.5, 1.125]],
  [';', '2,5', '1.125', [2.5, 1125]],
  ['\t', '2,5', '1.125', [2.5, '1.125']],
  [',', '"1,4"', '"1,250"', ['1,4', 1250]],
  [',', '000471', '123456', ['000471', '123456']],
  [',', '12345678901234567890', '7', ['12345678901234567890', '7']],
  [',', '0.1234567890123456', '0', ['0.1234567890123456', 0]],
  [',', '12E3', '1/2', ['12E3', '1/2']],
  [',', '+4812', '2026-03-01', ['+4812', '2026-03-01']],
  [',', '=1+1', '@SUM(A1)', ['=1+1', '@SUM(A1)']],
  [',', '"two  spaces\nand a line"', 'a\x1bb', ['two  spaces\nand a line', 'a\\x1bb']],
])('between %j, the cells %j and %j are %j', async (separator, one, other, values) => {
  const rows = [
    ['Name', 'Volume (L)', 'Lot'],
    ['Oil', 1, one],
    ['Gin', 2, other],
  ];
  const list = rows.map((cells) => cells.join(separator)).join('\n');
  expect((await ownCells(list)).map(([, , lot]) => lot)).toEqual(values);
  const { parts } = await workbookOf(list);
  expect(elementsOf(parts['xl/worksheets/sheet3.xml'], 'f')).toEqual([]);
});

test("keeps a workbook's numbers, dates and texts what they were", async () => {
  const codes = ['000000', '0%', 'yyyy-mm-dd hh:mm', '0.0 &quot;kg&quot;'];
  const styled = (style, value) => ({ xml: ` s="${style}"><v>${value}</v>` });
  const rows = [
    ['Name', 'Volume (L)', 'Lot', 'Code', 'Purity', 'Date', 'Price'],
    ['Oil', 1, '123', styled(1, 471), styled(2, 0.7), styled(3, 46082.5), styled(4, 1.25)],
  ];
  const formats = codes.map(
    (code, index) => `<numFmt numFmtId="${200 + index}" formatCode="${code}"/>`,
  );
  const styles = codes.map((_, index) => `<xf numFmtId="${200 + index}"/>`);
  const list = editedWorkbook(
    { List: rows },
    {
      'xl/styles.xml': () =>
        `<styleSheet><numFmts>${formats.join('')}</numFmts><cellXfs><xf/>${styles.join('')}</cellXfs></styleSheet>`,
      'xl/_rels/workbook.xml.rels': (xml) =>
        xml.replace(
          '</',
          '<Relationship Id="s" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/styles" Target="styles.xml"/></',
        ),
    },
  );
  expect(await ownCells(list)).toEqual([
    ['Oil', 1, '123', 471, 0.7, new Date('2026-03-01T12:00Z'), 1.25],
  ]);
  expect(formatsIn(await workbookOf(list))).toEqual([
    '0',
    '000000',
    '0%',
    'yyyy-mm-dd hh:mm',
    'General" kg"',
  ]);
});

test("keeps an ods file's dates", async () => {
  const cell = (text, attributes = '') =>
    `<table:table-cell ${attributes}><text:p>${text}</text:p></table:table-cell>`;
  const rows = [
    cell('Name') + cell('Volume (L)') + cell('Date'),
    cell('Oil') + cell('1') + cell('1.3.26', 'office:date-value="2026-03-01T12:00:00"'),
  ];
  expect(await ownCells(ods({ List: rows }))).toEqual([
    ['Oil', '1', new Date('2026-03-01T12:00Z')],
  ]);
});

test('puts the columns of several tables under their headings', async () => {
  const list = 'Name,Volume (L),Lot\nOil,1,a\n\nName,Shelf,Volume (L)\nGin,top,2';
  expect(await ownCells(list, { rows: '2,5' })).toEqual([
    ['Oil', 1, 'a', null],
    ['Gin', 2, null, 'top'],
  ]);
});

test('is left out, with a note, where it would be too large', async () => {
  const headings = Array.from({ length: 10_000 }, (_, index) => `Note ${index}`);
  const { sheets, notes } = await workbookOf(`Name,Volume (L),${headings}\nOil,4000`);
  expect(Object.keys(sheets)).toEqual(['Plan', 'Summary']);
  expect(notes).toMatchObject([{ text: expect.stringContaining('1001 rows of 10005 columns') }]);
});
