import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  example,
  expectRefusal,
  folderWith,
  read,
  SAMPLE,
  SAMPLE_ANSWER,
  twofill,
} from '../support/run.js';

const FILES = {
  in: SAMPLE,
  jury: read(example('sample1.ans')),
  right: SAMPLE_ANSWER,
  wrong: SAMPLE_ANSWER.replace('1 2 6', '1 2 7'),
  malformed: 'TAK\n\xe9',
  utf16: Buffer.from(`\ufeff${SAMPLE_ANSWER}`, 'utf16le'),
  nie: 'NIE\n',
};
const OVERFULL = 'line 3: container 2 holds 7, over the capacity of 6';

describe('check', () => {
  const check = (...args) =>
    twofill(['check', ...args], { cwd: folderWith(FILES), input: FILES.right });

  test.each(['right', 'utf16', '-'])('accepts %s', (output) => {
    expect(check('in', output, 'jury')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^OK /),
    });
  });

  test('rejects with the line and the figures', () => {
    expect(check('in', 'wrong')).toEqual({
      status: 1,
      stdout: `WRONG wrong: ${OVERFULL}\n`,
      stderr: '',
    });
  });

  test.each([
    [['in', 'right', 'nie'], "nie: the jury's answer is at fault"],
    [['in', 'missing'], 'missing: no such file'],
    [['right', 'in'], 'right: line 1: the count n'],
    [['in'], 'check takes the arguments INPUT OUTPUT [ANSWER]'],
    [['-', '-'], 'only one of the files can be stdin'],
  ])('refuses %j', (args, message) => {
    expectRefusal(check(...args), message);
  });
});

/** Calls a tool as a judge would. */
function runFor(judge, tool, args, input = '') {
  const cwd = folderWith(FILES);
  mkdirSync(join(cwd, 'feedback'));
  return { cwd, ...twofill([tool, '--judge', judge, '--', ...args], { cwd, input }) };
}

describe('check --judge', () => {
  test.each([
    ['right', 'jury', 0, /^ok /],
    ['wrong', 'jury', 1, /^wrong answer line 3/],
    ['malformed', 'jury', 2, /^wrong output format .*"\\xc3\\xa9"\n$/],
    ['utf16', 'jury', 2, /^wrong output format .*UTF-16/],
    ['missing', 'jury', 2, /^wrong output format /],
    ['right', 'nie', 3, /^FAIL /],
    ['right', 'żółw', 3, /^FAIL [ -~]+\n$/],
  ])('for testlib judges %s against %s', (output, jury, status, stderr) => {
    const result = runFor('testlib', 'check', ['in', output, jury, 'report']);
    expect(result).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(stderr) });
    expect(result.stderr).toContain(read(result.cwd, 'report'));
  });

  test.each([
    ['right', 'jury', 42, 'a valid packing'],
    ['wrong', 'jury', 43, OVERFULL],
    ['malformed', 'jury', 43, 'expected a whole number'],
    ['right', 'nie', 2, "the jury's answer"],
  ])('for kattis judges %s against %s', (output, jury, status, message) => {
    const result = runFor(
      'kattis',
      'check',
      ['in', jury, 'feedback/', '--flag', 'x'],
      FILES[output],
    );
    expect(result.status).toBe(status);
    expect(read(result.cwd, 'feedback/judgemessage.txt')).toContain(message);
  });

  test.each([
    [
      'sio2',
      ['in', 'right', 'jury'],
      { status: 0, stdout: 'OK\na valid packing into 5 containers\n100\n' },
    ],
    ['sio2', ['in', 'wrong', 'jury'], { status: 0, stdout: `WRONG\n${OVERFULL}\n0\n` }],
    ['sio2', ['in', 'right', 'wrong'], { status: 3, stdout: '' }],
    ['cms', ['in', 'jury', 'right'], { status: 0, stdout: '1.0\n' }],
    ['cms', ['in', 'jury', 'wrong'], { status: 0, stdout: '0.0\n', stderr: `${OVERFULL}\n` }],
    ['cms', ['in', 'wrong', 'right'], { status: 2, stdout: '' }],
  ])('for %s judges %j', (judge, args, expected) => {
    expect(runFor(judge, 'check', args)).toMatchObject(expected);
  });

  test('never lets bad usage or a lost report pass for a verdict', () => {
    const failure = { status: 3, stderr: expect.stringMatching(/^FAIL [^\n]*\n$/) };
    expect(runFor('testlib', 'check', ['in', 'right'])).toMatchObject(failure);
    expect(runFor('testlib', 'check', ['in', 'right', 'jury', 'no/report'])).toMatchObject(failure);
    expect(twofill(['check', '--judge=testlib', '--oops'])).toMatchObject(failure);
  });
});

describe('validate', () => {
  const invalid = SAMPLE.replaceAll('\n', '\r\n');

  test('exits 0, 1 or 2', () => {
    expect(twofill(['validate'], { input: SAMPLE })).toMatchObject({
      status: 0,
      stdout: 'OK stdin: n = 5, k = 6\n',
    });
    expect(twofill(['validate'], { input: invalid })).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('line 1'),
    });
    expectRefusal(twofill(['validate', 'missing']), 'no such file');
  });

  test.each([
    ['testlib', ['-'], 0, { status: 3, stderr: expect.stringMatching(/^FAIL /) }],
    ['kattis', [], 42, { status: 43 }],
    ['sio2', ['poj1a.in'], 0, { status: 1 }],
  ])('replies in the way of %s', (judge, args, status, refusal) => {
    expect(runFor(judge, 'validate', args, SAMPLE).status).toBe(status);
    expect(runFor(judge, 'validate', args, invalid)).toMatchObject(refusal);
  });
});

describe('gen', () => {
  test('follows its arguments', () => {
    const gen = (seed) =>
      twofill(['gen', 'random', '-n', '4', '--max-amount', '9', '--seed', seed]).stdout;
    expect(gen('1')).toMatch(/^4 \d\n(\d\n){4}$/);
    expect(gen('1')).toBe(gen('1'));
    expect(gen('1')).not.toBe(gen('2'));
  });

  test.each([
    [[], 'gen takes one of'],
    [['toString'], 'there is no shape'],
    [['random', '-n', '1000001'], 'from 1 to 1000000'],
    [['--suite', 'x', '-n', '5'], 'cannot be used with'],
  ])('refuses %j', (args, message) => {
    expectRefusal(twofill(['gen', ...args]), message);
  });
});
