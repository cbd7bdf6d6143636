import { once } from 'node:events';
import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { inputText, isRightAnswer } from '../support/naive.js';
import {
  COMMAND,
  expectRefusal,
  oddHost,
  read,
  run,
  SAMPLE,
  SAMPLE_ANSWER,
  start,
  SUBMISSION,
} from '../support/run.js';
import { HAS_LINUX, HAS_UNIX } from '../support/system.js';

const amounts = Array.from({ length: 100_000 }, (_, index) => 1e9 + index);
const LARGE = inputText(1e9 + 50_000, amounts);
const solved = { status: 0, stdout: SAMPLE_ANSWER, stderr: '' };

describe.each([
  ['the command', COMMAND],
  ['the submission', SUBMISSION],
])('%s', (_, program) => {
  const inShell = (script, input) =>
    run('bash', ['-c', script, process.execPath, program], { input });

  /** Keeps it waiting on a non-blocking pipe, and expects it to sleep rather than spin. */
  async function keepWaiting(before, after) {
    const { child, ended } = start([program], {
      env: oddHost('non-blocking'),
      stdio: Array(4).fill('pipe'),
    });
    let report = '';
    child.stdio[3].on('data', (data) => (report += data));
    before(child);
    await once(child.stdio[3], 'data');
    await sleep(500);
    after(child);
    const result = await ended;
    expect(Number(report.split('\n')[1])).toBeLessThan(2000);
    return result;
  }

  test('reads from a socket', () => {
    expect(run(process.execPath, [program], { input: SAMPLE })).toEqual(solved);
  });

  test.runIf(HAS_UNIX)('waits for a late writer', async () => {
    const result = await keepWaiting(
      (child) => child.stdin.write('5 6 1 1'),
      (child) => child.stdin.end('1 3 4 2'),
    );
    expect(result).toMatchObject(solved);
  });

  test.runIf(HAS_UNIX)('gives a slow reader every byte', async () => {
    const feed = (child) => {
      child.stdout.pause();
      child.stdin.end(LARGE);
    };
    const { status, stdout } = await keepWaiting(feed, (child) => child.stdout.resume());
    expect(status).toBe(0);
    expect(isRightAnswer(1e9 + 50_000, amounts, stdout)).toBe(true);
  });

  test.each(['utf8', 'utf16le'])(
    'joins numbers and a %s byte-order mark split between reads',
    (encoding) => {
      const input = Buffer.from(`\ufeff${SAMPLE}`, encoding);
      expect(run(process.execPath, [program], { input, env: oddHost('one byte a read') })).toEqual(
        solved,
      );
    },
  );

  test('takes the EOF that Windows throws for the end', () => {
    expect(run(process.execPath, [program], { input: SAMPLE, env: oddHost('EOF throws') })).toEqual(
      solved,
    );
  });

  test('solves with no compiler in the engine', () => {
    expect(run(process.execPath, ['--jitless', program], { input: SAMPLE })).toMatchObject({
      status: 0,
      stdout: SAMPLE_ANSWER,
    });
  });

  test.runIf(HAS_UNIX)('ends quietly under head', () => {
    expect(inShell('set -o pipefail; "$0" "$1" | head -1', LARGE)).toEqual({
      status: 0,
      stdout: 'TAK\n',
      stderr: '',
    });
  });

  test.runIf(HAS_LINUX)('reports a full disk', () => {
    expectRefusal(inShell('"$0" "$1" > /dev/full', LARGE), 'the disk is full');
  });
});

test('the submission is small and needs only fs, by the name that Node 12 knows', () => {
  expect(statSync(SUBMISSION).size).toBeLessThan(40_000);
  expect(new Set(read(SUBMISSION).match(/require\(.*?\)/g))).toEqual(new Set(['require("fs")']));
  expect(read(SUBMISSION)).toContain('// src/core/');
  expect(read(SUBMISSION)).not.toContain('// src/search/');
});
