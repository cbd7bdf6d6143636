// Slow, because it runs stress with its default options and the whole suite, up to n = 10^6.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { WRONG_SOLUTIONS, wrongSource } from '../../src/judge/package/wrongSolutions.js';
import { folderWith, read, run, solution, twofill } from '../support/run.js';
import { HAS_COMPILER, HAS_LINUX } from '../support/system.js';

const WRONG = [
  ['sumInDoubles', 'WRONG ANSWER: line 1: says TAK'],
  ['amounts32Bit', 'WRONG ANSWER'],
  ['strictlyLess', 'WRONG ANSWER: line 1: says NIE'],
  ['missingZeroLines', 'write 0 for an empty one'],
  ['threePortions', 'has 3 portions'],
  ['lostRemainder', 'left over'],
  ['dropsFull', 'left over'],
  ['failsAtOne', 'the answer ends after 0 of 1'],
  ['quadraticSearch', 'TIME-OUT'],
  ['endlessLoop', 'TIME-OUT'],
];
/** The right solution is not a fast one, and its passing must not depend on the machine. */
const AMPLE_SECONDS = 60;
/** Contestants' sources include bits/stdc++.h, which a Mac's g++ lacks. */
const HAS_GCC = HAS_COMPILER && HAS_LINUX;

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

  test.runIf(HAS_COMPILER)('catches a solution that is slow only with no heavy substance', () => {
    const source = resolve('dist/package/rescan.cpp');
    expect(twofill(['stress', source], { cwd: folderWith() }).stdout).toMatch(
      /^TIME-OUT.*\nFound on test .* gen rising -n 1000000 /,
    );
  });

  test.runIf(HAS_GCC)('catches a solution that pours before it adds up', () => {
    const source = resolve('test/solutions/never-totals.cpp');
    expect(twofill(['stress', source], { cwd: folderWith() }).stdout).toMatch(
      /^(MEMORY LIMIT|TIME-OUT).*\nFound on test .* gen min-k-max-a -n 1 /,
    );
  });

  test.runIf(HAS_GCC)('catches a quicksort that is slow on amounts in order', () => {
    const source = resolve('test/solutions/first-pivot.cpp');
    expect(twofill(['stress', source], { cwd: folderWith() }).stdout).toMatch(
      /^TIME-OUT.*\nFound on test .* gen rising -n 1000000 /,
    );
  });

  test('passes a right solution', () => {
    expect(stress(folderWith(), 'right', '--time-limit', `${AMPLE_SECONDS}`).stdout).toMatch(
      /^OK: passed 113 tests/,
    );
  });
});

describe('the suite', () => {
  test('is valid, from n = 1 to 10^6', () => {
    const cwd = folderWith();
    expect(twofill(['gen', '--suite', cwd]).status).toBe(0);
    const tests = readdirSync(cwd)
      .filter((file) => file.endsWith('.in'))
      .sort();
    expect([tests[0], tests.at(-1)]).toEqual(['01-tight-1.in', '45-over-53-bit-1000000.in']);
    for (const file of tests) expect(twofill(['validate', file], { cwd }).status).toBe(0);
  });
});

// Every package has the same tests, so what UOJ's catches, the others catch too.
describe("UOJ's package", () => {
  const cwd = mkdtempSync(join(tmpdir(), 'twofill-package-'));
  beforeAll(() => expect(twofill(['package', '--judge', 'uoj', cwd]).status).toBe(0));
  afterAll(() => rmSync(cwd, { recursive: true }));

  /** Judges one run as a host would. A fault of the jury's own fails the test. */
  function passes(command, number, seconds) {
    const [program, ...args] = command;
    const { status, stdout } = run(program, args, {
      input: read(cwd, `poj${number}.in`),
      timeout: 1000 * seconds,
    });
    if (status !== 0) return false;
    const verdict = twofill(['check', `poj${number}.in`, '-', `poj${number}.out`], {
      cwd,
      input: stdout,
    }).status;
    expect([0, 1]).toContain(verdict);
    return verdict === 0;
  }

  /** The groups, from 1, in which a solution passes every test. */
  function groupsWon(command, seconds) {
    const ends = read(cwd, 'problem.conf')
      .match(/(?<=subtask_end_\d )\d+/g)
      .map(Number);
    // The tiny tests are in every group, and need be run only once.
    const verdicts = new Map();
    const passesOnce = (number) => {
      const input = read(cwd, `poj${number}.in`);
      if (!verdicts.has(input)) verdicts.set(input, passes(command, number, seconds));
      return verdicts.get(input);
    };
    return ends.flatMap((end, group) => {
      const start = ends[group - 1] ?? 0;
      // Of the larger tests, the last of a group is the likeliest to fail, and the quickest.
      const numbers = Array.from({ length: end - start }, (_, index) => end - index);
      const tiny = numbers.splice(-ends[0]);
      return [...tiny, ...numbers].every(passesOnce) ? [group + 1] : [];
    });
  }

  test.each([
    ['right', [1, 2, 3, 4, 5], AMPLE_SECONDS],
    ['sumInDoubles', [1, 2, 3], AMPLE_SECONDS],
    ['amounts32Bit', [1, 3], AMPLE_SECONDS],
    ['strictlyLess', [], AMPLE_SECONDS],
    ['missingZeroLines', [], AMPLE_SECONDS],
    ['threePortions', [], AMPLE_SECONDS],
    ['lostRemainder', [], AMPLE_SECONDS],
    ['dropsFull', [], AMPLE_SECONDS],
    ['failsAtOne', [], AMPLE_SECONDS],
    ['endlessLoop', [], 1],
    ['quadraticSearch', [1, 2, 3, 4], 20],
  ])('gives %s the groups %j', (name, groups, seconds) => {
    expect(groupsWon([process.execPath, solution(name)], seconds)).toEqual(groups);
  });

  test.runIf(HAS_COMPILER).each([
    ['sets.cpp', [1, 2, 3, 4, 5], AMPLE_SECONDS],
    ['too_strict.cpp', [], AMPLE_SECONDS],
    ['sum_in_doubles.cpp', [1, 2, 3], AMPLE_SECONDS],
    ['rescan.cpp', [1, 2, 3, 4], 4],
  ])("gives the packages' %s the groups %j", (name, groups, seconds) => {
    const input = WRONG_SOLUTIONS[name]
      ? wrongSource(read('dist/package/solution.cpp'), WRONG_SOLUTIONS[name])
      : read('dist/package', name);
    const program = join(folderWith(), 'program');
    expect(run('g++', ['-O2', '-o', program, '-x', 'c++', '-'], { input }).status).toBe(0);
    expect(groupsWon([program], seconds)).toEqual(groups);
  });

  test.runIf(HAS_GCC).each([
    ['never-totals.cpp', [1]],
    ['first-pivot.cpp', [1, 2, 3, 4]],
  ])('gives %s the groups %j', (name, groups) => {
    const program = join(folderWith(), 'program');
    expect(run('g++', ['-O2', '-o', program, `test/solutions/${name}`]).status).toBe(0);
    const withMemoryLimit = ['sh', '-c', 'ulimit -v 262144; exec "$0"', program];
    expect(groupsWon(withMemoryLimit, 4)).toEqual(groups);
  });

  test('is under the 50 MB that UOJ takes, once it is zipped', () => {
    const sizes = readdirSync(cwd).map(
      (file) => deflateRawSync(readFileSync(join(cwd, file))).length,
    );
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(49.5e6);
  });
});
