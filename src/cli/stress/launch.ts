// From the words that the user gave to a command that can be run.
import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { explicitPath } from '../../messages/shell.js';
import { causeOf, codeOf, Failure } from '../io/failure.js';
import { forShell, IS_WINDOWS } from '../io/shell.js';
import { type Compile, compileOf, COMPILERS } from './compile.js';
import { isExecutable, isOnPath } from './executable.js';
import { JAVA_FLAGS, javaAdvice } from './javaAdvice.js';

/** How to run a solution, given where its executable may go. */
export interface Launch {
  readonly compile?: Compile;
  readonly command: readonly string[];
  /** Whether it is machine code, compiled by us or by the user. */
  readonly isCompiled?: boolean;
}

/** More than judges take. */
const MAX_SOURCE_BYTES = 1 << 20;
/** How to give the other sources that contestants are likely to have. */
const ADVICE: Readonly<Record<string, (file: string) => string>> = {
  '.java': (file) => javaAdvice(file, startOf(file, MAX_SOURCE_BYTES)),
  '.kt': (file) =>
    `compile it with kotlinc ${forShell(file)} -include-runtime -d ${quotedStem(file)}.jar, and then give -- java ${JAVA_FLAGS} -jar ${quotedStem(file)}.jar`,
  '.rs': (file) =>
    `compile it with rustc -O ${forShell(file)}, and then give -- ./${quotedStem(file)}`,
  '.go': (file) =>
    `compile it with go build ${forShell(file)}, and then give -- ./${quotedStem(file)}`,
  '.jar': (file) => `give what runs it too, as in -- java ${JAVA_FLAGS} -jar ${forShell(file)}`,
  '.rb': (file) => `give what runs it too, as in -- ruby ${forShell(file)}`,
};
const GENERAL_ADVICE =
  'compile it and give the program, or give what runs it too, as in -- ruby a.rb';
/** The likeliest first. On Windows, "python" may be a stub that only opens the shop. */
const PYTHONS = IS_WINDOWS ? ['py', 'python', 'python3'] : ['python3', 'python'];
const SEPARATE_WORDS =
  'give the program and its arguments as separate words, as in -- python3 a.py';

export function launchOf(
  [word, ...args]: readonly string[],
  executable: string,
  stackKib: number | undefined,
): Launch {
  if (!/[\\/]/.test(word) && isOnPath(word)) return { command: [word, ...args] };
  const path = explicitPath(word);
  const file = IS_WINDOWS && !existsSync(path) && existsSync(`${path}.exe`) ? `${path}.exe` : path;
  // For g++, .C is C++ and .c is not.
  const extension = extname(word) in COMPILERS ? extname(word) : extname(word).toLowerCase();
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
      isCompiled: true,
    };
  }
  const isScript = ['.py', '.js', '.cjs', '.mjs'].includes(extension);
  const start = startOf(file);
  // Windows does not read a first line such as #!/bin/sh.
  const hasInterpreter = !IS_WINDOWS && interpreterIn(start) !== undefined;
  const isSource = isScript || extension in ADVICE;
  if (isExecutable(file) && (!isSource || hasInterpreter)) {
    // With arguments it may be an interpreter, as in /usr/bin/node a.js.
    return { command: [file, ...args], isCompiled: !hasInterpreter && args.length === 0 };
  }
  if (extension === '.py') {
    return { command: [PYTHONS.find(isOnPath) ?? PYTHONS[0], file, ...args] };
  }
  // Node limits its own stack, and needs a little of the real one besides.
  const stack = stackKib === undefined ? [] : [`--stack-size=${Math.floor(0.95 * stackKib)}`];
  if (isScript) return { command: [process.execPath, ...stack, file, ...args] };
  if (hasInterpreter || (start.includes('\0') && !isSource && !IS_WINDOWS)) {
    throw refuse('it is not executable; run chmod +x on it');
  }
  const advice = ADVICE[extension]?.(word) ?? GENERAL_ADVICE;
  throw refuse(`it is not executable, and is no C, C++, Python or JavaScript source; ${advice}`);
}

function quotedStem(file: string): string {
  return forShell(basename(file, extname(file)));
}

/** Why the system would not start a program, of which a shell said only `said`. */
export function startFailure(program: string, said: string): Failure {
  const interpreter = interpreterIn(startOf(program));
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

function interpreterIn(start: string): string | undefined {
  return /^#! *([^ \t\n]+)/.exec(start)?.[1];
}

function startOf(file: string, length = 256): string {
  const bytes = Buffer.alloc(length);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, 'r');
    return bytes.toString('utf8', 0, readSync(descriptor, bytes));
  } catch {
    return '';
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
