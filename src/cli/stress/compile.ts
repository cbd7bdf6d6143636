// How a source in C or C++ is compiled.
import { spawnSync } from 'node:child_process';
import { shellWords } from '../../messages/shell.js';
import { causeOf, codeOf, Failure } from '../io/failure.js';
import { forShell } from '../io/shell.js';
import { isExecutable } from './executable.js';

export interface Compile {
  readonly source: string;
  readonly command: readonly string[];
  /** The variables that changed it, as a shell would set them: `CXXFLAGS='-g -DLOCAL'`. */
  readonly settings: readonly string[];
  /** The variable that takes more flags. */
  readonly flagsVariable: string;
  readonly isSanitized: boolean;
}

const CPP = { variable: 'CXX', flagsVariable: 'CXXFLAGS', program: 'g++', flags: ['-std=gnu++2a'] };
const C = { variable: 'CC', flagsVariable: 'CFLAGS', program: 'gcc', flags: [] };
export const COMPILERS: Readonly<Record<string, typeof CPP>> = {
  '.cpp': CPP,
  '.cc': CPP,
  '.cxx': CPP,
  '.cp': CPP,
  '.c++': CPP,
  '.C': CPP,
  '.c': C,
};

/** As judges compile. The user's flags come last, so that they overrule ours and can name libraries. */
export function compileOf(compiler: typeof CPP, source: string, executable: string): Compile {
  const { variable, flagsVariable, program, flags } = compiler;
  const wordsIn = (name: string): string[] => {
    const value = process.env[name] ?? '';
    // The path of a compiler may have spaces, and needs no quotes.
    return isExecutable(value) ? [value] : shellWords(value);
  };
  const given = [variable, flagsVariable].filter((name) => wordsIn(name).length > 0);
  const isSanitized = wordsIn(flagsVariable).some((flag) => flag.startsWith('-fsanitize'));
  // Without -g, a sanitizer cannot name the line.
  const debug = isSanitized ? ['-g'] : [];
  return {
    source,
    command: [
      ...(given.includes(variable) ? wordsIn(variable) : [program]),
      ...['-O2', ...debug, ...flags, '-DONLINE_JUDGE', '-o', executable, source, '-lm'],
      ...wordsIn(flagsVariable),
    ],
    settings: given.map((name) => `${name}=${forShell(process.env[name]!)}`),
    flagsVariable,
    isSanitized,
  };
}

export function runCompiler([compiler, ...args]: readonly string[]): {
  hasFailed: boolean;
  said: string;
} {
  const { status, error, stderr } = spawnSync(compiler, args, {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (error) {
    const cause = codeOf(error) === 'ENOENT' ? 'no such program' : causeOf(error);
    throw new Failure(
      `cannot run ${compiler}: ${cause}; install it, or compile the solution and give its executable`,
    );
  }
  return { hasFailed: status !== 0, said: stderr };
}
