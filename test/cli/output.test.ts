// -o must never lose a file.
import {
  chmodSync,
  chownSync,
  linkSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inputText } from '../support/naive.js';
import {
  COMMAND,
  example,
  expectRefusal,
  folderWith,
  oddHost,
  read,
  run,
  SAMPLE,
  SAMPLE_ANSWER,
  start,
  twofill,
} from '../support/run.js';
import { HAS_LINUX, HAS_UNIX } from '../support/system.js';

const FIRST = example('sample1.in');
const isRoot = process.getuid?.() === 0;
const inShell = (script, cwd) =>
  run('bash', ['-c', `twofill() { "$0" "$COMMAND" "$@"; }; ${script}`, process.execPath], {
    cwd,
    input: SAMPLE,
    env: { ...process.env, COMMAND },
  });

test.runIf(HAS_UNIX)('replaces a file through its link, and keeps its mode', () => {
  const cwd = folderWith({ real: 'old' });
  chmodSync(join(cwd, 'real'), 0o640);
  symlinkSync('real', join(cwd, 'link'));
  expect(twofill([FIRST, '-o', 'link'], { cwd })).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(read(cwd, 'real')).toBe(SAMPLE_ANSWER);
  expect(lstatSync(join(cwd, 'link')).isSymbolicLink()).toBe(true);
  expect(statSync(join(cwd, 'real')).mode & 0o777).toBe(0o640);
});

test.runIf(HAS_UNIX)(
  'leaves the file alone when the input is bad, or the write fails half way',
  () => {
    const cwd = folderWith({ out: 'old' });
    expectRefusal(twofill(['-o', 'out'], { cwd, input: '1 x' }), 'line 1');
    const script = 'trap "" XFSZ; ulimit -f 1; "$0" "$1" -o out';
    const input = inputText(5, Array(5000).fill(5));
    expectRefusal(
      run('bash', ['-c', script, process.execPath, COMMAND], { cwd, input }),
      'too large',
    );
    expect(read(cwd, 'out')).toBe('old');
    expect(readdirSync(cwd)).toEqual(['out']);
  },
);

test.each([[['a.in', '-o', './a.in']], [['draw', 'a.in', 'a.out', '-o', 'a.out']]])(
  'will not write over an input: %j',
  (args) => {
    const cwd = folderWith({ 'a.in': SAMPLE, 'a.out': SAMPLE_ANSWER });
    expectRefusal(twofill(args, { cwd }), 'this is the input');
    expect([read(cwd, 'a.in'), read(cwd, 'a.out')]).toEqual([SAMPLE, SAMPLE_ANSWER]);
  },
);

test.runIf(HAS_UNIX)('will not write over the file on stdin, but stdout is not that file', () => {
  const cwd = folderWith({ 'a.in': SAMPLE });
  expectRefusal(inShell('twofill -o a.in <a.in', cwd), 'this is the input');
  expect(inShell('twofill -o - <a.in', cwd).stdout).toBe(SAMPLE_ANSWER);
});

test.runIf(HAS_UNIX)('replaces a file in one step, however long its name', () => {
  const name = 'x'.repeat(250);
  const cwd = folderWith({ [name]: 'old' });
  linkSync(join(cwd, name), join(cwd, 'before'));
  twofill([FIRST, '-o', name], { cwd });
  expect([read(cwd, name), read(cwd, 'before')]).toEqual([SAMPLE_ANSWER, 'old']);
});

test
  .runIf(HAS_LINUX)
  .each([
    '-o /dev/stdout >>log',
    '-o /dev/stderr 2>>log',
    '-o /dev/fd/1 >>log',
    '-o /proc/self/fd/3 3>>log',
    '-o link 3>>log',
  ])('writes to a descriptor, and does not replace its file: %s', (rest) => {
  const cwd = folderWith({ log: 'old\n' });
  symlinkSync('/dev/fd/3', join(cwd, 'link'));
  expect(inShell(`twofill ${rest}`, cwd).status).toBe(0);
  expect(read(cwd, 'log')).toBe(`old\n${SAMPLE_ANSWER}`);
});

test.runIf(HAS_UNIX)('writes into a named pipe, and does not replace it', () => {
  const cwd = folderWith();
  const { stdout } = inShell(
    'mkfifo pipe; exec 3<>pipe; twofill -o pipe; test -p pipe && head -1 <&3',
    cwd,
  );
  expect(stdout).toBe('TAK\n');
});

test.runIf(HAS_UNIX).each(['link', 'sub/../x'])(
  'asks the system where ".." leads after a link, in %s',
  (output) => {
    const cwd = folderWith({ x: SAMPLE });
    mkdirSync(join(cwd, 'far/sub'), { recursive: true });
    symlinkSync('far/sub', join(cwd, 'sub'));
    symlinkSync('sub/../x', join(cwd, 'link'));
    expect(twofill(['./x', '-o', output], { cwd }).status).toBe(0);
    expect([read(cwd, 'x'), read(cwd, 'far/x')]).toEqual([SAMPLE, SAMPLE_ANSWER]);
  },
);

test.runIf(HAS_UNIX)('refuses a circle of links, a folder, and a file named as a folder', () => {
  const cwd = folderWith({ file: 'old' });
  symlinkSync('link', join(cwd, 'link'));
  expectRefusal(twofill([FIRST, '-o', 'link'], { cwd }), 'circle');
  expectRefusal(twofill([FIRST, '-o', '.'], { cwd }), 'is a directory');
  expectRefusal(twofill([FIRST, '-o', 'file/'], { cwd }), 'not a directory');
  expect(read(cwd, 'file')).toBe('old');
});

test
  .runIf(HAS_UNIX)
  .each([
    [['plan', example('lab.csv'), '--capacity', '2.5', '-o', 'out.csv']],
    [['package', '--judge', 'uoj', 'new/folder']],
  ])('Ctrl-C ends %j, and leaves everything as it was', async (args) => {
  const cwd = folderWith({ 'out.csv': 'old' });
  const { ended } = start([COMMAND, ...args], { cwd, env: oddHost('Ctrl-C while writing') });
  expect((await ended).signal).toBe('SIGINT');
  expect([readdirSync(cwd), read(cwd, 'out.csv')]).toEqual([['out.csv'], 'old']);
});

test.runIf(HAS_UNIX).each([
  [0o777, 0o444, 'cannot write out: permission denied'],
  [0o555, 0o666, 'its folder is not writable; choose another folder, or overwrite the file with >'],
])('says why it cannot write, with modes %o and %o', (folderMode, fileMode, message) => {
  const cwd = folderWith({ out: 'old' });
  if (isRoot) chownSync(join(cwd, 'out'), 65534, 65534);
  chmodSync(join(cwd, 'out'), fileMode);
  chmodSync(cwd, folderMode);
  const result = twofill(['-o', 'out'], { cwd, input: SAMPLE, env: oddHost('not root') });
  chmodSync(cwd, 0o700);
  expectRefusal(result, message);
  expect(read(cwd, 'out')).toBe('old');
});

test.runIf(isRoot).each([
  ['root', 1234, 0],
  ['root', 0, 5678],
  ['not root', 1234, 5678],
])("run as %s, keeps a file's owner %d and group %d", (user, uid, gid) => {
  const cwd = folderWith({ out: 'old' });
  chmodSync(cwd, 0o777);
  chmodSync(join(cwd, 'out'), 0o666);
  chownSync(join(cwd, 'out'), uid, gid);
  expect(twofill(['-o', 'out'], { cwd, input: SAMPLE, env: oddHost(user) }).status).toBe(0);
  expect(statSync(join(cwd, 'out'))).toMatchObject({ uid, gid });
  expect([readdirSync(cwd), read(cwd, 'out')]).toEqual([['out'], SAMPLE_ANSWER]);
});

test.runIf(HAS_UNIX)('is not stopped by the draft of a killed run with the same process id', () => {
  const cwd = folderWith({ 'a.in': SAMPLE });
  const script = 'touch .out.$$.tmp; exec "$0" "$1" solve a.in -o out';
  expect(run('sh', ['-c', script, process.execPath, COMMAND], { cwd }).status).toBe(0);
  expect(read(cwd, 'out')).toBe(SAMPLE_ANSWER);
});
