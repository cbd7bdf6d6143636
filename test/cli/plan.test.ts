import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { COMMAND, example, expectRefusal, folderWith, read, run, twofill } from '../support/run.js';
import { HAS_LINUX } from '../support/system.js';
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
      `^note: .*lab.csv: read 12 substances, 21.825 L in all, .*\nnote: .* could be combined.*\nnote: .* differ in .*\nwrote ${file}: 9 containers used`,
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
    stderr: expect.stringContaining('note: stdin: left out row 1 ("Stock")'),
  });
});

test('previews a table that it refuses, and says so in the refusal', () => {
  const input = 'Stock\nName,Volume (L),Note\n硫酸,500 mL,\x1b[2J\nOil,2\nTotal,2.5\n\nJug,1\n';
  expectRefusal(twofill(['plan', '-', '--capacity', '1'], { input }), /row 7: .*--preview/);
  expect(twofill(['plan', '-', '--preview'], { input })).toEqual({
    status: 0,
    stderr: '',
    stdout: `\
Row  Role       A: name  B: amount   C: ignored  Read as
  1  skipped    Stock
  2  header     Name     Volume (L)  Note
  3  substance  硫酸     500 mL      \\x1b[2J     500 mL
  4  substance  Oil      2                       2 L
  5  total      Total    2.5
  7  substance  Jug      ? 1                     1 L

Doubt: row 7: "Jug" looks like a substance, but stands below the total in row 5; give --rows 3-4 to leave out row 7, or --rows 3-4,7 to count row 7
`,
  });
});

test('a warning comes after the plan, leaves the exit code, and is marked in the preview', () => {
  const cwd = folderWith({ 'a.txt': 'Oil 2 L\nGin 1 L\nRum half a litre' });
  const both = openSync(join(cwd, 'both'), 'w');
  const { status } = twofill(['plan', 'a.txt', '--capacity', '3'], { cwd, stdio: [0, both, both] });
  closeSync(both);
  expect(status).toBe(0);
  expect(read(cwd, 'both')).toMatch(
    /^note: [^]*to pour.*\ncaution: .*\nwarning: a.txt: row 3: .*"Rum half a litre"/,
  );
  expect(twofill(['plan', 'a.txt', '--preview'], { cwd }).stdout).toMatch(
    /3 +! skipped +Rum half a litre\n\nNo doubts.\nWarning: row 3: /,
  );
});

test.each([
  ['Name,Volume,Hazard\nBleach,1,oxidiser\nPeroxide,1,oxidiser', true],
  ['Name,Volume,Hazard\nBleach,1,oxidiser\nAcetone,1,flammable', false],
])('cautions on stderr and in the picture where %j shares a container: %s', (input, isSaid) => {
  const flags = '--capacity 2 --keep-apart Hazard --format svg'.split(' ');
  const { stdout, stderr } = twofill(['plan', '-', ...flags], { input });
  expect(stderr.includes('caution: stdin: twofill does not know what reacts')).toBe(isSaid);
  expect(stdout.includes('Caution: twofill does not know what reacts')).toBe(isSaid);
});

test('a second flag adds to the first', () => {
  const input = 'Name,Volume,Hazard,GHS\na,1,x1,y1\nb,1,x1,y2\nc,1,x2,y1\nd,1,x2,y2';
  const planWith = (flags) =>
    twofill(['plan', '-', '--capacity', '2', ...flags.split(' ')], { input });
  expect(planWith('--keep-apart D --keep-apart C').stdout).toContain('4 containers used');
  expect(planWith('--keep-alone a --keep-alone B').stdout).toContain(
    '3 containers used, proven the fewest possible. Each holds 2.\nKept alone, as asked: "a" and "b".',
  );
  expect(planWith('--ignore-columns C --ignore-columns D').stderr).not.toContain('warning');
});

test("gives the total in the plan's unit", () => {
  const { stderr } = twofill(['plan', '-', '--capacity', '3 L'], { input: 'a,2 L\nb,500 mL' });
  expect(stderr).toContain('2.5 L in all');
});

test('a preview has the ends of a long table and its doubts, whatever the options', () => {
  const rows = Array.from({ length: 300 }, (_, index) => [`s${index}`, index === 149 ? 'x' : 1]);
  const input = workbook({ Notes: [], Stock: rows });
  const { status, stdout } = twofill(['plan', '-', '--preview', '--name-column', 'Z'], { input });
  expect(status).toBe(0);
  expect(stdout).toMatch(/^Sheets: 1 "Notes", 2 "Stock" \(shown\)\n/);
  expect(stdout).toMatch(
    /\n 40 .*\n\.\.\. +108 more\n149 .*\n150 .*\? x\n151 .*\n\.\.\. +139 more\n291 /,
  );
  expect(stdout).toMatch(/Doubt: --name-column "Z" names no column.*\nDoubt: row 150: /);
  expectRefusal(twofill(['plan', '-', '--preview'], { input: 'a\0b' }), 'a NUL byte');
});

test('tells the capacity that it found where stdout does not show it', () => {
  const said = (...args) => twofill(['plan', LAB, ...args], { cwd: folderWith({}) }).stderr;
  const found = /Each holds [\d.]+ L. That is the least capacity for 8 containers/;
  expect(said('--containers', '8', '-o', 'plan.xlsx')).toMatch(found);
  expect(said('--containers', '8', '--format', 'csv')).toMatch(found);
  expect(said('--containers', '8')).not.toContain('Each holds');
  expect(said('--capacity', '3', '--format', 'csv')).not.toContain('Each holds');
});

test('exits 1 when it cannot fit', () => {
  expect(twofill(['plan', LAB, '--capacity', '2.5', '--containers', '8'])).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(
      /^(note: .*\n)+warning: .*\ntwofill: .*1.825 L over.*9 containers.*\n$/,
    ),
  });
});

test.each([
  [['a.csv'], 'plan needs --capacity'],
  [['a.csv', '--capacity', '2'], 'a.csv: row 2: the amount of "b" is blank'],
  [[LAB, '--capacity', '2', '--keep-alone', 'Lye'], '--keep-alone "Lye" names no substance'],
  [['a.csv', '--capacity', '2', '-o', 'a.csv'], 'this is the input'],
  [['a.csv', '--capacity', '2', '-o', 'a.ods'], 'cannot write this kind of file'],
  [['a.csv', '--capacity', '2', '--encoding', 'morse'], 'there is no encoding "morse"'],
  [['a.csv', '--capacity', '2', '--name-column', 'who'], '--name-column "who" names no column'],
])('refuses %j', (args, message) => {
  expectRefusal(twofill(['plan', ...args], { cwd: folderWith({ 'a.csv': 'a,1\nb,\n' }) }), message);
});

test('writes a workbook to a file or a pipe', () => {
  const cwd = folderWith();
  const args = ['plan', LAB, '--capacity', '2.5'];
  twofill([...args, '-o', 'plan.xlsx'], { cwd });
  const piped = twofill([...args, '--format', 'xlsx'], { encoding: 'buffer' }).stdout;
  for (const input of [piped, readFileSync(join(cwd, 'plan.xlsx'))]) {
    expect(twofill(['plan', '-', '--preview'], { input }).stdout).toMatch(
      /Container +Substance +Shelf +(! )?Amount \(L\)\n.* 1 +Phosphate-buffered saline +A1 +2.5 +2.5 L\n/,
    );
  }
});

// `script` gives the command a terminal.
test.runIf(HAS_LINUX).each(['', '-o -', '-o /dev/stdout', '-o /dev/tty'])(
  'writes no workbook to a terminal, given "%s"',
  (flags) => {
    const command = `node "${COMMAND}" plan "${LAB}" --capacity 2.5 --format xlsx ${flags}`;
    const { status, stdout } = run('script', ['-qec', command, '/dev/null'], { stdio: ['ignore'] });
    expect([status, stdout.trim()]).toEqual([
      2,
      'twofill: a workbook cannot be shown in a terminal; give -o plan.xlsx',
    ]);
  },
);
