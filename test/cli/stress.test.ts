import { chmodSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  expectRefusal,
  folderWith,
  read,
  run,
  solution,
  SUBMISSION,
  twofill,
} from '../support/run.js';
import { HAS_DEEP_STACK, HAS_PYTHON, HAS_UNIX } from '../support/system.js';
import { ANSWERS, ONCE, passed, stress, stressFile } from '../support/stress.js';

test('reports a pass with the count and the slowest test', () => {
  const cwd = folderWith();
  const { status, stdout } = stress(cwd, ONCE, SUBMISSION);
  expect(stdout).toMatch(/^OK: passed 1 test; the slowest took [\d.]+ s \(.+\)\n$/);
  expect(status).toBe(0);
  expect(readdirSync(cwd)).toEqual([]);
});

test.runIf(HAS_UNIX)(
  'shrinks a wrong answer, saves it beside older files, and gives a command that repeats it',
  () => {
    const cwd = folderWith({ 'failing-1.in': 'older' });
    const { status, stdout } = stress(cwd, ONCE, solution('strictlyLess'), "it's $(odd)");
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
  },
);

test.each([
  [
    'a crash',
    'console.error("oops\\x1b[2J"); process.exit(5)',
    /^CRASH: it ended with exit code 5\n[^]*oops\\x1b\[2J/,
  ],
  [
    'UTF-16, which no judge takes',
    'process.stdout.write("\\ufeffNIE", "utf16le")',
    /^WRONG ANSWER: .*not UTF-16/,
  ],
  [
    'endless blank lines, and shows them',
    'for (;;) fs.writeSync(1, "\\n".repeat(65536))',
    /^WRONG ANSWER: the output is far longer[^]* 3 \|\n[^]* 20 \|\n +\| \.\.\.\n/,
  ],
  ['silence, with the input unread', '', /^WRONG ANSWER: line 1: the answer is empty/],
])('reports %s', (_, script, report) => {
  expect(stress(folderWith(), ONCE, '-e', script)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(report),
  });
});

test('keeps from a solution the variables that would change how it runs, and no others', () => {
  const names = ['PYTHONUNBUFFERED', 'PYTHONDEVMODE', 'PYTHONTRACEMALLOC', 'FORCE_COLOR'];
  const env = Object.fromEntries([...names, 'PYTHONPATH'].map((name) => [name, '1']));
  const script = `console.error('has', ${JSON.stringify(Object.keys(env))}.filter((name) => process.env[name]).join())`;
  const { stdout } = stressFile('a.cjs', script, ONCE, { env: { ...process.env, ...env } });
  expect(stdout).toContain('| has PYTHONPATH\n');
});

test('uses no shell', () => {
  expectRefusal(twofill(['stress', '--', 'echo NIE']), 'cannot run echo NIE: no such program');
});

test.runIf(HAS_DEEP_STACK).each([
  [
    'sol.js',
    `const deep = (n) => (n ? deep(n - 1) + 1 : 0); deep(1e6); ${ANSWERS}`,
    /^running: .*sol.js\n/,
  ],
  [
    'sol',
    `#!/bin/sh\necho hello >/dev/stderr\n'${process.execPath}' '${SUBMISSION}' >/dev/stdout`,
    /^running: .\/sol\n/,
  ],
])(
  'runs %s from the current folder, with a deep stack and streams that can be opened',
  (name, text, stderr) => {
    expect(stressFile(name, text)).toMatchObject({
      ...passed,
      stderr: expect.stringMatching(stderr),
    });
  },
);

test.runIf(HAS_PYTHON)('runs Python, and shows the end of a long stderr', () => {
  const { stdout } = stressFile(
    'sol.py',
    'import sys\nfor i in range(99): print("debug", i, file=sys.stderr)\nopen("input.txt")',
  );
  expect(stdout).toMatch(
    /^CRASH: .*reads stdin and writes stdout[^]*debug 98[^]*FileNotFoundError/,
  );
  expect(stdout).not.toContain('debug 5\n');
});

test.runIf(HAS_UNIX).each([
  ['notes.txt', 'text', {}, 'it is not executable'],
  ['a.out', '\x7fELF\0', {}, 'run chmod +x'],
  ['sol', '#!/no/such/python\n', {}, 'its first line names /no/such/python'],
  ['sol', '#!/bin/sh\r\necho NIE', {}, 'its first line ends in a CR'],
  ['sol.cpp', '', { PATH: '' }, 'cannot run g++: no such program'],
  ['sol.py', '', { PATH: '' }, /cannot run python3: .*not found/],
  [
    'sol.js',
    '',
    { TMPDIR: '/no/such/folder' },
    /scratch folder in \/no\/such\/folder: no such file.*TMPDIR/,
  ],
])('names the cause when %s cannot start, case %#', (name, text, env, message) => {
  const result = stressFile(name, text, ONCE, { env: { ...process.env, ...env } });
  expectRefusal(
    { ...result, stderr: result.stderr.replace(/^(running|compiling|note): .*\n/gm, '') },
    message,
  );
});

test.each([
  [
    'A.java',
    '',
    'compile it with javac -d . A.java, and then give -- java -XX:+UseSerialGC -Xss64m -Xmx128m A',
  ],
  ['b.java', 'class Main { void main() {} }', '-Xmx128m Main'],
  ['a.rs', '', 'compile it with rustc -O a.rs, and then give -- ./a'],
  ['a.kt', '', '-Xmx128m -jar a.jar'],
  ['a.hs', '', 'compile it and give the program, or give what runs it too'],
])('says how to run %s', (name, text, advice) => {
  expectRefusal(twofill(['stress', name], { cwd: folderWith({ [name]: text }) }), advice);
});

test.runIf(HAS_UNIX).each(['a.cpp', 'a.c++', 'a.cp', 'a.C', 'a.CPP'])(
  'compiles %s as C++, though it is executable and PATH has an empty entry',
  (name) => {
    const cwd = folderWith({ [name]: '' });
    chmodSync(join(cwd, name), 0o755);
    const env = { ...process.env, PATH: `:${process.env.PATH}`, CXX: 'false', CC: 'true' };
    expect(twofill(['stress', name], { cwd, env }).stderr).toMatch(/^compiling: false /);
  },
);

test.runIf(HAS_UNIX)('keeps the backslashes of a Windows path in CXX', () => {
  const env = { ...process.env, CXX: String.raw`C:\mingw\g++ -I"\\host\a b" -Da\ b` };
  expect(stressFile('a.cpp', '', ONCE, { env }).stderr).toContain(
    String.raw`compiling: 'C:\mingw\g++' '-I\\host\a b' '-Da b' -O2`,
  );
});

test('does not say that it shrank a test which it could not', () => {
  const onlyThisOne = `const text = fs.readFileSync(0, 'utf8');
    if (!fs.existsSync('first')) fs.writeFileSync('first', text);
    const [n, k, amount] = text.split(/\\s/);
    console.log(text === fs.readFileSync('first', 'utf8') ? '' : +amount > +k ? 'NIE' : 'TAK 1 1 ' + amount);`;
  expect(stress(folderWith(), ONCE, '-e', onlyThisOne).stdout).toMatch(
    /\nLeft at n = 1, k = \d+, as it passed/,
  );
});
