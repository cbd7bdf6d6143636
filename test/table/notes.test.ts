import { expect, test } from 'vitest';
import { makePlan, readTable } from '../../src/plan/index.js';

const notesOf = async (text, options) => (await readTable(text, options)).notes.join('\n');

test('names every row that is left out', async () => {
  const text = 'Stock\nMarch\nName,Volume,Shelf\nOil,1\nGin,2\n,,by the door\nTotal,3\n';
  const notes = await notesOf(text);
  expect(notes).toContain('left out rows 1-2,6 ("Stock", "March" and "by the door")');
  expect(notes).toContain('left out row 7 ("Total") as a total');
  expect(await notesOf(text, { rows: '5' })).toContain(
    'left out rows 1-2,4,6-7 ("Stock", "March", "Oil", "by the door" and "Total")',
  );
  expect(await notesOf('Name,Volume\nOil,1', { rows: '2' })).not.toContain('left out');
});

test.each([
  ['mL', '2.5', true],
  [undefined, '2.5', true],
  [undefined, '2.5 L', true],
  ['mL', '2.5 mL', false],
  ['mL', '2.5 L', false],
  ['mL', '250', false],
])('a unit may be missing for amounts in %s and a capacity of %s: %s', (unit, capacity, isSaid) => {
  const substances = [2, 500, 1200].map((amount) => ({ amount }));
  const { plan, warnings } = makePlan({ substances, unit }, { capacity });
  expect(warnings.join().includes('a unit may be missing')).toBe(isSaid);
  expect(plan.format('svg').includes('>Warning: a unit may be missing')).toBe(isSaid);
});

test('rows with the same doubt share one refusal', async () => {
  await expect(readTable('name,amount\na,1\nb,\nc,1\nd,\ne,')).rejects.toThrow(
    'row 3: the amount of "b" is blank; the same goes for rows 5-6 ("d" and "e"); fill it in, or give --rows 2,4 to leave out rows 3,5-6',
  );
});
