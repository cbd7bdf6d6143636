// The files in workbooks/ were written by the libraries that they name, and saved again by LibreOffice.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readTable } from '../../src/plan/index.js';
import { workbook } from '../support/workbook.js';

const open = (name, options) => readTable(readFileSync(`test/table/workbooks/${name}`), options);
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
      /sheet "Stock > 0"[^]*as the sheet shows[^]*hidden row 6/,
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
