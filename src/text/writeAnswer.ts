import { type Batch, BATCH_CONTAINERS } from '../core/sweep.js';
import { MAX_NUMBER_BYTES, prependNumber, prependSmall } from './digits.js';

const LF = 10;
const SPACE = 32;
const ZERO = 48;
const TAK = [84, 65, 75, LF];
const NIE = [78, 73, 69, LF];

const BLOCK_BYTES = 1 << 18;
const MAX_BATCH_BYTES = BATCH_CONTAINERS * (2 + 4 * (1 + MAX_NUMBER_BYTES));

// Where one batch is formatted. As constants, they cost the hot loop fewer checks.
const lines = new Uint8Array(MAX_BATCH_BYTES);
const view = new DataView(lines.buffer);

/**
 * The judge's answer in blocks of bytes: TAK and the containers, or NIE when there are none.
 * Two buffers take turns, so a block can still be on its way out while the next is formatted.
 */
export function* writeAnswer(batches: Iterable<Batch> | undefined): Generator<Uint8Array, void> {
  if (!batches) {
    yield new Uint8Array(NIE);
    return;
  }
  let block = new Uint8Array(BLOCK_BYTES + MAX_BATCH_BYTES);
  let other = new Uint8Array(block.length);
  block.set(TAK);
  let length = TAK.length;

  for (const { substances, amounts } of batches) {
    const start = prependContainers(substances, amounts);
    block.set(lines.subarray(start), length);
    length += lines.length - start;
    if (length < BLOCK_BYTES) continue;
    yield block.subarray(0, length);
    [block, other, length] = [other, block, 0];
  }
  yield block.subarray(0, length);
}

/** Hot. Writes a line for each container, last first, up to the end of `lines`. Returns the start. */
function prependContainers(substances: Uint32Array, amounts: Float64Array): number {
  let at = MAX_BATCH_BYTES;
  for (let first = amounts.length - 2; first >= 0; first -= 2) {
    view.setUint8(--at, LF);
    let portions = 0;
    // A loop over the two slots, so that the engine inlines the number writers only once.
    for (let slot = first + 1; slot >= first; slot--) {
      const amount = amounts[slot];
      if (amount === 0) continue;
      at = (prependNumber(view, at, amount) - 1) | 0;
      view.setUint8(at, SPACE);
      at = (prependSmall(view, at, (substances[slot] + 1) | 0) - 1) | 0;
      view.setUint8(at, SPACE);
      portions++;
    }
    view.setUint8(--at, ZERO + portions);
  }
  return at;
}
