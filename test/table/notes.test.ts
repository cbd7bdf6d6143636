import { expect, test } from 'vitest';
import { makePlan, readTable } from '../../src/plan/index.js';

const notesOf = async (text, options) => (await readTable(text, options)).notes.join('\n');

test('names every row that is left out', async () => {
  const text = 'Stock\nMarch\nName,Volume,Shelf\nOil,1\nGin,2\n,,by the door\nTotal,3\n';
  const notes = await notesOf(text);
  expect(notes).toContain('skipped rows 1-2 ("Stock" and "March") as a title');
  expect(notes).toContain('skipped row 6 ("by the door"), with neither');
  expect(notes).toContain('skipped row 7 ("Total") as the total');
  expect(await notesOf(text, { rows: '5' })).toContain(
    'left out rows 1-2,4,6-7 ("Stock", "March", "Oil", "by the door" and "Total")',
  );
  expect(await notesOf('Name,Volume\nOil,1', { rows: '2' })).not.toContain('left out');
});

test.each([
  ['Name,Volume,Type,Hazard class\na,1,x,acid', "--keep-apart 'Hazard class'", 'warnings'],
  ['a,1,flammable\nb,2,corrosive', '--keep-apart C', 'warnings'],
  ['Name,Volume,Group\na,1,x', '--keep-apart Group', 'notes'],
])('points to the classes in %j', async (text, flags, rank) => {
  const table = await readTable(text);
  expect(table[rank].join()).toContain(`but they are not kept apart; give ${flags}`);
  expect(table.warnings).toHaveLength(rank === 'warnings' ? 1 : 0);
  expect(table.keepApart).toBeUndefined();
  expect(await notesOf(text, { keepApart: 'C' })).not.toContain('not kept apart');
});

test('the option that lets hazards mix keeps the columns that are ignored already', async () => {
  const text = 'Name,Volume,Mass,Hazard\na,1,2,toxic';
  expect(await notesOf(text, { ignoreColumns: 'C' })).toContain('with --ignore-columns C,D');
  expect((await readTable(text, { ignoreColumns: 'C,D' })).warnings).toEqual([]);
});

test('takes no other column for classes', async () => {
  expect(await notesOf('Name,Volume,Shelf,Hazard\na,1,x,')).not.toContain('classes');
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
  const { warnings } = makePlan({ substances, unit }, { capacity });
  expect(warnings.join().includes('a unit may be missing')).toBe(isSaid);
});

test('rows with the same doubt share one refusal', async () => {
  await expect(readTable('name,amount\na,1\nb,\nc,1\nd,\ne,')).rejects.toThrow(
    'row 3: the amount of "b" is blank; likewise rows 5-6 ("d" and "e"); fill it in, or give --rows 2,4',
  );
});
