import type { FlatInstance } from '../core/instance.js';
import { sweepWhole, volumeFits, weigh } from '../core/volume.js';
import { writeAnswer } from './writeAnswer.js';

/** Solves the olympiad task, with a container for each substance, straight into blocks of text. */
export function answerTo(flat: FlatInstance): Iterable<Uint8Array> {
  const instance = weigh(flat);
  const containers = instance.amounts.length;
  const fits = volumeFits(instance, containers);
  return writeAnswer(fits ? sweepWhole(instance, containers) : undefined);
}
