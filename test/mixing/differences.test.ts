import { expect, test } from 'vitest';
import { makePlan, readTable } from '../../src/plan/index.js';
import { findNewPairs } from '../../src/web/newPairs.js';
import { listOf } from '../support/mixing.js';

async function notesOn(text, options, planOptions) {
  const table = await readTable(text, options);
  const { notes, warnings } = makePlan(table, { capacity: 2, ...planOptions });
  expect(warnings).toEqual([]);
  return notes.filter((note) => note.includes('share a container differ'));
}
const headingsIn = (notes) => notes.join().match(/(?<=\(").*?(?="\))/g) ?? [];

test('a note names the columns in which a pair differs, and the way to part it', async () => {
  const text = listOf('Vaara;Room;Owner;Mass', 'happo;1;Ann;', 'emäs;1;ANN;?');
  expect(await notesOn(text, { amountColumn: 'B' })).toEqual([
    'some substances that share a container differ in column C ("Vaara") and F ("Mass"); --keep-apart with such a column parts them',
  ]);
});

test.each([
  ['is ignored', { ignoreColumns: 'C' }, {}, ['Vaara']],
  ['is shown', { show: 'C' }, {}, ['Vaara']],
  ['is kept apart', { keepApart: 'C' }, {}, []],
  ['differs only between containers', {}, { keepAlone: 'a' }, []],
])('where a column %s, with %j and %j, it names %j', async (_, options, planOptions, headings) => {
  const text = listOf('Vaara', 'happo', 'emäs');
  expect(headingsIn(await notesOn(text, options, planOptions))).toEqual(headings);
});

test('it looks at the last pair too, at every combined row, and across tables', async () => {
  const long = `Name,Volume (L),Vaara\n${'a,1,happo\n'.repeat(3001)}b,1,emäs`;
  expect(headingsIn(await notesOn(long))).toEqual(['Vaara']);
  const rows = 'Name,Volume (L),Vaara\na,0.5,happo\na,0.5,emäs\nb,1,happo';
  expect(headingsIn(await notesOn(rows, {}, { combine: true }))).toEqual(['Vaara']);
  const tables = 'Name,Volume (L),Room\na,1,A\n\nName,Vaara,Volume (L),Room\nb,happo,1,A';
  expect(headingsIn(await notesOn(tables, { rows: '2,5' }))).toEqual(['Vaara']);
});

test('of many columns it names eight, and first those that are most like classes', async () => {
  const codes = Array.from({ length: 20 }, (_, column) => `Code ${column}x`);
  const rows = [...'pqrs'].map((row, at) => [...codes.map(() => row), at > 0, row].join(';'));
  const [note] = await notesOn(listOf([...codes, 'Vaara', 'Group'].join(';'), ...rows));
  expect(headingsIn([note])).toEqual(['Group', 'Vaara', ...codes.slice(0, 6)]);
  expect(note).toContain('and 14 more;');
});

test('notes that are kept apart only by their hazards are named too', async () => {
  const text = listOf('Notes', 'toxic', 'happo', 'emäs');
  expect(await notesOn(text, { keepApart: 'C' })).toEqual([
    expect.stringMatching(
      /\("Notes"\), where only hazards are kept apart; --keep-alone parts a pair$/,
    ),
  ]);
});

test('a pair is new unless its two rows shared a container before, in either order', () => {
  const planOf = (...containers) =>
    containers.map((rows, index) => ({
      number: index + 1,
      portions: rows.map((row) => ({ origin: { row, name: 'Oil' } })),
    }));
  const before = planOf([1, 2], [3, 4], [5]);
  expect([...findNewPairs(planOf([4, 3], [1], [2, 5], [4, 5]), before)]).toEqual([3, 4]);
});
