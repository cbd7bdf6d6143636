import { write, writeSync } from 'node:fs';
import { causeOf, codeOf, Failure } from './failure.js';
import { patiently } from './patiently.js';

/** Writes blocks to stdout. A reader that has left, as `head` does, is no failure. */
export async function writeStdout(blocks: Iterable<Uint8Array>): Promise<void> {
  try {
    await writeBlocks(1, blocks);
  } catch (error) {
    if (['EPIPE', 'ECONNRESET', 'EOF'].includes(codeOf(error) ?? '')) return;
    throw new Failure(`cannot write to stdout: ${causeOf(error)}`);
  }
}

/**
 * Writes every byte of every block. Each block goes out on another thread while the next is made,
 * except the first: a short result should not wait for that thread to start.
 */
export async function writeBlocks(descriptor: number, blocks: Iterable<Uint8Array>): Promise<void> {
  let finishLast: (() => Promise<void>) | undefined;
  for (const block of blocks) {
    if (finishLast) {
      await finishLast();
      const written = startWrite(descriptor, block);
      finishLast = async () => writeAll(descriptor, block.subarray(await written));
    } else {
      writeAll(descriptor, block);
      finishLast = () => Promise.resolve();
    }
  }
  await finishLast?.();
}

/** Resolves to the count of bytes written. After an error that is 0: `writeAll` meets it again. */
function startWrite(descriptor: number, block: Uint8Array): Promise<number> {
  // Only one write is ever under way, and Node would start four threads for it.
  process.env.UV_THREADPOOL_SIZE ??= '1';
  return new Promise((resolve) => {
    write(descriptor, block, (error, written) => resolve(error ? 0 : written));
  });
}

function writeAll(descriptor: number, block: Uint8Array): void {
  for (let at = 0; at < block.length;) at += patiently(() => writeSync(descriptor, block, at));
}
