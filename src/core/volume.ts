import { ExactSum } from './exactSum.js';
import type { FlatInstance } from './instance.js';
import { type Batch, sweep } from './sweep.js';

/** An instance with the two figures that decide most questions about it. */
export interface Weighed extends FlatInstance {
  /** The sum of the amounts. */
  readonly total: bigint;
  /** How many amounts are not 0. */
  readonly present: number;
}

/** Adds up an instance, exactly. O(n). */
export function weigh({ capacity, amounts }: FlatInstance): Weighed {
  const sum = new ExactSum();
  const present = addAll(amounts, sum);
  return { capacity, amounts, total: sum.toBigInt(), present };
}

/** Hot. Returns how many of the amounts are not 0. */
function addAll(amounts: Float64Array, sum: ExactSum): number {
  let present = 0;
  for (let index = 0; index < amounts.length; index++) {
    sum.add(amounts[index]);
    present += Number(amounts[index] > 0);
  }
  return present;
}

/** What `containers` containers hold together. */
export function roomIn(containers: number, { capacity }: FlatInstance): bigint {
  return BigInt(containers) * BigInt(capacity);
}

/** Whether the total is within the room, which every packing needs. */
export function volumeFits(instance: Weighed, containers: number): boolean {
  return instance.total <= roomIn(containers, instance);
}

/** Whether the total alone decides: it does from one container fewer than substances on. */
export function volumeDecides({ present }: Weighed, containers: number | bigint): boolean {
  return containers >= present - 1;
}

/** Packs an instance as one segment, given that the total decides and that it fits. */
export function sweepWhole(instance: Weighed, containers: number): Iterable<Batch> {
  const whole = { end: instance.amounts.length, spare: containers - instance.present };
  return sweep(instance, [whole], containers);
}
