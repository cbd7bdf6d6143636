import { sweepInOrder } from '../../core/sweep.js';
import { volumeFits, type Weighed } from '../../core/volume.js';
import { writeAnswer } from '../../text/writeAnswer.js';

/**
 * An answer that zips well, since the answers are most of a package. The substances farthest from k
 * go first, so that a line has much the same amounts as the line before. O(n log n).
 */
export function juryAnswer(test: Weighed): Iterable<Uint8Array> {
  const { capacity, amounts } = test;
  const count = amounts.length;
  if (!volumeFits(test, count)) return writeAnswer(undefined);
  const distances = amounts.map((amount) => Math.abs(amount - capacity));
  const order = Uint32Array.from(amounts.keys());
  order.sort((one, other) => distances[other] - distances[one]);
  return writeAnswer(sweepInOrder(test, order, [{ end: count, spare: 0 }], count));
}
