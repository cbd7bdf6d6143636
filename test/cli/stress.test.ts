import { chmodSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import {
  COMMAND,
  expectRefusal,
  folderWith,
  HAS_COMPILER,
  read,
  run,
  solution,
  start,
  SUBMISSION,
  twofill,
} from '../support/run.js';
import { ANSWERS, ONCE, passed, stress, stressFile } from '../support/stress.js';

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
  [
    'UTF-16, which no judge takes',
    'process.stdout.write("\\ufeffNIE", "utf16le")',
    /^WRONG ANSWER: .*not UTF-16/,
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

describe.runIf(HAS_COMPILER)('a source in C++', () => {
  const MODEL = read('dist/package/solution.cpp');

  test('is compiled elsewhere, and may recurse a million deep', () => {
    const deep =
      'int deep(int n) { volatile char frame[64] = {1}; return n ? deep(n - 1) + frame[0] : 0; }';
    const result = stressFile("it's $(a).cpp", `${deep}\nint depth = deep(1000000);\n${MODEL}`);
    expect(result).toMatchObject({
      ...passed,
      stderr: expect.stringMatching(/^compiling: g\+\+ -O2 /),
    });
    expect(readdirSync(result.cwd)).toHaveLength(1);
  });

  test('that is wrong gets a command that compiles it and repeats the fault', () => {
    const { stdout, cwd } = stressFile('-a.cpp', MODEL.replace('TAK', 'YES'));
    expect(run('sh', ['-c', /again:\n(.*)/.exec(stdout)[1]], { cwd }).stdout).toMatch(
      /^WRONG .*"YES"/,
    );
  });

  test('that does not compile is a compile error', () => {
    expect(stressFile('a.cpp', 'int main() { oops; }')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^COMPILE ERROR: a.cpp\n[^]*oops/),
    });
  });
});

test.each([
  [
    'sol.js',
    `const deep = (n) => (n ? deep(n - 1) + 1 : 0); deep(1e6); ${ANSWERS}`,
    /^running: .*sol.js\n$/,
  ],
  [
    'sol',
    `#!/bin/sh\necho hello >/dev/stderr\n'${process.execPath}' '${SUBMISSION}' >/dev/stdout`,
    /^running: .\/sol\n$/,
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

test.runIf(run('python3', ['-V']).status === 0)(
  'runs Python, and shows the end of a long stderr',
  () => {
    const { stdout } = stressFile(
      'sol.py',
      'import sys\nfor i in range(99): print("debug", i, file=sys.stderr)\nopen("input.txt")',
    );
    expect(stdout).toMatch(
      /^CRASH: .*reads stdin and writes stdout[^]*debug 98[^]*FileNotFoundError/,
    );
    expect(stdout).not.toContain('debug 5\n');
  },
);

test('shows stderr on a wrong answer, and tells a silent solution about the streams', () => {
  const { stdout } = stressFile(
    'sol.js',
    'for (let i = 0; i < 20; i++) console.error("x".repeat(1e6)); console.error("last")',
  );
  expect(stdout).toMatch(/^WRONG ANSWER: .*the task reads stdin and writes stdout[^]*\| last\n/);
});

test.each([
  ['notes.txt', 'text', {}, 'it is not executable'],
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
    { ...result, stderr: result.stderr.replace(/^(running|compiling): .*\n/, '') },
    message,
  );
});

describe.runIf(HAS_COMPILER)('the compiler', () => {
  const SOURCE = `#include <cstdio>
    #ifndef ONLINE_JUDGE
    #include "debug.h"
    #endif
    int main() { std::puts(WORD); }`;

  test('defines ONLINE_JUDGE, and takes its flags from variables that the report repeats', () => {
    const cwd = folderWith({ 'a.cpp': SOURCE });
    const env = { ...process.env, CXX: 'env g++', CXXFLAGS: `-g '-DWORD="no way"'`, CFLAGS: '-x' };
    const { stdout, stderr } = twofill(['stress', ...ONCE, '--', 'a.cpp', '-DLOCAL'], { cwd, env });
    expect(stderr).toMatch(/^compiling: env g\+\+ .* -DONLINE_JUDGE .* -g '-DWORD="no way"'\n/);
    expect(stderr).toMatch(/\nnote: what follows a.cpp goes to the program; .* CXXFLAGS\n/);
    expect(stdout).toContain('1 | no way');
    const [, repeat] = /search:\n +(.*)/.exec(stdout);
    expect(repeat).toMatch(/^CXX='env g\+\+' CXXFLAGS=.* node /);
    expect(run('sh', ['-c', repeat], { cwd }).stdout).toBe(stdout);
  });

  test('of C takes CC and CFLAGS', () => {
    const env = { ...process.env, CC: 'false', CFLAGS: '-DLOCAL', CXX: 'g++' };
    const { stderr } = twofill(['stress', 'a.c'], { cwd: folderWith({ 'a.c': '' }), env });
    expect(stderr).toMatch(/^compiling: false -O2 .* -DLOCAL\n$/);
  });
});

test.each([
  ['A.java', '', 'compile it with javac -d . A.java, and then give -- java A'],
  ['a.rs', '', 'compile it with rustc -O a.rs, and then give -- ./a'],
  ['a.kt', '', 'and then give -- java -jar a.jar'],
  ['a.hs', '', 'compile it and give the program, or give what runs it too'],
  ['a.out', '\x7fELF\0', 'run chmod +x'],
])('says how to run %s', (name, text, advice) => {
  expectRefusal(twofill(['stress', name], { cwd: folderWith({ [name]: text }) }), advice);
});

test.each(['a.cpp', 'a.c++', 'a.cp', 'a.C', 'a.CPP'])(
  'compiles %s as C++, though it is executable and PATH has an empty entry',
  (name) => {
    const cwd = folderWith({ [name]: '' });
    chmodSync(join(cwd, name), 0o755);
    const env = { ...process.env, PATH: `:${process.env.PATH}`, CXX: 'false', CC: 'true' };
    expect(twofill(['stress', name], { cwd, env }).stderr).toMatch(/^compiling: false /);
  },
);

test('keeps the backslashes of a Windows path in CXX', () => {
  const env = { ...process.env, CXX: String.raw`C:\mingw\g++ -I"\\host\a b" -Da\ b` };
  expect(stressFile('a.cpp', '', ONCE, { env }).stderr).toContain(
    String.raw`compiling: 'C:\mingw\g++' '-I\\host\a b' '-Da b' -O2`,
  );
});

describe.runIf(HAS_COMPILER)('the diagnosis', () => {
  const MODEL = read('dist/package/solution.cpp');
  const withLine = (line) => MODEL.replace('  std::vector<long long> left', `${line}\n$&`);
  const stressWith = (CXXFLAGS, source, options = ONCE) =>
    stressFile('a.cpp', source, options, { env: { ...process.env, CXXFLAGS } });

  test('has undefined behaviour as a failure, though the answer is right', () => {
    const source = withLine('volatile int most = 2147483647; most = most + int(count);');
    expect(stressWith('-fsanitize=undefined', source).stdout).toMatch(
      /^CRASH: the sanitizer found signed integer overflow.*\nAt .\/a.cpp:\d+: volatile int most/,
    );
  });

  test("has AddressSanitizer's finding and its line, and not its legend", () => {
    const { stdout, stderr } = stressWith(
      '-fsanitize=address',
      withLine('(new volatile int[count])[count] = 1;'),
    );
    expect(stdout).toMatch(/^CRASH: the sanitizer found heap-buffer-overflow\nAt .*\[count\] = 1;/);
    expect(stdout).not.toMatch(/Shadow|redzone/);
    expect(stderr).not.toContain('address space');
  });

  test("has the compiler's warnings, but only with a failure", () => {
    const helper = '\nint helper() {}\n';
    expect(stressWith('', `${helper}int main() { return 1; }`).stdout).toMatch(
      /the compiler's warnings\n[^]*no return statement/,
    );
    expect(stressWith('', MODEL + helper).stdout).toMatch(/^OK: .*\n$/);
  });

  test.runIf(process.platform === 'linux').each([
    [800, true],
    [100, false],
  ])('notes an untouched array of %i MB: %s', (megabytes, isNoted) => {
    const lines = `static volatile char unused[${megabytes}000000]; unused[0] = 1; usleep(300000);`;
    const { status, stderr } = stressWith('', `#include <unistd.h>\n${withLine(lines)}`);
    expect([status, stderr.includes('note: its address space reached')]).toEqual([0, isNoted]);
  });
});
