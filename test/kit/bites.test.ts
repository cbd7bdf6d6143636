// Slow, because it runs stress with its default options and the whole suite, up to n = 10^6.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { folderWith, read, run, solution, twofill } from '../support/run.js';

const WRONG = [
  ['sumInDoubles', 'WRONG ANSWER: line 1: says TAK'],
  ['amounts32Bit', 'WRONG ANSWER'],
  ['strictlyLess', 'WRONG ANSWER: line 1: says NIE'],
  ['missingZeroLines', 'write 0 for an empty one'],
  ['threePortions', 'has 3 portions'],
  ['lostRemainder', 'left over'],
  ['quadraticSearch', 'TIME-OUT'],
  ['endlessLoop', 'TIME-OUT'],
];
/** The right solution is not a fast one, and its passing must not depend on the machine. */
const AMPLE_SECONDS = 60;

describe('stress', () => {
  const stress = (cwd, name, ...options) =>
    twofill(
      ['stress', '--memory-limit', '4096', ...options, '--', process.execPath, solution(name)],
      { cwd },
    );

  test.each(WRONG)('catches %s, and saves a valid test', (name, reason) => {
    const cwd = folderWith();
    const { status, stdout } = stress(cwd, name);
    expect(stdout.split('\n')[0]).toContain(reason);
    expect(status).toBe(1);
    expect(twofill(['validate', 'failing-1.in'], { cwd }).status).toBe(0);
  });

  test('passes a right solution', () => {
    expect(stress(folderWith(), 'right', '--time-limit', `${AMPLE_SECONDS}`).stdout).toMatch(
      /^OK: passed 100 tests/,
    );
  });
});

describe('the suite', () => {
  const cwd = mkdtempSync(join(tmpdir(), 'twofill-suite-'));
  const tests = () =>
    readdirSync(cwd)
      .filter((file) => file.endsWith('.in'))
      .sort();
  beforeAll(() => expect(twofill(['gen', '--suite', cwd]).status).toBe(0));
  afterAll(() => rmSync(cwd, { recursive: true }));

  /** Judges one run as a host would. A fault of the jury's own fails the test. */
  function passes(name, file, seconds) {
    const { status, stdout } = run(process.execPath, [solution(name)], {
      input: read(cwd, file),
      timeout: 1000 * seconds,
    });
    if (status !== 0) return false;
    const verdict = twofill(['check', file, '-', file.replace(/in$/, 'ans')], {
      cwd,
      input: stdout,
    }).status;
    expect([0, 1]).toContain(verdict);
    return verdict === 0;
  }

  test('is valid, from n = 1 to 10^6', () => {
    expect([tests()[0], tests().at(-1)]).toEqual(['01-tight-1.in', '45-over-53-bit-1000000.in']);
    for (const file of tests()) expect(twofill(['validate', file], { cwd }).status).toBe(0);
  });

  test.each(WRONG)('catches %s', (name) => {
    expect(tests().some((file) => !passes(name, file, 4))).toBe(true);
  });

  test('passes a right solution', () => {
    expect(tests().filter((file) => !passes('right', file, AMPLE_SECONDS))).toEqual([]);
  });
});
