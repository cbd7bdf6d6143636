import { type Batch, BATCH_CONTAINERS } from '../core/sweep.js';
import { sweepWhole, volumeFits, type Weighed } from '../core/volume.js';
import { BLOCK_BYTES } from './byteSource.js';
import { MAX_NUMBER_BYTES, writeNumber } from './digits.js';

const LF = 10;
const SPACE = 32;
const ZERO = 48;

const MAX_BATCH_BYTES = BATCH_CONTAINERS * (2 + 4 * (1 + MAX_NUMBER_BYTES));

/** Solves the olympiad task, with a container for each substance, straight into blocks of text. */
export function answerTo(instance: Weighed): Iterable<Uint8Array> {
  const containers = instance.amounts.length;
  const fits = volumeFits(instance, containers);
  return writeAnswer(fits ? sweepWhole(instance, containers) : undefined);
}

/**
 * The judge's answer in blocks of bytes: TAK and the containers, or NIE when there are none.
 * Each block is overwritten by the next.
 */
export function* writeAnswer(batches: Iterable<Batch> | undefined): Generator<Uint8Array, void> {
  const block = new Uint8Array(BLOCK_BYTES + MAX_BATCH_BYTES);
  const view = new DataView(block.buffer);
  let length = new TextEncoder().encodeInto(batches ? 'TAK\n' : 'NIE\n', block).written;
  for (const batch of batches ?? []) {
    length = writeContainers(view, length, batch);
    if (length < BLOCK_BYTES) continue;
    yield block.subarray(0, length);
    length = 0;
  }
  yield block.subarray(0, length);
}

/** Hot. Writes a line for each container from `at` on, and returns where they end. */
function writeContainers(view: DataView, at: number, { substances, amounts }: Batch): number {
  for (let first = 0; first < amounts.length; first += 2) {
    view.setUint8(at++, ZERO + Number(amounts[first] > 0) + Number(amounts[first + 1] > 0));
    for (let slot = first; slot < first + 2; slot++) {
      if (amounts[slot] === 0) continue;
      view.setUint8(at++, SPACE);
      at = writeNumber(view, at, substances[slot] + 1);
      view.setUint8(at++, SPACE);
      at = writeNumber(view, at, amounts[slot]);
    }
    view.setUint8(at++, LF);
  }
  return at;
}
