// Slow, because these wait for solutions that hang, flood or are interrupted.
import { chmodSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import {
  COMMAND,
  folderWith,
  read,
  run,
  solution,
  start,
  SUBMISSION,
  twofill,
} from '../support/run.js';
import { HAS_LINUX, HAS_UNIX } from '../support/system.js';
import { ONCE, stress, stressFile } from '../support/stress.js';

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

test.runIf(HAS_LINUX)('is not held up by children, and ends them', async () => {
  const cwd = folderWith();
  expect(
    stress(cwd, ['--runs', '1'], '-e', `${LEAVES_A_CHILD} require(${JSON.stringify(SUBMISSION)})`)
      .status,
  ).toBe(0);
  await expectAllEnded(cwd);
});

test.runIf(HAS_LINUX)('leaves nothing behind after Ctrl-C', async () => {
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

test('reports a time-out', () => {
  expect(stress(folderWith(), ['--time-limit', '0.3'], solution('endlessLoop')).stdout).toMatch(
    /^TIME-OUT: no end within 0.3 s/,
  );
});

test('shows stderr on a wrong answer, and tells a silent solution about the streams', () => {
  const { stdout } = stressFile(
    'sol.js',
    'for (let i = 0; i < 20; i++) console.error("x".repeat(1e6)); console.error("last")',
  );
  expect(stdout).toMatch(/^WRONG ANSWER: .*the task reads stdin and writes stdout[^]*\| last\n/);
});

test('reports a flood', () => {
  const flood =
    'const block = Buffer.alloc(65536, 48); for (;;) try { fs.writeSync(1, block) } catch {}';
  expect(stress(folderWith(), ONCE, '-e', flood).stdout).toMatch(
    /^WRONG ANSWER: the output is far longer/,
  );
});

test.runIf(HAS_LINUX).each([
  ['blank lines', 'for (;;) try { fs.writeSync(1, "\\n".repeat(65536)) } catch {}', /^\n{200}$/],
  ['one line', 'for (;;) try { fs.writeSync(1, "0 ".repeat(65536)) } catch {}', /^(0 ){100}$/],
  ['nothing', 'for (;;);', /^$/],
])('gives a command that ends, for a solution that writes %s for ever', (_, script, output) => {
  const cwd = folderWith();
  const { stdout } = stress(cwd, ['--runs', '1', '--time-limit', '1'], '-e', script);
  const [, again] = /in\. To see it fail again:\n(.*)/.exec(stdout);
  const TIMED_OUT = 124;
  const result = run('timeout', ['60', 'sh', '-c', again], { cwd });
  expect(result.status).not.toBe(TIMED_OUT);
  expect(result.stdout).toMatch(output);
});

test('says that Ctrl-C must end a solution that only waits', () => {
  const options = ['--runs', '1', '--time-limit', '0.3'];
  expect(stress(folderWith(), options, '-e', 'setInterval(() => {}, 1e6)').stdout).toContain(
    'The run may need Ctrl-C to end.',
  );
});

test.runIf(HAS_UNIX)('saves and shows the smallest failure so far on Ctrl-C', async () => {
  // It is wrong at once, and then hangs on the first smaller test.
  const script = `if (fs.existsSync('ran')) { fs.writeFileSync('hangs', ''); for (;;); } fs.writeFileSync('ran', '')`;
  const cwd = folderWith();
  const { child, ended } = start(
    [COMMAND, 'stress', ...ONCE, '--', process.execPath, '-e', script],
    { cwd },
  );
  await vi.waitFor(() => expect(readdirSync(cwd)).toContain('hangs'), 60_000);
  child.kill('SIGINT');
  expect(await ended).toMatchObject({
    signal: 'SIGINT',
    stdout: expect.stringMatching(/^WRONG ANSWER[^]*\(interrupted[^]*Saved as failing-1.in/),
  });
  expect(read(cwd, 'failing-1.in')).toMatch(/^1 \d+\n\d+\n$/);
});

test.runIf(HAS_UNIX)('takes Ctrl-C while compiling for no compile error', async () => {
  const cwd = folderWith({ 'a.cpp': '', compiler: '#!/bin/sh\nkill -INT $PPID $$' });
  chmodSync(join(cwd, 'compiler'), 0o755);
  const { ended } = start([COMMAND, 'stress', 'a.cpp'], {
    cwd,
    env: { ...process.env, CXX: './compiler' },
  });
  expect(await ended).toMatchObject({ signal: 'SIGINT', stdout: '' });
});

test.runIf(HAS_LINUX).each([
  [[], true],
  [['-Xmx900m'], false],
])("blames the JVM's own heap if java is given %j: %s", (flags, isSaid) => {
  const hungry = `#!/bin/sh\nexec '${process.execPath}' -e 'const held = Buffer.alloc(2e8, 1); setTimeout(() => held, 9000)'`;
  const cwd = folderWith({ java: hungry });
  chmodSync(join(cwd, 'java'), 0o755);
  const { stdout } = twofill(
    ['stress', ...ONCE, '--memory-limit', '100', '--', './java', ...flags],
    { cwd },
  );
  expect(stdout).toMatch(/^MEMORY LIMIT/);
  expect(stdout.includes('-XX:+UseSerialGC -Xss64m -Xmx128m')).toBe(isSaid);
});
