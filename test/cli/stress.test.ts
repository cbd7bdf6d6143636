import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import {
  COMMAND,
  expectRefusal,
  folderWith,
  read,
  run,
  solution,
  start,
  SUBMISSION,
  twofill,
} from '../support/run.js';

const stress = (cwd, options, ...command) =>
  twofill(['stress', ...options, '--', process.execPath, ...command], { cwd });

/** A solution that starts a child outside its process group, which holds stdout and never ends. */
const LEAVES_A_CHILD = `
  const child = require('child_process').spawn(process.execPath, ['-e', 'setInterval(() => {}, 1000)'], { detached: true, stdio: 'inherit' });
  child.unref();
  require('fs').appendFileSync('pids', process.pid + ' ' + child.pid + ' ');`;

/** Waits until none of the recorded processes runs. A zombie has ended, though it is listed. */
const expectAllEnded = (cwd) =>
  vi.waitFor(() => {
    const stats = read(cwd, 'pids')
      .trim()
      .split(' ')
      .map((pid) => `/proc/${pid}/stat`);
    expect(stats.filter((stat) => existsSync(stat) && !/\) Z /.test(read(stat)))).toEqual([]);
  }, 10_000);

test('reports a pass with the count and the slowest test', () => {
  const cwd = folderWith();
  const { status, stdout } = stress(cwd, ['--runs', '5', '--time-limit', '60'], SUBMISSION);
  expect(stdout).toMatch(/^OK: passed 5 tests; the slowest took [\d.]+ s \(.+\)\n$/);
  expect(status).toBe(0);
  expect(readdirSync(cwd)).toEqual([]);
});

test('shrinks a wrong answer, saves it beside older files, and gives a command that repeats it', () => {
  const cwd = folderWith({ 'failing-1.in': 'older' });
  const { status, stdout } = stress(cwd, [], solution('strictlyLess'), "it's $(odd)");
  expect(status).toBe(1);
  expect(stdout).toMatch(/^WRONG ANSWER: line 1: says NIE, but a packing exists/);
  expect(stdout).toContain(' 1 | 1 1     1 | NIE\n');
  expect([read(cwd, 'failing-1.in'), read(cwd, 'failing-2.in')]).toEqual(['older', '1 1\n1\n']);

  const again = run('sh', ['-c', /again:\n(.*)/.exec(stdout)[1]], { cwd });
  expect(again).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('says NIE'),
    stderr: '',
  });
});

test.each([
  [
    'a crash',
    'console.error("oops\\x1b[2J"); process.exit(5)',
    /^CRASH: it ended with exit code 5\n[^]*oops\\x1b\[2J/,
  ],
  [
    'a flood',
    'const block = Buffer.alloc(65536, 48); for (;;) try { fs.writeSync(1, block) } catch {}',
    /^WRONG ANSWER: the output is far longer/,
  ],
  ['silence, with the input unread', '', /^WRONG ANSWER: line 1: the answer is empty/],
])('reports %s', (_, script, report) => {
  expect(stress(folderWith(), [], '-e', script)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(report),
  });
});

test('reports a time-out', () => {
  expect(stress(folderWith(), ['--time-limit', '0.3'], solution('endlessLoop')).stdout).toMatch(
    /^TIME-OUT: no end within 0.3 s/,
  );
});

test('uses no shell', () => {
  expectRefusal(twofill(['stress', '--', 'echo NIE']), 'cannot run echo NIE: no such program');
});

test.runIf(process.platform === 'linux')('is not held up by children, and ends them', async () => {
  const cwd = folderWith();
  expect(
    stress(cwd, ['--runs', '1'], '-e', `${LEAVES_A_CHILD} require(${JSON.stringify(SUBMISSION)})`)
      .status,
  ).toBe(0);
  await expectAllEnded(cwd);
});

test.runIf(process.platform === 'linux')('leaves nothing behind after Ctrl-C', async () => {
  const [cwd, TMPDIR] = [folderWith(), folderWith()];
  const args = [
    COMMAND,
    'stress',
    '--time-limit',
    '100',
    '--',
    process.execPath,
    '-e',
    `${LEAVES_A_CHILD} for (;;);`,
  ];
  const { child, ended } = start(args, { cwd, env: { ...process.env, TMPDIR } });
  await vi.waitFor(() => expect(read(join(cwd, 'pids'))).toMatch(/\d+ \d+ /), 60_000);
  child.kill('SIGINT');
  expect((await ended).signal).toBe('SIGINT');
  await expectAllEnded(cwd);
  expect(readdirSync(TMPDIR)).toEqual([]);
});
