import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { InputError, readTable } from '../../src/plan/index.js';
import { workbook } from '../support/workbook.js';

const CLEAN = 'name,amount\nCafé,1250.5\nWater,2\nOil,0.75\n';
const EXPECTED = [
  ['Café', '1250.5'],
  ['Water', '2'],
  ['Oil', '0.75'],
];
const ROWS = [
  ['Name', 'Amount'],
  ['Café', 1250.5],
  ['Water', 2],
  ['Oil', 0.75],
];
const pairs = async (input, options) =>
  (await readTable(input, options)).substances.map(({ name, amount }) => [name, amount]);
const amounts = async (input, options) => (await pairs(input, options)).map(([, amount]) => amount);

test.each([
  ['semicolons and decimal commas', 'name;amount\nCafé;1.250,5\nWater;2\nOil;0,75'],
  ['tabs and spaces for thousands', 'Café\t1\u202f250,5\nWater\t2\nOil\t,75'],
  ['quoted thousands', CLEAN.replace('1250.5', '"1,250.5"')],
  ['apostrophes for thousands', CLEAN.replace('1250.5', '1’250.5')],
  ['an exponent', CLEAN.replace('0.75', '7.5E-1')],
  ['a code fence', `\`\`\`csv\n${CLEAN}\`\`\``],
  ['a sep= line', `sep=;\n${CLEAN.replaceAll(',', ';')}`],
  ['a byte-order mark and CRLF', Buffer.from(`\ufeff${CLEAN.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', Buffer.from(`\ufeff${CLEAN.replaceAll(',', '\t')}`, 'utf16le')],
  [
    'a Markdown table',
    '# Stock\n\nname | amount\n:-|-:\n**Café** | 1250.5\nWater|2\nOil|0.75\n\nThat is all.',
  ],
  [
    'lined-up columns',
    'Name   Shelf  Amount\n-----  -----  ------\nCafé   A1     1250.5\nWater         2\nOil    B2     0.75',
  ],
  ['single spaces', 'Café 1250.5\nWater: 2\nOil - 3/4'],
  ['single spaces under a header', 'Name Amount\nCafé 1250,5\nWater 2\nOil 0,75'],
  ['amounts before names', '1250.5 mL Café\n2 mL of Water\n¾ mL Oil'],
  ['spaces after commas', CLEAN.replaceAll(',', ',   ')],
  ['one space after commas', CLEAN.replace('name,amount\n', '').replaceAll(',', ', ')],
  ['Windows-1252', Buffer.from(CLEAN, 'latin1')],
  ['no header', CLEAN.replace('name,amount\n', '')],
  ['a header in capitals', CLEAN.replace('name,amount', 'NAME,AMOUNT')],
  ['a header in unknown words', CLEAN.replace('name,amount', 'Aine,Määrä')],
  ['a heading with a word for other numbers', CLEAN.replace('amount', 'Volume per batch')],
  ['a title and blank rows', `Stock volumes, June\n\n${CLEAN.replace('Water', ',\n\nWater')}`],
  ['a title and no header', CLEAN.replace('name,amount', 'Stock')],
  ['figures above the header', `Batch,42\n${CLEAN}`],
  ['a row of units', CLEAN.replace('amount\n', 'amount\n,(mL)\n')],
  ['the columns reversed', 'Volume,Substance\n1250.5,Café\n2,Water\n0.75,Oil'],
  [
    'extra columns',
    'ID,Supplier,Name,Price,Qty\n1,A,Café,3.5,1250.5\n2,B,Water,1,2\n3,C,Oil,9,0.75',
  ],
  ['an index column', ',what,much\n0,Café,1250.5\n1,Water,2\n2,Oil,0.75'],
  ['a workbook', workbook({ Data: ROWS })],
  [
    'a workbook with notes first',
    workbook({ Notes: [['Read me'], ['Enter the volumes daily']], Empty: [], Data: ROWS }),
  ],
  [
    'a workbook with an offset table',
    workbook({ Data: [[], ['Stock'], ...ROWS.map((row) => [null, ...row])] }),
  ],
])('reads %s as the clean table', async (_, input) => {
  expect(await pairs(input)).toEqual(EXPECTED);
});

test.each([
  ['1.5\n2\n', ['1.5', '2']],
  ['amount\n1,5\n2,25\n', ['1.5', '2.25']],
  ['1,5\n3\n2,25\n', ['1.5', '3', '2.25']],
  ['a;1,500\nb;2,5', ['1.500', '2.5']],
  ['a;1,500\nb;2.5', ['1500', '2.5']],
  ['a,1.500\nb,2', ['1.500', '2']],
  ['a,0.1\nb,0.2\nc,0.3', ['0.1', '0.2', '0.3']],
  ['2 Propanol,5\n10x PBS,3', ['5', '3']],
  [
    workbook({ A: [[0.1 + 0.2], [1.125], [1e-7], [1 / 3]] }),
    ['0.3', '1.125', '0.0000001', '0.333333333333333'],
  ],
])('reads the amounts of %j', async (input, expected) => {
  expect(await amounts(input)).toEqual(expected);
});

test.each([
  ['a,2.5 L\nb,1l', 'L'],
  ['name,Volume (mL)\na,2\nb,1 ml', 'mL'],
  ['name,amount,unit\na,2,kg\nb,1,kg', 'kg'],
  ['a,1 barrel\nb,3 barrels', 'barrel'],
])('keeps the unit of %j', async (input, unit) => {
  expect((await readTable(input)).unit).toBe(unit);
});

test('reads every row of a long sheet, under its own number', async () => {
  const rows = Array.from({ length: 25_000 }, (_, index) => (index === 12_000 ? [] : [index + 1]));
  const { substances } = await readTable(workbook({ Notes: [['Read me']], Long: rows, Empty: [] }));
  expect(substances).toHaveLength(24_999);
  expect(substances.filter(({ amount, row }) => Number(amount) !== row)).toEqual([]);
});

test('reads a workbook with prefixed tags, absolute paths and a chart sheet', async () => {
  const files = unzipSync(workbook({ Chart: [], Data: ROWS }));
  const edit = (path, change) =>
    (files[path] = Buffer.from(change(String(Buffer.from(files[path])))));
  edit('xl/worksheets/s1.xml', (xml) => xml.replace(/<\/?/g, '$&x:').replace('>', ' xmlns:x="x">'));
  edit('xl/_rels/workbook.xml.rels', (xml) =>
    xml.replace('/worksheet"', '/chartsheet"').replaceAll('Target="', '$&/xl/'),
  );
  expect(await pairs(zipSync(files))).toEqual(EXPECTED);
});

test('reads the characters that Windows-1252 has and Latin-1 has not', async () => {
  const bytes = Buffer.from('\x80 \x96 \x8a,1', 'latin1');
  for (const encoding of ['windows-1252', undefined])
    expect(await pairs(bytes, { encoding })).toEqual([['€ – Š', '1']]);
});

test.each([
  ['windows-1251', 'Вода', 'c2eee4e0'],
  ['koi8-r', 'Вода', 'f7cfc4c1'],
  ['windows-1253', 'Λάδι', 'cbdce4e9'],
  ['shift_jis', '醤油', '8fdd96fb'],
  ['gbk', '乙醇', 'd2d2b4bc'],
  ['big5', '乙醇', 'a441be4a'],
  ['euc-kr', '간장', 'b0a3c0e5'],
  ['windows-1250', 'Masło', '4d6173b36f'],
  ['windows-1250', 'Ječmen', '4a65e86d656e'],
  ['windows-1250', 'Szőlő', '537af56cf5'],
  ['windows-1254', 'Fındık', '46fd6e64fd6b'],
  ['windows-1252', 'Smør', '536df872'],
])('reads %s for %s, with a warning that its option silences', async (encoding, name, hex) => {
  const bytes = Buffer.from(`${hex}3b33`, 'hex');
  const { substances, warnings } = await readTable(bytes);
  expect(substances[0].name).toBe(name);
  expect(warnings).toEqual([expect.stringContaining(`--encoding ${encoding} silences`)]);
  expect((await readTable(bytes, { encoding })).warnings).toEqual([]);
});

test.each([
  ['Weißbier', 0],
  ['Crème brûlée', 0],
  // Czech has the same bytes, as í, č and é, but no č between consonants.
  ['Mencía Mourvèdre rosé', 1],
])('reads %s as Windows-1252, with %d warnings', async (name, count) => {
  const { substances, warnings } = await readTable(Buffer.from(`${name};3`, 'latin1'));
  expect([substances[0].name, warnings.length]).toEqual([name, count]);
});

test('keeps commas, quotes and line breaks in names', async () => {
  expect(await pairs('"Oil, ""best""\r\nof all",2')).toEqual([['Oil, "best"\nof all', '2']]);
});

test('tells of each choice that it made', async () => {
  const { notes } = await readTable(Buffer.from('Stock\nwhich,where,much\nCafé,A1,2', 'latin1'));
  expect(notes).toEqual([
    'read 1 substance, 2 in all, from row 3: names from column A ("which"), amounts from column C ("much"), showing column B ("where")',
    expect.stringContaining('windows-1252'),
    'left out row 1 ("Stock")',
    'column B ("where") could hold the names too; --name-column chooses it',
    'took row 2 ("which, where, much") for the header',
  ]);
  expect((await readTable(CLEAN)).notes).toHaveLength(1);
});

describe('refuses to guess', () => {
  test.each([
    ['a,2 L\nb,300 g', 'row 2: "b" has the unit "g", but row 1 has the unit "L"'],
    ['a,2 L\nb,3', 'row 2: "b" has no unit'],
    ['a,2 L\nb,1 gallon', 'row 2: "b" has the unit "gallon"'],
    ['name,amount,unit\na,2 mL,L', 'row 2: the amount is in "mL", but the unit beside it is "L"'],
    ['a;1,5\nb;2.5', 'row 2: "2.5" has a decimal point, but row 1 has a decimal comma'],
    ['name,amount\na,\nb,2', 'row 2: the amount of "a" is blank'],
    ['a,2\nb,', 'row 2: the amount of "b" is blank'],
    ['a,n/a\nb,2', 'row 1: the amount of "a", "n/a", is not a number'],
    ['2 L\nmaybe 3 L\n1 L', /^row 2: .*"maybe 3 L"/],
    ['name,amount\na,lots', 'row 2: the amount of "a", "lots", is not a number'],
    ['a,1\nb,−2', 'row 2: the amount of "b", "−2", is negative'],
    ['name,amount\na,2,5\nb,3', 'row 2: this row has more cells than row 1'],
    ['a,1\n"b,2\nc,3', 'row 2: a quote is not closed'],
    ['2 100\n5\n7', 'looks like the judge'],
    ['Water\nOil', 'row 1: found no amounts; write a name'],
    ['name,amount', 'no substances follow the header'],
    [' \n', 'the table is empty'],
    [
      workbook({ A: [[1], [{ xml: ' t="e"><v>#DIV/0!</v>' }], [2]] }),
      'row 2: the amount, "#DIV/0!"',
    ],
    [
      workbook({ A: [[1], [{ xml: '><f>A1*2</f><v></v>' }], [2]] }),
      'row 2: a formula has no stored result',
    ],
    [workbook({ A: ROWS }).subarray(0, 200), 'the workbook is damaged'],
    [zipSync({ 'word/document.xml': new Uint8Array(1) }), 'no xlsx workbook'],
    [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), 'an xls workbook'],
  ])('case %#', async (input, message) => {
    await expect(readTable(input)).rejects.toThrow(message);
  });

  test.each([
    [
      'a\t1,500\nb\t2',
      /row 1: "1,500" could be 1500 or 1.5.*--decimal/,
      { decimal: '.' },
      ['1500', '2'],
    ],
    ['a;1.500\nb;2', /--decimal/, { decimal: ',' }, ['1500', '2']],
    ['2,5\n1,25', /--decimal comma/, { decimal: ',' }, ['2.5', '1.25']],
    [
      'name,May,June\na,1,2',
      /row 1: .*B \("May"\) or C \("June"\).*--amount-column/,
      { amountColumn: 'JUNE' },
      ['2'],
    ],
    ['name,volume,mass\na,1,2', /--amount-column/, { amountColumn: 'b' }, ['1']],
    ['7,a,1\n9,b,2', /--amount-column/, { amountColumn: 3 }, ['1', '2']],
    ['7\t1\n9\t2', /--amount-column/, { nameColumn: '1' }, ['1', '2']],
    [Buffer.from('c396c3a9e92c33', 'hex'), /row 1: .*--encoding/, { encoding: 'latin1' }, ['3']],
    [
      workbook({ May: ROWS, June: [['a', 9]] }),
      /"May" or "June".*--sheet/,
      { sheet: 'june' },
      ['9'],
    ],
  ])('and its cure works, case %#', async (input, message, cure, expected) => {
    await expect(readTable(input)).rejects.toThrow(message);
    expect(await amounts(input, cure)).toEqual(expected);
  });
});

test('no text crashes the reader', async () => {
  const piece = fc.constantFrom(
    ...'name amount unit total a 1 2.5 1,500 L (mL) mL 1/2 | --- Total - " , , ; \t \n \n \n'.split(
      ' ',
    ),
    ' ',
    '  ',
    '',
  );
  await fc.assert(
    fc.asyncProperty(
      fc.oneof(
        fc.array(piece, { size: 'medium' }).map((pieces) => pieces.join('')),
        fc.uint8Array(),
      ),
      async (input) => {
        const result = await readTable(input).catch((error) => error);
        if (result instanceof Error) expect(result).toBeInstanceOf(InputError);
        else expect(result.substances.length).toBeGreaterThan(0);
      },
    ),
    { numRuns: 3000 },
  );
});
