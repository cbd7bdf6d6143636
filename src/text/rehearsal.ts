import { answerTo } from './answerTo.js';
import type { ByteSource } from './byteSource.js';

/** By here the scanner has been compiled, and the input is long enough to repay a rehearsal. */
const REHEARSE_AT_BYTES = 1 << 20;
/** Just enough for the engine to take the sweep and the writer for hot. */
const REHEARSED_SUBSTANCES = 3000;

/**
 * The same bytes, but part way through a long input it solves a made-up instance and drops the
 * answer. The engine then compiles the sweep and the writer on another thread while we are still
 * reading, instead of making the real answer wait for them.
 */
export function withRehearsal(source: ByteSource): ByteSource {
  let bytesLeft = REHEARSE_AT_BYTES;
  return (target) => {
    const count = source(target);
    if (bytesLeft > 0 && (bytesLeft -= count) <= 0) rehearse();
    return count;
  };
}

function rehearse(): void {
  // Light and heavy ones in turn, with room to spare at the end, so that every usual branch runs.
  const pattern = [3e11, 9e11, 1e11, 6e11, 7];
  const amounts = new Float64Array(REHEARSED_SUBSTANCES);
  for (let at = 0; at < amounts.length; at += pattern.length) amounts.set(pattern, at);
  Array.from(answerTo({ capacity: 4e11, amounts }));
}
