// What stands beside a name, so that a person knows which row is meant.
import { describe, expect, test } from 'vitest';
import { makePlan, readTable } from '../../src/plan/index.js';
import { twofill } from '../support/run.js';
import { ods } from '../support/workbook.js';

const BOTTLES = `Bottle,Contents,Amount
W-01,Bleach,1 L
W-02,Ammonia,1 L
W-03,Acetone,1 L
W-04,Acetone,2 L`;

async function planOf(list, options = {}, planOptions = {}) {
  return makePlan(await readTable(list, options), { capacity: '4 L', ...planOptions }).plan;
}

const headingsIn = (plan) => Object.keys(plan.substances[0].shown);

describe('unasked', () => {
  test.each([
    // Names that are codes.
    [BOTTLES, ['Contents']],
    ['Name,Lot,Text,Volume\n000471140,L-7,Base oil,1\n000471141,L-8,Thinner,2', ['Text']],
    ['Name,Wine,Volume\nTank 1,Merlot,1\nTank 2,Merlot,2', ['Wine']],
    ['Name,Filled,Owner,Juice,Volume\nA,3 Mar,Ann,Apple,1\nB,4 Mar,Bob,Pear,2', ['Juice']],
    ['Name,Status,Contents,Volume\nW-1,sealed,Bleach,1\nW-2,open,Lye,2', ['Contents']],
    ['Name,Supplier,Volume\nWB-2026-01,Acme,1\nWB-2026-02,Acme,2', ['Supplier']],
    ['Name,Lot,Volume\nW-1,L-7,1\nW-2,L-8,2', []],
    ['Name,Hazard,Volume\nW-1,toxic,1\nW-2,flammable,2', []],
    ['Name,Note,Volume\nW-1,,1\nW-2,,2\nW-3,leaks,4', []],
    // Names that are not.
    ['Bottle,Contents,Volume\nW-1,Bleach,1\nW-2,Lye,2', ['Bottle']],
    ['Name,Supplier,Volume\nEthanol 70%,Acme,1\n2-Propanol,Acme,2', []],
    ['Name,Supplier,Volume\nNITRIC ACID 65%,Acme,1\n硫酸98%,Acme,2\nH2O,Acme,1', []],
    // Names that repeat.
    ['Name,Strength,Volume\nNitric,0.1 M,1\nNitric,concentrated,2\nLye,,1', ['Strength']],
    ['Name,Room,Lot,Shelf,Volume\nOil,A,x,a,1\nOil,A,y,b,2\nGin,B,x,c,1', ['Lot']],
    ['Name,Room,Lot,Volume\nOil,A,x,1\nOil,B,y,2\nGin,A,x,1\nGin,A,y,5', ['Lot']],
    ['Name,Strength,Volume\nNitric,0.1 M,1\nNitric,2 M,2\nGin,,1\nGin,,1', ['Strength']],
    ['Name,Room,Volume\nOil,A,1\nOil,A,2\nGin,B,1', []],
    ['Lot,Name,Note,Volume\nx,Nitric,0.1 M,1\ny,Nitric,concentrated,2', ['Lot', 'Note']],
    ['Lot,Name,Purity,Volume\nx,Nitric,65,1\ny,Nitric,65,2\nz,Lye,50,4', ['Lot']],
    // Both.
    ['Name,Contents,Grade,Volume\nW-1,Nitric,A,1\nW-2,Nitric,B,2', ['Contents', 'Grade']],
    ['Name,Order,Text,Volume\n0471,SO-1,Base oil,1\n0471,SO-2,Base oil,2', ['Order', 'Text']],
  ])('%j shows %j', async (list, headings) => {
    expect(headingsIn(await planOf(list))).toEqual(headings);
  });

  test("the row's number stands beside the names that nothing else tells apart", async () => {
    const plan = await planOf('Oil 4 L\nGin 4 L\n\nOil 4 L');
    expect(plan.format('table').split('\n').slice(0, 4)).toEqual([
      'Container  Substance  From   Amount  Substance  From  Amount  Free',
      '        1  Oil (1)    row 1     4 L                            0 L',
      '        2  Gin                  4 L                            0 L',
      '        3  Oil (2)    row 4     4 L                            0 L',
    ]);
  });

  test('an ignored column is not shown, unless ignoring it only lets hazards mix', async () => {
    const options = { ignoreColumns: 'B' };
    expect(headingsIn(await planOf(BOTTLES, options))).toEqual([]);
    expect(headingsIn(await planOf(BOTTLES.replace('Bleach', 'Caustic soda'), options))).toEqual([
      'Contents',
    ]);
    const repeats = 'Name,Lot,Shelf,Volume\nOil,x,a,1\nOil,y,b,2';
    expect(headingsIn(await planOf(repeats, options))).toEqual(['Shelf']);
  });

  test('a cell that could not be a name is no reason to refuse the list', async () => {
    const note = 'x'.repeat(5000);
    const plan = await planOf(`Name,Note,Volume\nOil,${note}a,1\nOil,${note}b,2`);
    expect(plan.substances[1].shown).toEqual({ Note: `${note}b` });
    expect(plan.format('table')).toMatch(/Oil \(2\) +x{100}… +row 3 /);
  });
});

describe('show', () => {
  const ORDERS = 'Name,Order,Batch,Owner,Volume\nOil,SO-1,007,Ann,1\nOil,SO-2,=1+1,Ann,2';

  test('adds to what is needed, and leaves out what it makes needless', async () => {
    expect(headingsIn(await planOf(ORDERS, { show: 'Owner' }))).toEqual(['Order', 'Owner']);
    expect(headingsIn(await planOf(ORDERS, { show: ['C'] }))).toEqual(['Batch']);
  });

  test('gives the CSV a last column for each, and nothing else does', async () => {
    const csvWith = async (options) => (await planOf(ORDERS, options)).format('csv');
    expect(await csvWith({})).toBe('container,substance,amount\n1,Oil (1),1\n1,Oil (2),2\n');
    expect(await csvWith({ show: [5, 'batch'], keepApart: 'Owner' })).toBe(
      "container,substance,amount,class,Volume,Batch\n1,Oil (1),1,Ann,1,007\n1,Oil (2),2,Ann,2,'=1+1\n",
    );
  });

  test('may be repeated in the command, which refuses a column that is not there', () => {
    const run = (...flags) =>
      twofill(['plan', '-', '--capacity', '4', ...flags], { input: ORDERS });
    const { stdout } = run('--show', 'Owner', '--show', 'Batch', '--format', 'json');
    expect(JSON.parse(stdout).substances[0]).toEqual({
      name: 'Oil (1)',
      amount: '1',
      row: 2,
      shown: { Batch: '007', Owner: 'Ann' },
    });
    expect(run('--show', 'Lot')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--show "Lot" names no column'),
    });
  });

  test('has a different heading for every column, whatever the headings are', async () => {
    const list = 'Name,Lot,Lot,,__proto__,Volume\nOil,a,b,c,d,1';
    const { shown } = (await planOf(list, { show: [2, 3, 4, 5] })).substances[0];
    expect(Object.entries(shown).join(' ')).toBe('Lot,a Lot (C),b Column D,c __proto__,d');
  });

  test("has a workbook's number as the sheet shows it", async () => {
    const text = (content) => `<table:table-cell><text:p>${content}</text:p></table:table-cell>`;
    const number = (value, shown) =>
      `<table:table-cell office:value-type="float" office:value="${value}"><text:p>${shown}</text:p></table:table-cell>`;
    const rows = [
      ['Name', 'Code', 'Purity', 'Volume'].map(text).join(''),
      text('Oil') + number(471, '000471') + number(0.7, '70%') + number(1, '1'),
    ];
    const plan = await planOf(ods({ List: rows }), { show: ['Code', 'Purity'] });
    expect(plan.substances[0].shown).toEqual({ Code: '000471', Purity: '70%' });
  });

  test.each(['table', 'csv', 'json', 'svg'])(
    'puts no control character in the %s',
    async (format) => {
      const plan = await planOf('Name,Lot\x9b,Volume\nOil,a\x1b[2J\u202e,1', { show: 'B' });
      for (const control of '\x1b\x9b\u202e') expect(plan.format(format)).not.toContain(control);
      expect(plan.format(format)).toContain('[2J');
    },
  );
});

describe('keepAlone', () => {
  test('takes a null from a database for no shown cells', () => {
    const substances = [{ name: 'Oil', amount: 1, shown: null }];
    const { plan } = makePlan({ substances }, { capacity: 2, keepAlone: 'Oil' });
    expect(plan.substances).toEqual([
      { name: 'Oil', amount: '1', row: 1, shown: {}, keptAlone: true },
    ]);
  });

  async function aloneRows(list, keepAlone, options) {
    const { substances } = await planOf(list, options, { keepAlone });
    return substances.filter(({ keptAlone }) => keptAlone).map(({ row }) => row);
  }

  test.each([
    ['w-03', { nameColumn: 'Contents' }, [4]],
    ['Acetone', {}, [4, 5]],
    ['row 3', {}, [3]],
  ])('takes %j with %j', async (wish, options, rows) => {
    expect(await aloneRows(BOTTLES, wish, options)).toEqual(rows);
  });

  test('takes every row that has the text for its name or for a shown cell', async () => {
    const list = 'Name,Solvent,Volume\nDye,Water,1\nDye,Oil,1\nWater,,1';
    expect(await aloneRows(list, 'Water')).toEqual([2, 4]);
  });
});

test("a table that is copied as JSON gives the same plan, since its row's cells are no member", async () => {
  const table = await readTable(BOTTLES, { show: 'Contents' });
  const copy = JSON.parse(JSON.stringify(table));
  expect(copy).toEqual(table);
  expect(makePlan(copy, { capacity: 4 }).plan.format('csv')).toBe(
    makePlan(table, { capacity: 4 }).plan.format('csv'),
  );
});
