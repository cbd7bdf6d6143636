// Holds the C++ in the judges' packages to check and validate.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { weigh } from '../../src/core/volume.js';
import { formatAnswer, pack } from '../../src/index.js';
import { examineAnswer } from '../../src/judge/examineAnswer.js';
import { JUDGES } from '../../src/judge/judges.js';
import { checkerSource, validatorSource } from '../../src/judge/package/convention.js';
import { WRONG_SOLUTIONS, wrongSource } from '../../src/judge/package/wrongSolutions.js';
import { generate, SHAPES } from '../../src/judge/shapes.js';
import { validateTest } from '../../src/judge/validate.js';
import { judge } from '../../src/judge/verdict.js';
import { sourceOf } from '../../src/text/byteSource.js';
import { asUtf8 } from '../../src/text/encoding.js';
import { edits, instances, mutated } from '../support/mutations.js';
import { inputText, isRightAnswer } from '../support/naive.js';
import { folderWith, read, run, SAMPLE, SAMPLE_ANSWER, twofill } from '../support/run.js';
import { HAS_COMPILER, HAS_LINUX } from '../support/system.js';

const WARNINGS = '-Werror -Wall -Wextra -Wshadow -Wconversion -Wfloat-equal'.split(' ');
/** The standard with which each judge compiles. */
const STANDARDS = { testlib: 'c++03', kattis: 'gnu++20', sio2: 'c++2b', cms: 'c++17' };
const bin = mkdtempSync(join(tmpdir(), 'twofill-cpp-'));
afterAll(() => rmSync(bin, { recursive: true }));
const built = new Set();

/** The path of one of the programs, compiled as a judge does. */
function program(name, judgeName = 'testlib') {
  const path = join(bin, `${name}-${judgeName}`);
  if (built.has(path)) return path;
  const fillIn = { checker: checkerSource, validator: validatorSource }[name] ?? String;
  const input = fillIn(read(`src/judge/package/files/${name}.cpp`), JUDGES[judgeName]);
  const flags = ['-O3', `-std=${STANDARDS[judgeName]}`, ...WARNINGS, '-o', path, '-x', 'c++', '-'];
  expect(run('g++', flags, { input })).toEqual({ status: 0, stdout: '', stderr: '' });
  built.add(path);
  return path;
}

describe.runIf(HAS_COMPILER)('the C++', () => {
  test('checker gives the verdict of check on mutated answers', () => {
    const cwd = folderWith();
    const seen = new Set();
    fc.assert(
      fc.property(instances, edits, fc.nat(9), (instance, changes, odds) => {
        const right = formatAnswer(pack(instance));
        const answer = mutated(odds === 0 ? 'NIE\n' : right, changes);
        const files = { in: inputText(instance.capacity, instance.amounts), answer, right };
        for (const [name, content] of Object.entries(files))
          writeFileSync(join(cwd, name), content);
        const [weighed, count] = [weigh(instance), instance.amounts.length];
        const { kind } = judge(weighed, count, {
          output: examineAnswer(weighed, count, asUtf8(sourceOf(answer), false)),
        });
        seen.add(kind);
        const { status, stderr } = run(program('checker'), ['in', 'answer', 'right'], { cwd });
        expect(status).toBe(JUDGES.testlib.checker[kind].exitCode);
        expect(stderr).toMatch(/^[ -~]{1,300}\n$/);
      }),
      { numRuns: 1500 },
    );
    expect(seen).toEqual(new Set(['right', 'wrong', 'malformed']));
  });

  test('validator gives the verdict of validate on mutated tests', () => {
    const seen = new Set();
    fc.assert(
      fc.property(instances, edits, ({ capacity, amounts }, changes) => {
        const input = mutated(inputText(capacity, amounts), changes);
        let status = 0;
        try {
          validateTest(sourceOf(input));
        } catch {
          status = 3;
        }
        seen.add(status);
        expect(run(program('validator'), [], { input }).status).toBe(status);
      }),
      { numRuns: 1000 },
    );
    expect(seen.size).toBe(2);
  });

  test.each(Object.keys(JUDGES))(
    'compiles without a warning for %s, and replies as we do',
    (name) => {
      const cwd = folderWith({ in: SAMPLE, right: SAMPLE_ANSWER, wrong: 'NIE', malformed: 'TAK' });
      mkdirSync(join(cwd, 'feedback'));
      /** The exit code, and what is left of the output without the wording of the message. */
      const gist = ({ status, stdout, stderr }) => [
        status,
        stdout.match(/^(OK|WRONG|[\d.]+$)/gm),
        /^(ok|wrong \w+|FAIL)/.exec(stderr)?.[0],
      ];
      for (const [OUTPUT, ANSWER] of [
        ['right', 'right'],
        ['wrong', 'right'],
        ['malformed', 'right'],
        ['right', 'wrong'],
      ]) {
        const files = {
          INPUT: 'in',
          OUTPUT,
          ANSWER,
          FEEDBACK_DIR: 'feedback',
          '[REPORT]': 'feedback/judgemessage.txt',
        };
        const args = JUDGES[name].checkerArguments.flatMap((argument) => files[argument] ?? []);
        const options = { cwd, input: read(cwd, OUTPUT) };
        const reply = run(program('checker', name), args, options);
        if (args.length === 4 || name === 'kattis')
          expect(read(cwd, 'feedback/judgemessage.txt')).toMatch(/^.+\n$/);
        expect(gist(reply)).toEqual(gist(twofill(['check', '--judge', name, ...args], options)));
        rmSync(join(cwd, 'feedback/judgemessage.txt'), { force: true });
      }
      expect(run(program('checker', name), ['in'], { cwd }).status).toBe(
        JUDGES[name].checker.failure.exitCode,
      );
      for (const input of [SAMPLE, '1 1\n']) {
        expect(gist(run(program('validator', name), [], { input }))).toEqual(
          gist(twofill(['validate', '--judge', name], { input })),
        );
      }
      expect(run(program('solution', name), [], { input: SAMPLE }).stdout).toMatch(/^TAK\n/);
    },
  );

  test('solution is right on every shape', () => {
    for (const shape of Object.keys(SHAPES)) {
      const { capacity, amounts } = generate({ shape, count: 10_000, seed: 1 });
      const { stdout } = run(program('solution'), [], { input: inputText(capacity, amounts) });
      expect(isRightAnswer(capacity, amounts, stdout), shape).toBe(true);
    }
  });

  test("of the wrong and slow solutions compiles under sinol-make's warnings", () => {
    const solution = read('src/judge/package/files/solution.cpp');
    const wrong = Object.values(WRONG_SOLUTIONS).map((fault) => wrongSource(solution, fault));
    for (const input of [...wrong, read('src/judge/package/files/rescan.cpp')]) {
      const flags = ['-fsyntax-only', `-std=${STANDARDS.sio2}`, ...WARNINGS, '-x', 'c++', '-'];
      expect(run('g++', flags, { input })).toEqual({ status: 0, stdout: '', stderr: '' });
    }
  });

  test.runIf(HAS_LINUX)('checker judges n = 10^6 in 256 MiB of address space', () => {
    const cwd = folderWith();
    twofill(['gen', 'tight', '-o', 'a.in'], { cwd });
    twofill(['a.in', '-o', 'a.out'], { cwd });
    expect(
      run('sh', ['-c', 'ulimit -v 262144; "$0" a.in a.out a.out', program('checker')], { cwd })
        .status,
    ).toBe(0);
  });
});
