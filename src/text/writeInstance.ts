import type { FlatInstance } from '../core/instance.js';

const AMOUNTS_PER_BLOCK = 1 << 14;

/** The judge's input in blocks of bytes: `n k`, then one amount a line. */
export function* writeInstance({ capacity, amounts }: FlatInstance): Generator<Uint8Array, void> {
  const encoder = new TextEncoder();
  yield encoder.encode(`${amounts.length} ${capacity}\n`);
  for (let from = 0; from < amounts.length; from += AMOUNTS_PER_BLOCK) {
    yield encoder.encode(`${amounts.subarray(from, from + AMOUNTS_PER_BLOCK).join('\n')}\n`);
  }
}
