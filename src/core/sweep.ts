import type { FlatInstance } from './instance.js';
import { Queue } from './queue.js';

/** Containers in flat form: container c has slots 2c and 2c + 1, and an empty slot has amount 0. */
export interface Batch {
  readonly substances: Uint32Array;
  readonly amounts: Float64Array;
}

/** A run of substances that is packed on its own. It starts where the part before it ends. */
export interface Part {
  readonly end: number;
  /** Its containers minus its non-zero substances: −1 or more. */
  readonly spare: number;
}

/** Few enough containers to stay in the processor's cache while they are formatted. */
export const BATCH_CONTAINERS = 512;
export const BATCH_SLOTS = 2 * BATCH_CONTAINERS;

/**
 * Packs an instance and hands over exactly `containers` containers in batches, the empty ones last.
 * Each batch is overwritten by the next. O(n + containers) time and O(1) memory.
 *
 * The caller has proved that each part fits its containers by volume. docs/algorithm.md shows that
 * this is enough.
 */
export function* sweep(
  instance: FlatInstance,
  parts: Iterable<Part>,
  containers: number,
): Generator<Batch, void> {
  const batch = {
    substances: new Uint32Array(BATCH_SLOTS),
    amounts: new Float64Array(BATCH_SLOTS),
  };
  const pourer = new Pourer(instance);
  let slotsLeft = 2 * containers;
  let slot = 0;

  for (const part of parts) {
    pourer.start(part);
    while ((slot = pourer.fill(batch, slot)) === BATCH_SLOTS) {
      yield batch;
      slotsLeft -= BATCH_SLOTS;
      slot = 0;
    }
  }

  for (; slotsLeft > 0; slotsLeft -= BATCH_SLOTS, slot = 0) {
    batch.amounts.fill(0, slot);
    yield {
      substances: batch.substances.subarray(0, slotsLeft),
      amounts: batch.amounts.subarray(0, slotsLeft),
    };
  }
}

/** The sweep's place in one part, kept from batch to batch. */
class Pourer {
  /** Light substances fit in a container, and heavy ones do not. */
  private readonly lights: Queue;
  private readonly heavies: Queue;
  private end = 0;
  /** The next light substance, which is untouched. */
  private light = 0;
  /** The heavy substance that tops containers up, and what is left of it: 0 if there is none. */
  private heavy = 0;
  private heavyLeft = 0;
  /** The light remainder that opens the next container, if `heldLeft` is above 0. */
  private held = 0;
  private heldLeft = 0;
  /** Containers left minus substances left. */
  private spare = 0;

  constructor(private readonly instance: FlatInstance) {
    this.lights = new Queue(instance.amounts, 0, instance.capacity);
    this.heavies = new Queue(instance.amounts, instance.capacity, Infinity);
  }

  start({ end, spare }: Part): void {
    this.light = this.lights.next(end);
    this.heavy = this.heavies.next(end);
    this.heavyLeft = this.heavy < end ? this.instance.amounts[this.heavy] : 0;
    this.end = end;
    this.spare = spare;
  }

  /**
   * Hot. Fills containers from `slot` on until the batch is full or the part is placed, and returns
   * the next free slot. Every figure lies between 0 and an amount or the capacity, so it is exact.
   */
  fill(batch: Batch, slot: number): number {
    const { capacity, amounts } = this.instance;
    const { lights, heavies, end } = this;
    let { light, heavy, heavyLeft, held, heldLeft, spare } = this;

    for (; slot < BATCH_SLOTS && (heavyLeft > 0 || heldLeft > 0 || light < end); slot += 2) {
      const heavyWaits = heavyLeft > 0;

      // Open the container with something that goes in whole.
      if (heldLeft === 0) {
        if (spare > 0 && heavyWaits) {
          held = heavy;
          heldLeft = capacity;
          heavyLeft -= capacity;
          spare--;
        } else {
          held = light;
          heldLeft = amounts[light];
          light = lights.next(end);
        }
      }
      batch.substances[slot] = held;
      batch.amounts[slot] = heldLeft;
      const room = capacity - heldLeft;
      heldLeft = 0;

      // Top it up from a heavy substance or, while one container short, from the next light one.
      let topUp = 0;
      if (heavyWaits) {
        held = heavy;
        topUp = room;
        heavyLeft -= room;
        if (heavyLeft <= capacity) {
          heldLeft = heavyLeft;
          heavy = heavies.next(end);
          heavyLeft = heavy < end ? amounts[heavy] : 0;
        }
      } else if (spare < 0) {
        held = light;
        topUp = Math.min(room, amounts[light]);
        heldLeft = amounts[light] - topUp;
        light = lights.next(end);
        if (heldLeft === 0) spare = 0;
      }
      batch.substances[slot + 1] = held;
      batch.amounts[slot + 1] = topUp;
    }

    this.light = light;
    this.heavy = heavy;
    this.heavyLeft = heavyLeft;
    this.held = held;
    this.heldLeft = heldLeft;
    this.spare = spare;
    return slot;
  }
}
