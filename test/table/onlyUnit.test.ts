// Solids beside liquids.
import { expect, test } from 'vitest';
import { makePlan, readTable } from '../../src/plan/index.js';
import { curesIn } from '../support/cures.js';

const STOCK = 'Name,Amount\nEthanol,2 L\nBorax,500 g\nAcetone,750 mL\nGloves,2 boxes\nOil,1 gal';
const namesOf = ({ substances }) => substances.map(({ name }) => name).join(' ');
const refusal = (text, options) => readTable(text, options).catch(({ message }) => message);

test('the doubt offers each kind of unit, the commonest first', async () => {
  const message = await refusal(STOCK);
  expect(message).toContain('give --only-unit L to plan the 2 liquids, or --only-unit g');
  expect(message).not.toContain('correct');
  const tables = await Promise.all(curesIn(message).map((cure) => readTable(STOCK, cure)));
  expect(tables.map(namesOf)).toEqual(['Ethanol Acetone', 'Borax', 'Oil']);
});

test('that doubt comes before those which its cure takes away', async () => {
  expect(await refusal('Name,Amount,Unit\nAlum,,g\nBorax,5,g\nGin,2,L')).toContain('--only-unit');
});

test('a note counts the rows that are left out, and no other note lists them', async () => {
  const { notes, warnings } = await readTable(STOCK, { onlyUnit: 'litres' });
  expect(notes.filter((note) => note.includes('left out'))).toEqual([
    'left out 3 rows whose unit does not convert to "litres", such as "g", "boxes" and "gal"',
  ]);
  expect(warnings).toEqual([]);
});

test('a row with no unit may have been wanted, so it gets a warning', async () => {
  const table = await readTable(`${STOCK}\nGin,700\nRum,`, { onlyUnit: 'L' });
  expect(namesOf(table)).toBe('Ethanol Acetone');
  expect(table.warnings).toEqual([
    expect.stringMatching(/^left out 2 rows with no unit: "Gin" and "Rum", in rows 7-8;/),
  ]);
});

test.each(['5-10 mL,', '2O L,', '1.5 L cold,', ',mL'])(
  'the amount %j shows the unit, so its row stays and is a doubt',
  async (cells) => {
    const text = `Name,Amount,Unit\nOil,1,L\nRum,2,L\nBorax,?,g\nGin,${cells}`;
    expect(await refusal(text, { onlyUnit: 'L' })).toMatch(/^row 5: (?!.*--only-unit)/);
  },
);

test('a slip among litres is no kind of stock, and its cure is to leave it out', async () => {
  expect(await refusal('Name,Amount\nOil,1 L\nRum,2 L\nGin,7')).toMatch(/give --rows 2-3 [^-]*$/);
});

test('a cure by rows need not skip the rows in other units', async () => {
  const text = 'Name,Amount,Unit\na,1,L\nb,5,g\nc,1,L\nd,5,g\ne,,L';
  expect(await refusal(text, { onlyUnit: 'L' })).toContain('--rows 2-5 to leave out row 6');
});

test('a capacity is not taken in mL where the user speaks of litres', async () => {
  const table = await readTable('Gin,700 mL\nBorax,5 g', { onlyUnit: 'L' });
  expect(() => makePlan(table, { capacity: 2.5 })).toThrow('unit');
  expect(makePlan(table, { capacity: '2.5 L' }).plan.containersUsed).toBe(1);
});

test('a unit that no row has is refused', async () => {
  expect(await refusal(STOCK, { onlyUnit: 'oz' })).toBe('--only-unit "oz" fits the unit of no row');
});

test('of two tables that are picked, one may have no row in the unit', async () => {
  const text = 'Name,Grams\nBorax,5\n\nName,Litres\nGin,2';
  expect(namesOf(await readTable(text, { rows: '2,5', onlyUnit: 'L' }))).toBe('Gin');
});
