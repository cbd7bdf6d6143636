import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import type { FlatInstance } from '../core/instance.js';
import type { ByteSource } from '../text/byteSource.js';
import { readInstance } from '../text/readInstance.js';
import { causeOf, codeOf, Failure, tell } from './failure.js';
import { patiently } from './patiently.js';

export const STDIN = '-';

/** The name of a file in messages. */
export function nameOf(file: string): string {
  return file === STDIN ? 'stdin' : file;
}

/** Lends `read` the bytes of a file or of stdin. Whatever goes wrong is told with the file's name. */
export function withSource<Result>(file: string, read: (source: ByteSource) => Result): Result {
  let descriptor = 0;
  try {
    // Descriptor 0 itself, since /dev/stdin cannot be opened when stdin is a socket.
    if (file !== STDIN) descriptor = openSync(file, 'r');
    else if (stdinIsTerminal()) tell(WAITING);
    return read((target) => readSome(descriptor, target));
  } catch (error) {
    throw new Failure(`${nameOf(file)}: ${causeOf(error)}`);
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}

/** Reads the judge's input from a file or from stdin. */
export function readInstanceFile(file: string): FlatInstance {
  if (file === STDIN && stdinIsTerminal()) tell('Expecting a line "n k", and then n amounts.');
  return withSource(file, readInstance);
}

const END_KEYS = process.platform === 'win32' ? 'Ctrl-Z, Enter' : 'Ctrl-D';
const WAITING = `Waiting for input on stdin; end it with ${END_KEYS}. For help: twofill --help`;

function stdinIsTerminal(): boolean {
  // Touching process.stdin loads Node's streams, which files and pipes need not pay for.
  return fstatSync(0).isCharacterDevice() && process.stdin.isTTY === true;
}

function readSome(descriptor: number, target: Uint8Array): number {
  try {
    return patiently(() => readSync(descriptor, target, 0, target.length, null));
  } catch (error) {
    // Windows throws at the end of a pipe.
    if (codeOf(error) === 'EOF') return 0;
    throw error;
  }
}
