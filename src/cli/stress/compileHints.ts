// What to do about a compile error that is the compiler's fault, and not the source's. Compilers word
// their errors in many ways, so each cause is tried on a source of its own.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import type { Compile } from './compile.js';

/** The headers that only GCC's library has, such as bits/stdc++.h and ext/pb_ds/tree_policy.hpp. */
const GCC_HEADER = /(?<=#\s*include\s*[<"])(bits|ext)\/[\w/+.]+/g;

export function compileHints(compile: Compile): string[] {
  // Nothing can be learnt from a compiler that accepts nothing.
  if (!accepts(compile, '')) return [];
  return [...standardHints(compile), ...headerHints(compile)];
}

function standardHints(compile: Compile): string[] {
  const { standard, flagsVariable } = compile;
  if (!standard || accepts(compile, '', standard)) return [];
  return [
    `This compiler is too old for ${standard}. Set ${flagsVariable}=-std=c++14, or another standard that it knows, and run stress again.`,
  ];
}

function headerHints(compile: Compile): string[] {
  const headers = sourceText(compile).match(GCC_HEADER) ?? [];
  const missing = headers.find((header) => !accepts(compile, `#include <${header}>\n`));
  if (!missing) return [];
  return [
    `This compiler has no ${missing}, which belongs to GCC. Include standard headers such as <vector> instead, or name a GCC in CXX.`,
    'On a Mac, g++ is Clang: run brew install gcc, and set CXX to the g++ with a number that it installs, as in CXX=g++-15.',
  ];
}

/** Empty if it cannot be read, which the compiler has then said itself. */
function sourceText({ source }: Compile): string {
  try {
    return readFileSync(source, 'utf8');
  } catch {
    return '';
  }
}

/** Whether the preprocessor takes this C++ text with these flags. */
function accepts({ plainCompiler }: Compile, text: string, ...flags: readonly string[]): boolean {
  const [program, ...usersFlags] = plainCompiler;
  const args = [...usersFlags, ...flags, '-E', '-x', 'c++', '-'];
  const { status } = spawnSync(program, args, { input: text, stdio: ['pipe', 'ignore', 'ignore'] });
  return status === 0;
}
