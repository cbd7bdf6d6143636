import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { isRightAnswer } from '../support/naive.js';
import {
  COMMAND,
  expectRefusal,
  folderWith,
  read,
  run,
  SUBMISSION,
  twofill,
} from '../support/run.js';
import { HAS_LINUX } from '../support/system.js';

test.runIf(HAS_LINUX).each([
  ['the command', COMMAND],
  ['the submission', SUBMISSION],
])('%s solves n = 10^6 under a limit on address space', (_, program) => {
  const input = twofill(['gen', 'mixed']).stdout;
  const [, capacity, ...all] = input.trim().split(/\s/).map(Number);
  const { status, stdout, stderr } = run(
    'bash',
    ['-c', 'ulimit -v 2000000; "$0" "$1"', process.execPath, program],
    { input },
  );
  expect([status, stderr]).toEqual([0, '']);
  expect(all).toHaveLength(1e6);
  expect(isRightAnswer(capacity, all, stdout)).toBe(true);
});

test('gen --suite overwrites nothing unless told to', () => {
  const cwd = folderWith({ '01-tight-1.ans': 'mine' });
  expectRefusal(twofill(['gen', '--suite', '.'], { cwd }), 'already exists; add --force');
  expect(read(cwd, '01-tight-1.ans')).toBe('mine');
  expect(twofill(['gen', '--suite', '.', '--answers', 'out'], { cwd }).status).toBe(0);
  expect([readdirSync(cwd).length, read(cwd, '01-tight-1.out')]).toEqual([
    91,
    expect.stringMatching(/^TAK/),
  ]);
});
