// Judges solutions on SIO2's package, as a host would. Every package has the same tests.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { closeSync, mkdtempSync, openSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, expect } from 'vitest';
import { weigh } from '../../src/core/volume.js';
import { examineAnswer } from '../../src/judge/examineAnswer.js';
import { GROUPS } from '../../src/judge/schedule.js';
import { judge } from '../../src/judge/verdict.js';
import { sourceOf } from '../../src/text/byteSource.js';
import { readInstance } from '../../src/text/readInstance.js';
import { twofill } from './run.js';

/** Writes the package before the tests of the current file, and removes it after them. */
export function hostedPackage() {
  /** The tests of each group. A test that is in several groups is one object. */
  const groups = [];
  beforeAll(() => {
    const folder = mkdtempSync(join(tmpdir(), 'twofill-package-'));
    expect(twofill(['package', '--judge', 'sio2', folder]).status).toBe(0);
    groups.push(...readGroups(folder));
    return () => rmSync(folder, { recursive: true });
  });

  /** The groups, from 1, in which a command passes every test, with `seconds` of CPU time for each. */
  function groupsWon(command, seconds) {
    const verdicts = new Map();
    const passesOnce = (test) => {
      if (!verdicts.has(test)) verdicts.set(test, passes(command, test, seconds));
      return verdicts.get(test);
    };
    return groups.flatMap((tests, index) => (tests.every(passesOnce) ? [index + 1] : []));
  }
  return { groups, groupsWon };
}

function readGroups(folder) {
  const byDigest = new Map();
  function testOf(file) {
    const input = join(folder, 'in', file);
    const answer = join(folder, 'out', file.replace(/in$/, 'out'));
    const bytes = readFileSync(input);
    const digest = createHash('md5').update(bytes).digest('hex');
    if (!byDigest.has(digest)) {
      byDigest.set(digest, { input, answer, instance: weigh(readInstance(sourceOf(bytes))) });
    }
    return byDigest.get(digest);
  }
  // As SIO2 orders them, with aa after z.
  const files = readdirSync(join(folder, 'in')).sort();
  files.sort((one, other) => one.length - other.length);
  return GROUPS.map((_, index) =>
    files.filter((file) => file.startsWith(`poj${index + 1}`)).map(testOf),
  );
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
