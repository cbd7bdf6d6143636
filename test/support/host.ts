// Judges solutions on UOJ's package, as a host would. Every package has the same tests.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect } from 'vitest';
import { weigh } from '../../src/core/volume.js';
import { examineAnswer } from '../../src/judge/examineAnswer.js';
import { judge } from '../../src/judge/verdict.js';
import { sourceOf } from '../../src/text/byteSource.js';
import { readInstance } from '../../src/text/readInstance.js';
import { read, twofill } from './run.js';

/** Writes the package before the tests of the current file, and removes it after them. */
export function hostedPackage() {
  const folder = mkdtempSync(join(tmpdir(), 'twofill-package-'));
  /** The tests of each group. A test that is in several groups is one object. */
  const groups = [];
  beforeAll(() => {
    expect(twofill(['package', '--judge', 'uoj', folder]).status).toBe(0);
    groups.push(...readGroups(folder));
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  /** The groups, from 1, in which a command passes every test, with `seconds` of CPU time for each. */
  function groupsWon(command, seconds) {
    const verdicts = new Map();
    const passesOnce = (test) => {
      if (!verdicts.has(test)) verdicts.set(test, passes(command, test, seconds));
      return verdicts.get(test);
    };
    return groups.flatMap((tests, index) => (tests.every(passesOnce) ? [index + 1] : []));
  }
  return { folder, groups, groupsWon };
}

function readGroups(folder) {
  const ends = read(folder, 'problem.conf').match(/(?<=subtask_end_\d )\d+/g);
  const byDigest = new Map();
  let number = 1;
  return ends.map((end) => {
    const tests = [];
    for (; number <= Number(end); number++) {
      const [input, answer] = ['in', 'out'].map((kind) => join(folder, `poj${number}.${kind}`));
      const bytes = readFileSync(input);
      const digest = createHash('md5').update(bytes).digest('hex');
      if (!byDigest.has(digest)) {
        byDigest.set(digest, { input, answer, instance: weigh(readInstance(sourceOf(bytes))) });
      }
      tests.push(byDigest.get(digest));
    }
    return tests;
  });
}

function passes(command, { input, instance }, seconds) {
  const stdin = openSync(input, 'r');
  const limited = ['-c', `ulimit -t ${seconds}; ulimit -c 0; exec "$@"`, 'sh', ...command];
  const { status, stdout } = spawnSync('sh', limited, {
    stdio: [stdin, 'pipe', 'ignore'],
    maxBuffer: 2 ** 27,
  });
  closeSync(stdin);
  return status === 0 && isRight(instance, stdout);
}

export function isRight(instance, answer) {
  const containers = instance.amounts.length;
  const output = examineAnswer(instance, containers, sourceOf(answer));
  return judge(instance, containers, { output }).kind === 'right';
}
