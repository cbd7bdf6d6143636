import { expect, test } from 'vitest';
import { example, expectRefusal, folderWith, read, twofill } from '../support/run.js';
import { workbook } from '../support/workbook.js';

const LAB = example('lab.csv');

test.each([
  ['plan.txt', /^Container {2}Substance/],
  ['plan.CSV', /^container,substance,amount\n1,Phosphate-buffered saline,2.5\n/],
  ['plan.json', /^{\n {2}"capacity": "2.5",/],
  ['plan.svg', /^<svg /],
])('takes the format from -o %s', (file, start) => {
  const cwd = folderWith();
  expect(twofill(['plan', LAB, '--capacity', '2.5', '-o', file], { cwd })).toEqual({
    status: 0,
    stdout: '',
    stderr: expect.stringMatching(
      /^note: .*lab.csv: read 12 substances, 21.825 L in all, from rows 2-13: /,
    ),
  });
  expect(read(cwd, file)).toMatch(start);
});

test('reads a workbook on stdin by its flags, and puts notes on stderr', () => {
  const input = workbook({ A: [['x', 1]], B: [['Stock'], ['p', 'q', 'r'], ['Oil', 7, '1,500']] });
  const flags =
    '--capacity 2 --format csv --sheet B --amount-column r --name-column p --decimal comma';
  expect(twofill(['plan', '-', ...flags.split(' ')], { input })).toEqual({
    status: 0,
    stdout: 'container,substance,amount\n1,Oil,1.5\n',
    stderr: expect.stringContaining('note: stdin: skipped row 1 ("Stock") as a title'),
  });
});

test('exits 1 when it cannot fit', () => {
  expect(twofill(['plan', LAB, '--capacity', '2.5', '--containers', '8'])).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^note: .*\ntwofill: .*1.825 L over.*9 containers.*\n$/),
  });
});

test.each([
  [['a.csv'], 'plan needs --capacity'],
  [['a.csv', '--capacity', '2'], 'a.csv: row 2: the amount of "b" is blank'],
  [['a.csv', '--capacity', '2', '-o', 'a.csv'], 'this is the input'],
  [['a.csv', '--capacity', '2', '-o', 'a.xlsx'], 'cannot write this kind of file'],
  [['a.csv', '--capacity', '2', '--encoding', 'morse'], 'there is no encoding "morse"'],
  [['a.csv', '--capacity', '2', '--name-column', 'who'], '--name-column "who" names no column'],
])('refuses %j', (args, message) => {
  expectRefusal(twofill(['plan', ...args], { cwd: folderWith({ 'a.csv': 'a,1\nb,\n' }) }), message);
});
