// The files in workbooks/ were written by the libraries that they name, and saved again by LibreOffice.
import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readTable } from '../../src/plan/index.js';
import { editedWorkbook, ods, workbook } from '../support/workbook.js';

const open = (name, options) => readTable(readFileSync(`test/table/workbooks/${name}`), options);
const odsOf = (xml) => zipSync({ 'content.xml': strToU8(xml) });
const pairs = ({ substances }) => substances.map(({ name, amount }) => [name, Number(amount)]);

test.each(['xlsxwriter.xlsx', 'xlsxwriter-libreoffice.xlsx', 'xlsxwriter-libreoffice.ods'])(
  '%s has rich text, a comment, dates, a hidden row, and units in its formats',
  async (name) => {
    const table = await open(name);
    expect(pairs(table)).toEqual([
      ['Oil 💧 𠮷', 500],
      ['Water', 2500],
      ['Brine', 1500],
      ['Primer', 4.3],
      ['Two  spaces', 1.25],
    ]);
    expect(table.unit).toBe('mL');
    expect(table.notes.join('\n')).toMatch(
      /sheet "Stock > 0"[^]*row 6: counted .* hidden[^]*as the sheet shows/,
    );
    expect((await open(name, { nameColumn: 'Opened', sheet: 2 })).substances[0].name).toBe(
      '2026-01-01',
    );
  },
);

test('formulas must have been calculated, and a SUM down the column is then a total', async () => {
  await expect(open('openpyxl.xlsx')).rejects.toThrow(/row 4: .*open the workbook .* save it/);
  for (const name of ['openpyxl-libreoffice.xlsx', 'openpyxl-libreoffice.ods']) {
    const table = await open(name);
    expect([pairs(table), table.unit]).toEqual([
      [
        ['a', 1],
        ['b', 2],
        ['c', 0.3333333333],
      ],
      'L',
    ]);
  }
});

test('a sheet that is not needed is not read to its end', async () => {
  const broken = [...Array(5000).fill(['a note']), [{ xml: '><v>1</oops>' }]];
  const bytes = workbook({ Notes: broken, Stock: [['a', 1]] });
  for (const sheet of [undefined, 'stock'])
    expect(pairs(await readTable(bytes, { sheet }))).toEqual([['a', 1]]);
  await expect(readTable(bytes, { sheet: 1 })).rejects.toThrow('damaged');
});

test('guides to pronunciation are left out, and escaped characters put back', async () => {
  const xml = ' t="inlineStr"><is><r><t>硫酸_x000A_A</t></r><rPh><t>リュウサン</t></rPh></is>';
  expect(pairs(await readTable(workbook({ A: [[{ xml }, 1]] })))).toEqual([['硫酸\nA', 1]]);
});

const formatted = (code, value, change = (xml) => xml) =>
  editedWorkbook(
    {
      A: [
        ['name', 'amount'],
        ['a', { xml: ` s="1"><v>${value}</v>` }],
      ],
    },
    {
      'xl/styles.xml': () =>
        `<styleSheet><numFmts><numFmt numFmtId="164" formatCode='${code}'/></numFmts><cellXfs><xf/><xf numFmtId="164"/></cellXfs></styleSheet>`,
      'xl/workbook.xml': change,
    },
  );

test.each([
  ['0.0," L"', 1549, '1.549 L'],
  ['0.0,," L"', 1549001, '1.549001 L'],
  ['#,##0" mL"', 1549.25, '1549.25 mL'],
  ['0.0E+00" mL"', 1549, '1549 mL'],
  ['"ca. "0" mL (net)"', 7, '7 mL'],
  ['"kg "0.0', 2.25, '2.25 kg'],
])('the format %s leaves %d exact', async (code, value, expected) => {
  const { substances, unit } = await readTable(formatted(code, value));
  expect(`${substances[0].amount} ${unit}`).toBe(expected);
});

test('a format that shows an amount as 0 hides its scale', async () => {
  await expect(readTable(formatted('0.0," L"', 20))).rejects.toThrow('row 2: a number');
});

test.each([
  ['', '2020-01-01'],
  ['<workbookPr date1904="1"/>', '2024-01-02'],
])('a date counts from the year that the workbook says: %j', async (setting, date) => {
  const bytes = formatted('d mmm yy', 43831, (xml) => xml.replace('<sheets>', `${setting}$&`));
  await expect(readTable(bytes)).rejects.toThrow(date);
});

test('a sum of its own column is a total, and one of another column is an amount', async () => {
  const withSum = (formula, value) =>
    readTable(
      workbook({
        A: [
          ['a', 1],
          ['b', 2],
          ['Acids', { xml: `><f>${formula}</f><v>${value}</v>` }],
        ],
      }),
    );
  expect(pairs(await withSum('B1+B2', 3))).toHaveLength(2);
  expect((await withSum('SUM(B1:B2)', 4)).warnings[0]).toMatch(
    'row 3: left out "Acids" as a total',
  );
  expect(pairs(await withSum('SUM(F1:F2)', 4))).toHaveLength(3);
});

const text = (content, more = '') =>
  `<table:table-cell office:value-type="string" ${more}><text:p>${content}</text:p></table:table-cell>`;
const number = (value, more = '', tag = 'table-cell') =>
  `<table:${tag} office:value-type="float" office:value="${value}" ${more}><text:p>${value}</text:p></table:${tag}>`;

test.each([
  [
    'has no result',
    '<table:table-cell table:formula="of:=1+1"/>',
    'row 2: a formula has no stored',
  ],
  ['is covered', number(5, '', 'covered-table-cell'), 'row 2: the amount of "b" is blank'],
])('an ods cell that %s is no amount', async (_, cell, message) => {
  await expect(readTable(ods({ A: [text('a') + number(1), text('b') + cell] }))).rejects.toThrow(
    message,
  );
});

test('a hidden ods sheet is passed over, unless it is named', async () => {
  const bytes = ods({ Old: [text('old') + number(9)], New: [text('new') + number(1)] }, 'Old');
  expect(pairs(await readTable(bytes))).toEqual([['new', 1]]);
  expect(pairs(await readTable(bytes, { sheet: 'Old' }))).toEqual([['old', 9]]);
});

test('a hidden sheet that has the only table is read in full', async () => {
  const rows = Array.from({ length: 300 }, (_, index) => [`s${index}`, index + 1]);
  const bytes = editedWorkbook(
    { Notes: [['Read me']], Data: rows },
    { 'xl/workbook.xml': (xml) => xml.replace('name="Data"', '$& state="hidden"') },
  );
  const { substances, notes } = await readTable(bytes);
  expect(substances).toHaveLength(300);
  expect(notes).toContain('read the hidden sheet "Data"; --sheet chooses another');
});

test('a part is not unpacked past the size that it claims', async () => {
  const bytes = Buffer.from(workbook({ A: [[1]] }));
  bytes.writeUInt32LE(10, bytes.lastIndexOf('xl/worksheets/s0.xml') - 46 + 24);
  await expect(readTable(bytes)).rejects.toThrow('damaged');
});

test('reads an archive with 64-bit sizes', async () => {
  expect(pairs(await open('zip64.xlsx'))).toEqual([['Water', 2]]);
});

test.each([
  ['collapse', true],
  ['filter', true],
  ['visible', false],
])('an ods row whose visibility is %s is hidden: %s', async (visibility, isHidden) => {
  const cell = '<table:table-cell office:value-type="float" office:value="1"/>';
  const row = `<table:table-row table:visibility="${visibility}">${cell}</table:table-row>`;
  const xml = `<document><table:table>${row}</table:table></document>`;
  const { warnings } = await readTable(odsOf(xml));
  expect(warnings.join().includes('its row is hidden')).toBe(isHidden);
});

test.each(['row', 'column'])('a collapsed group of ods %ss hides no sheet', async (kind) => {
  const table = (name, group) =>
    `<table:table table:name="${name}" table:style-name="s">${group}<table:table-row>${text(name) + number(1)}</table:table-row></table:table>`;
  const group = `<table:table-${kind}-group table:display="false"/>`;
  const xml = `<document><style:style style:name="s"/>${table('A', group)}${table('B', '')}</document>`;
  await expect(readTable(odsOf(xml))).rejects.toThrow('could be on sheet "A" or "B"');
});

test('an ods attribute is known by its namespace, wherever that is declared', async () => {
  const namespace = (name) => `"urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`;
  const row = (value, attributes) =>
    `<table-row ${attributes}><table-cell a:value-type="float" a:value="${value}"/></table-row>`;
  const rows = [
    row(1, 'b:number-rows-repeated="2"'),
    row(5, 'xmlns:b="urn:other" b:number-rows-repeated="2"'),
    row(3, `xmlns:c=${namespace('table')} c:number-rows-repeated="2"`),
    row(4, 'b:number-rows-repeated="2"'),
  ];
  const declarations = `xmlns:a=${namespace('office')} xmlns:b=${namespace('table')}`;
  const xml = `<document ${declarations}><table>${rows.join('')}</table></document>`;
  const { substances } = await readTable(odsOf(xml));
  expect(substances.map(({ amount }) => amount).join()).toBe('1,1,5,3,3,4,4');
});

test.each(['fonts.xlsx', 'fonts-libreoffice.xlsx', 'fonts-libreoffice.ods'])(
  '%s has footnote marks, an old figure that is struck out, and rows that are',
  async (name) => {
    const table = await open(name);
    expect(pairs(table)).toEqual([
      ['Borax', 250],
      ['Alum', 120],
      ['Chalk', 75],
      ['H2O', 40],
      ['Talc', 30],
      ['Soda', 20],
      ['Salt', 10],
    ]);
    expect(table.warnings).toEqual([
      expect.stringMatching(
        /^row 6: counted "Talc", though it is struck out; .* row 7 \("Soda"\);/,
      ),
    ]);
  },
);

const run = (content, font) => `<r>${font ? `<rPr>${font}</rPr>` : ''}<t>${content}</t></r>`;
const RAISED = '<vertAlign val="superscript"/>';
const withRuns = (...runs) =>
  workbook({
    A: [
      ['name', 'amount'],
      ['a', { xml: ` t="inlineStr"><is>${runs.join('')}</is>` }],
    ],
  });

test.each([
  ['10³', run('10'), run('3', RAISED)],
  ['12⁵⁰', run('12'), run('50', RAISED)],
  ['¹250', run('1', RAISED), run('250')],
  ['250₁', run('250'), run('1', '<vertAlign val="subscript"/>')],
])('%s is no amount with a footnote', async (shown, ...runs) => {
  await expect(readTable(withRuns(...runs))).rejects.toThrow(`"${shown}", is not a number`);
});

test.each(['5 m', '5 dm'])('the raised 3 after "%s" belongs to the unit', async (amount) => {
  const { unit } = await readTable(withRuns(run(amount), run('3', RAISED)));
  expect(unit).toBe(`${amount.slice(2)}3`);
  expect((await readTable(`a,${amount}³`)).unit).toBe(`${amount.slice(2)}³`);
});

test('a first run has the font of its cell, as Excel saves it', async () => {
  const bytes = editedWorkbook(
    { A: [['a', { xml: ' s="1" t="s"><v>0</v>' }]] },
    {
      'xl/sharedStrings.xml': () => `<sst><si>${run('500')}${run('250', '<b/>')}</si></sst>`,
      'xl/styles.xml': () =>
        '<styleSheet><fonts><font/><font><strike/></font></fonts><cellXfs><xf/><xf fontId="1"/></cellXfs></styleSheet>',
    },
  );
  const table = await readTable(bytes);
  expect([pairs(table), table.warnings]).toEqual([[['a', 250]], []]);
});

test('an ods cell has the style of its column, and that style has those of its parent', async () => {
  const styles =
    '<style:style style:name="Old"><style:text-properties style:text-line-through-style="solid"/></style:style>';
  const rows = [text('a') + number(1), text('b', 'table:style-name="Default"') + number(2)];
  const content = `<document><style:style style:name="c" style:parent-style-name="Old"/><table:table><table:table-column table:default-cell-style-name="c"/>${rows.map((row) => `<table:table-row>${row}</table:table-row>`).join('')}</table:table></document>`;
  const bytes = zipSync({ 'styles.xml': strToU8(styles), 'content.xml': strToU8(content) });
  expect((await readTable(bytes)).warnings).toEqual([
    expect.stringMatching(/^row 1: counted "a", though it is struck out; give/),
  ]);
});
