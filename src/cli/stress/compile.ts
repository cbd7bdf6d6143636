// How a source in C or C++ is compiled.
import { spawnSync } from 'node:child_process';
import { shellWords } from '../../messages/shell.js';
import { causeOf, codeOf, Failure } from '../io/failure.js';
import { forShell } from '../io/shell.js';
import { isExecutable } from './executable.js';

export interface Compile {
  readonly source: string;
  readonly command: readonly string[];
  /** The compiler with the user's flags, and none of ours. */
  readonly plainCompiler: readonly string[];
  /** Our flag for the language's standard, unless the user has named one. */
  readonly standard?: string;
  /** The variables that changed it, as a shell would set them: `CXXFLAGS='-g -DLOCAL'`. */
  readonly settings: readonly string[];
  /** The variable that takes more flags. */
  readonly flagsVariable: string;
  readonly isSanitized: boolean;
}

interface Language {
  /** The variable that names another compiler than `program`. */
  readonly variable: string;
  readonly flagsVariable: string;
  readonly program: string;
  readonly standard?: string;
}

const CPP = {
  variable: 'CXX',
  flagsVariable: 'CXXFLAGS',
  program: 'g++',
  standard: '-std=gnu++2a',
};
const C = { variable: 'CC', flagsVariable: 'CFLAGS', program: 'gcc' };
export const COMPILERS: Readonly<Record<string, Language>> = {
  '.cpp': CPP,
  '.cc': CPP,
  '.cxx': CPP,
  '.cp': CPP,
  '.c++': CPP,
  '.C': CPP,
  '.c': C,
};

/** As judges compile. The user's flags come last, so that they overrule ours and can name libraries. */
export function compileOf(language: Language, source: string, executable: string): Compile {
  const { variable, flagsVariable, program } = language;
  const wordsIn = (name: string): string[] => {
    const value = process.env[name] ?? '';
    // The path of a compiler may have spaces, and needs no quotes.
    return isExecutable(value) ? [value] : shellWords(value);
  };
  const given = [variable, flagsVariable].filter((name) => wordsIn(name).length > 0);
  const compiler = given.includes(variable) ? wordsIn(variable) : [program];
  const usersFlags = wordsIn(flagsVariable);
  const plainCompiler = [...compiler, ...usersFlags];
  // An old compiler refuses our standard even if another follows it.
  const namesStandard = plainCompiler.some((word) => /^--?std=/.test(word));
  const standard = namesStandard ? undefined : language.standard;
  const isSanitized = usersFlags.some((flag) => flag.startsWith('-fsanitize'));
  // Without -g, a sanitizer cannot name the line.
  const ourFlags = [
    '-O2',
    ...(isSanitized ? ['-g'] : []),
    ...(standard ? [standard] : []),
    '-DONLINE_JUDGE',
  ];
  return {
    source,
    command: [...compiler, ...ourFlags, '-o', executable, source, '-lm', ...usersFlags],
    plainCompiler,
    standard,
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
