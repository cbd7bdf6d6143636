import { sweepWhole, volumeFits, type Weighed } from '../core/volume.js';
import { writeAnswer } from './writeAnswer.js';

/** Solves the olympiad task, with a container for each substance, straight into blocks of text. */
export function answerTo(instance: Weighed): Iterable<Uint8Array> {
  const containers = instance.amounts.length;
  const fits = volumeFits(instance, containers);
  return writeAnswer(fits ? sweepWhole(instance, containers) : undefined);
}
