import { describe, expect, test } from 'vitest';
import { inputText } from '../support/naive.js';
import {
  example,
  expectRefusal,
  folderWith,
  HARD,
  oddHost,
  SAMPLE,
  SAMPLE_ANSWER,
  twofill,
} from '../support/run.js';
import { workbook } from '../support/workbook.js';

const FIRST = example('sample1.in');
const hard = inputText(HARD.capacity, HARD.amounts);

test.each([
  [[]],
  [['-']],
  [[FIRST]],
  [['solve']],
  [['solve', FIRST]],
  [['solve', '-o', '-']],
  [['--containers', '5']],
])('solves the first example given %j', (args) => {
  expect(twofill(args, { input: SAMPLE })).toEqual({
    status: 0,
    stdout: SAMPLE_ANSWER,
    stderr: '',
  });
});

test('explains on stderr', () => {
  expect(twofill([FIRST, '--explain']).stderr).toContain('TAK: it fits, with 9 to spare');
  expect(twofill([example('sample2.in'), '--explain'])).toEqual({
    status: 0,
    stdout: 'NIE\n',
    stderr: `total: 21 in 2 substances
room: 20 in 2 containers of capacity 10
NIE: the total of 21 is 1 over the room of 20
shortfall: 1
least capacity that would do: 11
least containers that would do: 3
`,
  });
});

test.each([
  [[], '2 6\n1\n-3\n', 'stdin: line 3: amount 2, "-3", is negative'],
  [['missing.in'], '', 'missing.in: no such file'],
  [['bad\x1b[2J\n.in'], '', 'bad\\x1b[2J\\x0a.in'],
  [['.'], '', '.: is a directory'],
  [['chek', 'a', 'b'], '', 'chek: no such file or command'],
  [['solve', 'a', 'b'], '', 'too many arguments'],
  [['--explian'], '', 'Did you mean --explain?'],
  [['--containers', '1e3'], '', 'Give a whole number from 0 to 50000000'],
  [['--time-limit', '0'], '', 'Give seconds above 0'],
  [['--containers', 'fewest'], '1 1 50000001', 'stdin: the amounts need 50000001 containers'],
  [['-o', 'no/such/folder'], SAMPLE, 'cannot write no/such/folder'],
])('refuses %j with one line', (args, input, message) => {
  expectRefusal(twofill(args, { input }), message);
});

test.each([
  [['stock.csv'], 'to plan a table, run twofill plan stock.csv --capacity'],
  [['stock.xlsx'], 'to plan a table, run twofill plan stock.xlsx --capacity'],
  [['draw', 'stock.csv'], 'to plan a table, run twofill plan stock.csv --capacity'],
  [['list.txt'], /line 1: the count n, "Oil", .*run twofill plan list.txt --capacity/],
  [['test.txt'], /line 2: amount 1, "x", is not a whole number\n/],
  [['plan', 'stock.csv', '--capacity', '2.5', 'L'], 'as in --capacity "2.5 L"'],
  [['plan', '--capacity', '12', 'fl', 'oz', 'stock.csv'], 'as in --capacity "12 fl oz"'],
  [['plan', 'stock.csv', '--keep-apart', 'Hazard', 'class'], 'as in --keep-apart "Hazard class"'],
  [['plan', 'stock.csv', '--capacity', '2', 'plan.csv'], '-o names a file to write'],
  [['draw', 'test.txt', 'pic.svg'], 'to write the picture, give -o pic.svg'],
])('points from %j to what was meant', (args, message) => {
  const cwd = folderWith({
    'stock.csv': 'Name,Volume\nOil,1\n',
    'stock.xlsx': workbook({ A: [['Oil', 1]] }),
    'list.txt': 'Oil 1 L\n',
    'test.txt': '1 1\nx\n',
  });
  expectRefusal(twofill(args, { cwd }), message);
});

test('says what it is waiting for at a terminal', () => {
  const { stderr } = twofill([], { stdio: ['ignore', 'pipe', 'pipe'], env: oddHost('terminal') });
  expect(stderr).toMatch(/^Waiting for a line "n k" and n amounts on stdin/);
});

test.each([[[FIRST]], [['check', FIRST, example('sample1.ans')]], [['validate', FIRST]]])(
  'starts the kernel for %j, where there is one',
  (args) => {
    const { stderr } = twofill(args, { env: oddHost('tell of the kernel') });
    expect(stderr).toBe(process.env.NODE_OPTIONS?.includes('noKernel') ? '' : 'kernel');
  },
);

test('loads no argument parser for a plain run, and no table reader for any', () => {
  const loaded = (...args) => twofill([FIRST, ...args], { env: oddHost('list modules') }).stderr;
  expect(loaded()).not.toMatch(/commander|program/);
  expect(loaded('--containers', '4')).toContain('commander');
  expect(loaded('--containers', '4')).not.toContain('papaparse');
});

describe('--containers', () => {
  test('prints as many lines, or NIE with a proof', () => {
    const input = '3 6 1 1 4';
    expect(twofill(['--containers', '4'], { input }).stdout).toBe('TAK\n1 1 1\n1 2 1\n1 3 4\n0\n');
    const denied = twofill(['--containers', '1', '--explain'], { input });
    expect(denied).toMatchObject({ status: 0, stdout: 'NIE\n' });
    expect(denied.stderr).toContain('with two portions to a container at least 2 are needed');
  });

  test('fewest says whether it is proven', () => {
    expect(twofill([FIRST, '--containers', 'fewest']).stderr).toBe(
      '4 containers (the fewest possible)\n',
    );
    const { stdout, stderr } = twofill(['--containers', 'fewest', '--time-limit', '0.01'], {
      input: hard,
    });
    expect(stderr).toBe('17 containers (at least 16 are needed)\n');
    const cwd = folderWith({ in: hard, out: stdout });
    expect(twofill(['check', 'in', 'out', '--containers', '17'], { cwd }).status).toBe(0);
  });

  test('is undecided, in solve and in check, where there is no proof', () => {
    const cwd = folderWith({ 'a.in': hard, out: 'NIE' });
    const flags = ['--containers', '16', '--time-limit', '0.1'];
    const message = 'the best found is 17, and at least 16 are needed';
    expectRefusal(twofill(['a.in', ...flags], { cwd }), message, 3);
    expectRefusal(twofill(['check', 'a.in', 'out', ...flags], { cwd }), message, 3);
  });

  test('shows the progress of a timed search on a terminal only', () => {
    const args = ['--containers', 'fewest', '--time-limit', '0.3'];
    expect(twofill(args, { input: hard, env: oddHost('terminal') }).stderr).toContain(
      'containers so far',
    );
    expect(twofill(args, { input: hard }).stderr).not.toContain('so far');
  });
});
