import { expect, test } from 'vitest';
import { afterEdit, withRole, withRows } from '../../src/web/choices.js';

test.each([
  ['a line changed', 'h\nA\nb\nc\nd', '2-3,5'],
  ['a title added', 't\nh\na\nb\nc\nd', '3-4,6'],
  ['a line added among ticked ones', 'h\na\nx\nb\nc\nd', '2-4,6'],
  ['a line added after an unticked one', 'h\na\nb\nc\nx\nd', '2-3,6'],
  ['a line added at the end', 'h\na\nb\nc\nd\nx\n', '2-3,5-6'],
  ['a ticked line deleted', 'h\na\nc\nd', '2,4'],
  ['an unticked line deleted', 'h\na\nb\nd', '2-4'],
  ['the last line deleted', 'h\na\nb\nc', '2-3'],
  ['another table', 'x\ny\nz', undefined],
])('ticks follow their lines: %s', (_, after, rows) => {
  expect(afterEdit({ rows: '2-3,5' }, 'h\na\nb\nc\nd', after).rows).toBe(rows);
});

test('the first tick starts from the guess, and later ones from the ticks', () => {
  const guessed = [{ from: 2, to: 5 }];
  const first = withRows({}, guessed, { from: 3, to: 3 }, false);
  expect(first.rows).toBe('2,4-5');
  expect(withRows(first, guessed, { from: 5, to: 7 }, true).rows).toBe('2,4-7');
});

test('a column of classes that is given up is not ignored, as any other is', () => {
  const column = { byHeading: 'Hazard', byPlace: 'C' };
  const options = { keepApart: 'Hazard' };
  expect(withRole(options, { ...column, role: 'class' }, undefined)).toEqual({});
  expect(withRole({}, { ...column, role: 'name' }, undefined)).toEqual({ ignoreColumns: 'C' });
});
