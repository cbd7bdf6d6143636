// From the words that the user gave to a command that can be run.
import { spawnSync } from 'node:child_process';
import { accessSync, constants, readFileSync, statSync } from 'node:fs';
import { delimiter, extname, join } from 'node:path';
import { causeOf, codeOf, Failure } from '../io/failure.js';
import { explicitPath, forShell, shellWords } from '../../messages/shell.js';

interface Compile {
  readonly command: readonly string[];
  /** The variables that changed it, as a shell would set them: `CXXFLAGS='-g -DLOCAL'`. */
  readonly settings: readonly string[];
  /** The variable that takes more flags. */
  readonly flagsVariable: string;
}

/** How to run a solution, given where its executable may go. */
export interface Launch {
  readonly compile?: Compile;
  readonly command: readonly string[];
}

const CPP = { variable: 'CXX', flagsVariable: 'CXXFLAGS', program: 'g++', flags: ['-std=gnu++2a'] };
const C = { variable: 'CC', flagsVariable: 'CFLAGS', program: 'gcc', flags: [] };
const COMPILERS: Readonly<Record<string, typeof CPP>> = {
  '.cpp': CPP,
  '.cc': CPP,
  '.cxx': CPP,
  '.c': C,
};
/** What runs the other files that contestants are likely to give. */
const RUNNERS: Readonly<Record<string, string>> = {
  '.java': 'java',
  '.jar': 'java -jar',
  '.go': 'go run',
  '.rb': 'ruby',
};
const PYTHON = process.platform === 'win32' ? 'python' : 'python3';
const SEPARATE_WORDS =
  'give the program and its arguments as separate words, as in -- python3 a.py';

export function launchOf(
  [word, ...args]: readonly string[],
  executable: string,
  stackKib: number | undefined,
): Launch {
  if (!/[\\/]/.test(word) && isOnPath(word)) return { command: [word, ...args] };
  const file = explicitPath(word);
  const extension = extname(word).toLowerCase();
  const refuse = (cause: string): Failure => new Failure(`cannot run ${word}: ${cause}`);
  let isDirectory: boolean;
  try {
    isDirectory = statSync(file).isDirectory();
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw refuse(causeOf(error));
    throw refuse(
      /\s/.test(word) ? `no such program; ${SEPARATE_WORDS}` : 'no such program or file',
    );
  }
  if (isDirectory) throw refuse('it is a directory');

  if (extension in COMPILERS) {
    return {
      compile: compileOf(COMPILERS[extension], file, executable),
      command: [executable, ...args],
    };
  }
  const isScript = ['.py', '.js', '.cjs', '.mjs'].includes(extension);
  if (isExecutable(file) && (!isScript || interpreterOf(file))) return { command: [file, ...args] };
  if (extension === '.py') return { command: [PYTHON, file, ...args] };
  // Node limits its own stack, and needs a little of the real one besides.
  const stack = stackKib === undefined ? [] : [`--stack-size=${Math.floor(0.95 * stackKib)}`];
  if (isScript) return { command: [process.execPath, ...stack, file, ...args] };
  if (extension in RUNNERS) {
    throw refuse(`give what runs it too, as in -- ${RUNNERS[extension]} ${forShell(word)}`);
  }
  throw refuse(
    'it is not executable, and is no C, C++, Python or JavaScript source; run chmod +x on it, or give its interpreter',
  );
}

/** As judges compile. The user's flags come last, so that they overrule ours and can name libraries. */
function compileOf(compiler: typeof CPP, source: string, executable: string): Compile {
  const { variable, flagsVariable, program, flags } = compiler;
  const wordsIn = (name: string): string[] => shellWords(process.env[name] ?? '');
  const given = [variable, flagsVariable].filter((name) => wordsIn(name).length > 0);
  return {
    command: [
      ...(given.includes(variable) ? wordsIn(variable) : [program]),
      ...['-O2', ...flags, '-DONLINE_JUDGE', '-o', executable, source, '-lm'],
      ...wordsIn(flagsVariable),
    ],
    settings: given.map((name) => `${name}=${forShell(process.env[name]!)}`),
    flagsVariable,
  };
}

/** What the compiler says if it fails, or undefined if it does not. */
export function compileErrors([compiler, ...args]: readonly string[]): string | undefined {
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
  return status === 0 ? undefined : stderr;
}

/** Why the system would not start a program, of which a shell said only `said`. */
export function startFailure(program: string, said: string): Failure {
  const interpreter = interpreterOf(program);
  let cause = said.trim().split(': ').at(-1)!;
  if (interpreter?.endsWith('\r')) {
    cause = 'its first line ends in a CR; save it with LF line breaks';
  } else if (interpreter && !isExecutable(interpreter)) {
    cause = `its first line names ${interpreter}, which is no program here`;
  } else if (/denied/.test(cause) && isExecutable(program)) {
    cause =
      'programs may not run from its disk; if it is in the scratch folder, set TMPDIR to another';
  }
  return new Failure(`cannot run ${program}: ${cause}`);
}

function interpreterOf(file: string): string | undefined {
  try {
    return /^#! *([^ \t\n]+)/.exec(readFileSync(file).toString('utf8', 0, 256))?.[1];
  } catch {
    return undefined;
  }
}

function isOnPath(name: string): boolean {
  const endings = process.platform === 'win32' ? ['', '.exe', '.com'] : [''];
  return (process.env.PATH ?? '')
    .split(delimiter)
    .some((folder) => endings.some((ending) => isExecutable(join(folder, name + ending))));
}

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
