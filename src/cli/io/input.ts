import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { weigh, type Weighed } from '../../core/volume.js';
import type { Kernel } from '../../kernel/kernel.js';
import { InputError } from '../../messages/inputError.js';
import { forShell } from './shell.js';
import { type ByteSource, readFully } from '../../text/byteSource.js';
import { readInstance } from '../../text/readInstance.js';
import { causeOf, codeOf, Failure, tell } from './failure.js';
import { retryUntilReady } from './retryUntilReady.js';

export const STDIN = '-';
const TABLE_FILE = /\.(csv|tsv|xlsx?|ods|md)$/i;
const MIB = 2 ** 20;
const END_KEYS = process.platform === 'win32' ? 'Ctrl-Z, Enter' : 'Ctrl-D';

/** The name of a file in messages. */
export function nameOfFile(file: string): string {
  return file === STDIN ? 'stdin' : file;
}

/** Stdin can be read only once. */
export function refuseStdinTwice(...files: readonly (string | undefined)[]): void {
  if (files.filter((file) => file === STDIN).length > 1) {
    throw new Failure('only one of the files can be stdin');
  }
}

/** Runs `work`, and puts the file's name in front of whatever goes wrong. */
export function withFileName<Result>(file: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw failureIn(file, error);
  }
}

export function failureIn(file: string, error: unknown): Failure {
  return error instanceof Failure ? error : new Failure(`${nameOfFile(file)}: ${causeOf(error)}`);
}

/**
 * Lends `read` the bytes of a file or of stdin. `awaited` tells a user at a terminal what to type.
 */
export function withSource<Result>(
  file: string,
  awaited: string,
  read: (source: ByteSource) => Result,
): Result {
  return withFileName(file, () => {
    if (file === STDIN && stdinIsTerminal()) {
      tell(`Waiting for ${awaited} on stdin; end it with ${END_KEYS}. For help: twofill --help`);
    }
    // Descriptor 0 itself, since /dev/stdin cannot be opened when stdin is a socket.
    const descriptor = file === STDIN ? 0 : openSync(file, 'r');
    try {
      return read((target) => readSome(descriptor, target));
    } finally {
      if (file !== STDIN) closeSync(descriptor);
    }
  });
}

/** Reads the judge's input from a file or from stdin, and adds it up. */
export function readInstanceFile(file: string, kernel?: Kernel): Weighed {
  const instance = withSource(file, 'a line "n k" and n amounts', (source) => {
    try {
      return readInstance(source, kernel);
    } catch (error) {
      throw error instanceof InputError && file !== STDIN ? pointedToPlan(file, error) : error;
    }
  });
  return kernel?.weigh(instance) ?? weigh(instance);
}

/** A file that is not the judge's input may well be a table, given without `plan`. */
function pointedToPlan(file: string, error: InputError): Error {
  const command = `${forShell('twofill', 'plan', file)} --capacity AMOUNT`;
  if (TABLE_FILE.test(file)) {
    return new Error(`this is not the judge's input; to plan a table, run ${command}`);
  }
  const mayBeList = error.line === 1 && /\.txt$/i.test(file);
  return mayBeList ? new Error(`${error.message}; to plan a list, run ${command}`) : error;
}

/** All the bytes of a file or of stdin. It stops reading as soon as they pass `limit`. */
export function readFileUpTo(file: string, awaited: string, limit: number): Uint8Array {
  return withSource(file, awaited, (source) => {
    const pieces: Uint8Array[] = [];
    for (let length = 0; ;) {
      const piece = readFully(source, new Uint8Array(MIB));
      length += piece.length;
      if (length > limit) throw new Error(`the file is over the limit of ${limit / MIB} MiB`);
      pieces.push(piece);
      if (piece.length < MIB) return Buffer.concat(pieces);
    }
  });
}

function stdinIsTerminal(): boolean {
  // Touching process.stdin loads Node's streams, which files and pipes need not pay for.
  return fstatSync(0).isCharacterDevice() && process.stdin.isTTY === true;
}

function readSome(descriptor: number, target: Uint8Array): number {
  try {
    return retryUntilReady(() => readSync(descriptor, target, 0, target.length, null));
  } catch (error) {
    // Windows throws at the end of a pipe.
    if (codeOf(error) === 'EOF') return 0;
    throw error;
  }
}
