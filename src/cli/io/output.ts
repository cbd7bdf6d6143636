import { writeSync } from 'node:fs';
import { causeOf, codeOf, Failure } from './failure.js';
import { retryUntilReady } from './retryUntilReady.js';

/** Writes blocks to stdout. A reader that has left, as `head` does, is no failure. */
export function writeStdout(blocks: Iterable<Uint8Array>): void {
  try {
    for (const block of blocks) writeAll(1, block);
  } catch (error) {
    if (['EPIPE', 'ECONNRESET', 'EOF'].includes(codeOf(error) ?? '')) return;
    throw new Failure(`cannot write to stdout: ${causeOf(error)}`);
  }
}

export function writeAll(descriptor: number, block: Uint8Array): void {
  for (let at = 0; at < block.length;) {
    at += retryUntilReady(() => writeSync(descriptor, block, at));
  }
}
