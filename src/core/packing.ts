import { requireInteger, typeName } from './arguments.js';
import { MAX_AMOUNT, MAX_COUNT } from './instance.js';
import { type Batch, BATCH_SLOTS } from './sweep.js';

/** Some of one substance. Substances count from 0. */
export interface Portion {
  readonly substance: number;
  readonly amount: number;
}

/** The portions that share a container. */
export type Container = readonly Portion[];

/** A list of containers, held in two flat arrays. Iteration builds each container on demand. */
export interface Packing extends Iterable<Container> {
  /** The number of containers, empty ones included. */
  readonly length: number;
  /** The substance in each slot. Container c has slots 2c and 2c + 1. */
  readonly substances: Uint32Array;
  /** The amount in each slot. A slot with amount 0 is empty, whatever its substance. */
  readonly amounts: Float64Array;
  /** One container, like `Array.prototype.at`. O(1). */
  at(index: number): Container | undefined;
  /** All containers as plain arrays, which is what `JSON.stringify` prints. */
  toJSON(): Container[];
}

class FlatPacking implements Packing {
  readonly substances: Uint32Array;
  readonly amounts: Float64Array;

  constructor(readonly length: number) {
    this.substances = new Uint32Array(2 * length);
    this.amounts = new Float64Array(2 * length);
  }

  at(index: number): Container | undefined {
    const whole = Math.trunc(index) || 0;
    const position = whole < 0 ? whole + this.length : whole;
    return position >= 0 && position < this.length ? this.container(position) : undefined;
  }

  *[Symbol.iterator](): Iterator<Container> {
    for (let index = 0; index < this.length; index++) yield this.container(index);
  }

  toJSON(): Container[] {
    return [...this];
  }

  private container(index: number): Container {
    const portions: Portion[] = [];
    for (let slot = 2 * index; slot < 2 * index + 2; slot++) {
      const amount = this.amounts[slot];
      if (amount > 0) portions.push({ substance: this.substances[slot], amount });
    }
    return portions;
  }
}

/** A packing to be filled through its arrays. */
export function emptyPacking(containers: number): Packing {
  return new FlatPacking(containers);
}

/** A caller's packing, which JSON will have turned into lists of portions. */
export function requirePacking(given: Packing): Packing {
  if (ArrayBuffer.isView(given?.amounts) && ArrayBuffer.isView(given.substances)) return given;
  const isShort = (container: unknown): boolean =>
    Array.isArray(container) && container.length <= 2;
  const containers: unknown = given;
  if (!Array.isArray(containers) || !containers.every(isShort)) {
    throw new TypeError(
      `packing must be a list of containers with up to two portions each, got ${typeName(given)}`,
    );
  }
  const packing = emptyPacking(containers.length);
  (containers as Container[]).forEach((portions, index) => {
    portions.forEach((portion, side) => {
      const name = `packing[${index}][${side}]`;
      packing.substances[2 * index + side] = requireInteger(
        `${name}.substance`,
        portion?.substance,
        0,
        MAX_COUNT - 1,
      );
      packing.amounts[2 * index + side] = requireInteger(
        `${name}.amount`,
        portion.amount,
        0,
        MAX_AMOUNT,
      );
    });
  });
  return packing;
}

/** Gathers the sweep's batches into a packing of `containers` containers. */
export function collect(batches: Iterable<Batch>, containers: number): Packing {
  const packing = emptyPacking(containers);
  let slot = 0;
  for (const batch of batches) {
    // Only empty containers follow, and pages of zeros that are never written take no memory.
    if (batch.amounts[0] === 0) break;
    packing.substances.set(batch.substances, slot);
    packing.amounts.set(batch.amounts, slot);
    slot += batch.amounts.length;
  }
  return packing;
}

/** Cuts a packing into batches of the size that the sweep makes. */
export function* batchesOf({ substances, amounts }: Packing): Generator<Batch, void> {
  for (let slot = 0; slot < amounts.length; slot += BATCH_SLOTS) {
    yield {
      substances: substances.subarray(slot, slot + BATCH_SLOTS),
      amounts: amounts.subarray(slot, slot + BATCH_SLOTS),
    };
  }
}
