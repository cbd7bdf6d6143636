// Slow, because each of these compiles C++.
import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { folderWith, read, run, twofill } from '../support/run.js';
import { HAS_COMPILER, HAS_DEEP_STACK, HAS_LINUX } from '../support/system.js';
import { ONCE, passed, stressFile } from '../support/stress.js';

const MODEL = read('dist/package/solution.cpp');

describe.runIf(HAS_COMPILER)('a source in C++', () => {
  test.runIf(HAS_DEEP_STACK)('is compiled elsewhere, and may recurse a million deep', () => {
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

describe.runIf(HAS_COMPILER)('a compiler that is not as a judge has it', () => {
  const OLD = 'case "$*" in *++2a*) echo nein >&2; exit 1; esac; exec g++ "$@"';
  /** It looks for headers only in the current folder, which has <vector>. */
  const WITHOUT_GCC_HEADERS = 'exec g++ -nostdinc++ -I. "$@"';
  const stressWith = (script, source, CXXFLAGS = '', CXX = 'sh compiler') => {
    const cwd = folderWith({ compiler: script, 'a.cpp': source, vector: '' });
    return twofill(['stress', ...ONCE, 'a.cpp'], { cwd, env: { ...process.env, CXX, CXXFLAGS } });
  };

  test('is told a standard that it knows, in place of ours', () => {
    expect(stressWith(OLD, MODEL)).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(
        /^COMPILE ERROR: a.cpp\nnein\n.*too old.*CXXFLAGS=-std=c\+\+14/,
      ),
    });
    expect(stressWith(OLD, MODEL, '-std=c++14')).toMatchObject(passed);
    expect(stressWith(OLD, MODEL, '', 'sh compiler --std=c++14')).toMatchObject(passed);
  });

  test('keeps our standard beside a flag that only starts alike', () => {
    expect(stressWith('', '', '-stdlib=libc++').stderr).toContain('-std=gnu++2a');
  });

  test.each(['<bits/stdc++.h>', '"bits/stdc++.h"', '<ext/pb_ds/tree_policy.hpp>'])(
    'is said to lack %s, with what to do',
    (header) => {
      const { stdout } = stressWith(WITHOUT_GCC_HEADERS, `#include <vector>\n#include${header}`);
      expect(stdout).toContain(
        `This compiler has no ${header.slice(1, -1)}, which belongs to GCC.`,
      );
      expect(stdout).toContain('brew install gcc');
    },
  );

  // Only Linux's g++ is sure to have the header.
  test.runIf(HAS_LINUX).each([
    ['a fault in the source', ''],
    ['a flag that does not exist', '--no-such-flag'],
  ])('is not blamed for %s', (_, flags) => {
    const source = '#include <bits/stdc++.h>\nint main() { oops; }';
    const { stdout } = stressWith('', source, flags, 'g++');
    expect(stdout).toMatch(/^COMPILE ERROR/);
    expect(stdout).not.toContain('This compiler');
  });
});

describe.runIf(HAS_COMPILER)('the diagnosis', () => {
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

  test("names the user's line where the fault is in a library's header", () => {
    const source = withLine('std::vector<int> none; std::printf("%d", none.back());');
    expect(stressWith('-fsanitize=undefined', source).stdout).toMatch(/\nAt .*none.back\(\)/);
  });

  test('suggests the sanitizers for a bare signal, and says that they are slow', () => {
    expect(stressWith('', withLine('*(volatile int*)0 = 1;')).stdout).toMatch(
      /^CRASH: .*SIGSEGV[^]*To find the line, set CXXFLAGS=-fsanitize=address,undefined/,
    );
    const slow = (flags) =>
      stressWith(flags, withLine('for (volatile int i;;) i = 0;'), [
        '--runs',
        '1',
        '--time-limit',
        '0.1',
      ]).stdout;
    expect(slow('-fsanitize=undefined')).toMatch(
      /^TIME-OUT[^]*sanitizers make a program several times slower/,
    );
    expect(slow('')).not.toContain('sanitizers');
  });

  test.runIf(HAS_LINUX).each([
    [
      'int *volatile twice = new int; delete twice; delete twice;',
      'found attempting double-free\n',
    ],
    ['std::vector<int>(1).at(count);', '_M_range_check'],
  ])('suggests the sanitizers for the abort in %s, and they find the line', (line, said) => {
    const source = withLine(line);
    expect(stressWith('', source).stdout).toMatch(/^CRASH: .*SIGABRT[^]*To find the line, set/);
    const { stdout } = stressWith('-fsanitize=address,undefined', source);
    expect(/\nAt .\/a.cpp:\d+: (.*)/.exec(stdout)[1]).toBe(line);
    expect(stdout).toMatch(new RegExp(said));
  });

  test("has the compiler's warnings, but only with a failure", () => {
    const helper = '\nint helper() {}\n';
    expect(stressWith('', `${helper}int main() { return 1; }`).stdout).toMatch(
      /the compiler's warnings\n[^]*no return statement/,
    );
    expect(stressWith('', MODEL + helper).stdout).toMatch(/^OK: .*\n$/);
  });

  test.runIf(HAS_LINUX).each([
    [800, true],
    [100, false],
  ])('notes an untouched array of %i MB: %s', (megabytes, isNoted) => {
    const lines = `static volatile char unused[${megabytes}000000]; unused[0] = 1; usleep(300000);`;
    const { status, stderr } = stressWith('', `#include <unistd.h>\n${withLine(lines)}`);
    expect([status, stderr.includes('note: its address space reached')]).toEqual([0, isNoted]);
  });
});
