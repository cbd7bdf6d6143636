// Slow, because it runs stress with its default options, and a whole package, up to n = 10^6.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { TASK_SECONDS } from '../../src/judge/limits.js';
import { WRONG_SOLUTIONS, wrongSource } from '../../src/judge/package/wrongSolutions.js';
import { GROUPS } from '../../src/judge/schedule.js';
import { sourceOf } from '../../src/text/byteSource.js';
import { readInstance } from '../../src/text/readInstance.js';
import { hostedPackage } from '../support/host.js';
import { folderWith, read, run, solution, twofill } from '../support/run.js';
import { HAS_COMPILER, HAS_LINUX, HAS_UNIX } from '../support/system.js';

const SLOW_ON_RISING = /^TIME-OUT.*\nFound on test .* gen rising -n 1000000 /;

/** Each kept wrong solution, what stress says of it, and the groups in whose bounds it is right. */
const IN_JAVASCRIPT = [
  ['sumInDoubles', 'WRONG ANSWER: line 1: says TAK', [1, 2, 3]],
  ['meanInDoubles', 'WRONG ANSWER: line 1: says TAK', [1, 2, 3]],
  ['balanceInDoubles', 'WRONG ANSWER: line 1: says TAK', [1, 2, 3]],
  ['amounts32Bit', 'WRONG ANSWER', [1, 3]],
  ['strictlyLess', 'WRONG ANSWER: line 1: says NIE', []],
  ['missingZeroLines', 'write 0 for an empty one', []],
  ['threePortions', 'has 3 portions', []],
  ['lostRemainder', 'left over', []],
  ['dropsFull', 'left over', []],
  ['failsAtOne', 'the answer ends after 0 of 1', []],
  ['quadraticSearch', 'TIME-OUT', [1, 2, 3, 4]],
  ['endlessLoop', 'TIME-OUT', []],
];
const IN_CPP = [
  ['never-totals.cpp', /^(MEMORY LIMIT|TIME-OUT).*\nFound on test .* gen min-k-max-a -n 1 /, [1]],
  ['first-pivot.cpp', SLOW_ON_RISING, [1, 2, 3, 4]],
  ['short-buffer.cpp', 'WRONG ANSWER', [1, 2, 3, 4]],
  ['totals-in-doubles.cpp', 'WRONG ANSWER', [1, 2, 3]],
  ['whole-containers-first.cpp', 'WRONG ANSWER: line 1: says NIE', []],
];
/** A judge's own tools expect these scores, as the package's layout says. */
const IN_PACKAGES = [
  ['too_strict.cpp', 'WRONG ANSWER: line 1: says NIE', []],
  ['sum_in_doubles.cpp', 'WRONG ANSWER: line 1: says TAK', [1, 2, 3]],
  ['rescan.cpp', SLOW_ON_RISING, [1, 2, 3, 4]],
];
/** Node is not fast, and whether a right answer passes must not depend on the machine. */
const AMPLE_SECONDS = 20;
/** These must pass slow tests before they fail. The others keep the short limit, which shortens the shrinking. */
const NEEDS_AMPLE_TIME = ['balanceInDoubles', 'quadraticSearch'];
/** Contestants' sources include bits/stdc++.h, which a Mac's g++ lacks. */
const HAS_GCC = HAS_COMPILER && HAS_LINUX;

const stress = (cwd, options, command) =>
  twofill(['stress', ...options, '--', ...command], { cwd });
const ANY_MEMORY = ['--memory-limit', '4096'];

function compiled(source) {
  const program = join(folderWith(), 'program');
  expect(run('g++', ['-O2', '-o', program, '-x', 'c++', '-'], { input: source }).status).toBe(0);
  return program;
}

/** The groups, from 1, whose bounds allow an input. */
function groupsAllowing(file) {
  const { capacity, amounts } = readInstance(sourceOf(readFileSync(file)));
  const largest = amounts.reduce((most, amount) => Math.max(most, amount), capacity);
  return GROUPS.flatMap(({ counts, maxAmount }, index) =>
    amounts.length <= counts[1] && largest <= maxAmount ? [index + 1] : [],
  );
}

describe.runIf(HAS_UNIX)(
  'a wrong solution loses each group in whose bounds stress catches it',
  { timeout: 600_000 },
  () => {
    const { groupsWon } = hostedPackage();

    /** `won` are the groups that the package gave the solution. */
    function expectCaught(options, command, reason, won) {
      const cwd = folderWith();
      const { status, stdout } = stress(cwd, options, command);
      // A text must be on the first line. A pattern may go on to the test that was found.
      expect(reason instanceof RegExp ? stdout : stdout.split('\n')[0]).toMatch(reason);
      expect(status).toBe(1);
      expect(twofill(['validate', 'failing-1.in'], { cwd }).status).toBe(0);
      const caughtIn = groupsAllowing(join(cwd, 'failing-1.in'));
      expect(caughtIn.filter((group) => won.includes(group))).toEqual([]);
    }

    function expectOfProgram(source, reason, groups) {
      const program = compiled(source);
      const withMemoryLimit = ['sh', '-c', 'ulimit -v 262144; exec "$0"', program];
      const won = groupsWon(withMemoryLimit, TASK_SECONDS);
      expectCaught([], [program], reason, won);
      expect(won).toEqual(groups);
    }

    test.each(IN_JAVASCRIPT)('%s', (name, reason, groups) => {
      const command = [process.execPath, solution(name)];
      const won = groupsWon(command, AMPLE_SECONDS);
      const seconds = NEEDS_AMPLE_TIME.includes(name) ? AMPLE_SECONDS : TASK_SECONDS;
      expectCaught([...ANY_MEMORY, '--time-limit', `${seconds}`], command, reason, won);
      expect(won).toEqual(groups);
    });

    test.runIf(HAS_GCC).each(IN_CPP)('%s', (name, reason, groups) => {
      expectOfProgram(read('test/solutions', name), reason, groups);
    });

    test.runIf(HAS_GCC).each(IN_PACKAGES)("the packages' %s", (name, reason, groups) => {
      const source = WRONG_SOLUTIONS[name]
        ? wrongSource(read('dist/package/solution.cpp'), WRONG_SOLUTIONS[name])
        : read('dist/package', name);
      expectOfProgram(source, reason, groups);
    });

    test('and a right solution passes stress, and wins every group', () => {
      const command = [process.execPath, solution('right')];
      const options = [...ANY_MEMORY, '--time-limit', `${3 * AMPLE_SECONDS}`];
      expect(stress(folderWith(), options, command).stdout).toMatch(/^OK: passed 113 tests/);
      expect(groupsWon(command, 3 * AMPLE_SECONDS)).toEqual([1, 2, 3, 4, 5]);
    });

    test.runIf(HAS_COMPILER)("and the packages' sets.cpp wins every group", () => {
      const program = compiled(read('dist/package/sets.cpp'));
      expect(groupsWon([program], 3 * AMPLE_SECONDS)).toEqual([1, 2, 3, 4, 5]);
    });
  },
);

test('every kept solution is judged above, or is known to be right', () => {
  const judged = [...IN_JAVASCRIPT.map(([name]) => `${name}.cjs`), ...IN_CPP.map(([name]) => name)];
  const others = readdirSync('test/solutions').filter((file) => !judged.includes(file));
  expect(others.sort()).toEqual(['nothing-to-spare.cpp', 'right.cjs', 'twoStacks.cjs']);
});

test('the suite is valid, from n = 1 to 10^6', () => {
  const cwd = folderWith();
  expect(twofill(['gen', '--suite', cwd]).status).toBe(0);
  const tests = readdirSync(cwd)
    .filter((file) => file.endsWith('.in'))
    .sort();
  expect([tests[0], tests.at(-1)]).toEqual(['01-tight-1.in', '45-over-53-bit-1000000.in']);
  for (const file of tests) expect(twofill(['validate', file], { cwd }).status).toBe(0);
});
