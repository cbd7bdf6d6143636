import type { FlatInstance } from './instance.js';

/** Containers in flat form: container c has slots 2c and 2c + 1, and an empty slot has amount 0. */
export interface Batch {
  readonly substances: Uint32Array;
  readonly amounts: Float64Array;
}

/** A run of substances that is packed on its own. It starts where the segment before it ends. */
export interface Segment {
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
 * The caller has proved that each segment fits its containers by volume. docs/algorithm.md shows that
 * this is enough.
 */
export function* sweep(
  instance: FlatInstance,
  segments: Iterable<Segment>,
  containers: number,
): Generator<Batch, void> {
  const batch = {
    substances: new Uint32Array(BATCH_SLOTS),
    amounts: new Float64Array(BATCH_SLOTS),
  };
  const sweeper = new Sweeper(instance);
  let slotsLeft = 2 * containers;
  let slot = 0;

  for (const segment of segments) {
    sweeper.start(segment);
    slot = sweeper.fill(batch, slot);
    while (slot === BATCH_SLOTS) {
      yield batch;
      slotsLeft -= BATCH_SLOTS;
      slot = sweeper.fill(batch, 0);
    }
  }

  // The last batch that was begun, and then the empty containers.
  for (; slotsLeft > 0; slotsLeft -= BATCH_SLOTS) {
    batch.amounts.fill(0, slot);
    yield {
      substances: batch.substances.subarray(0, slotsLeft),
      amounts: batch.amounts.subarray(0, slotsLeft),
    };
    slot = 0;
  }
}

/** The sweep over the substances that `order` lists, in that order. O(n) memory. */
export function* sweepInOrder(
  { capacity, amounts }: FlatInstance,
  order: Uint32Array,
  segments: Iterable<Segment>,
  containers: number,
): Generator<Batch, void> {
  const inOrder = new Float64Array(order.length).map((_, place) => amounts[order[place]]);
  for (const batch of sweep({ capacity, amounts: inOrder }, segments, containers)) {
    yield {
      substances: batch.substances.map((place) => order[place]),
      amounts: batch.amounts,
    };
  }
}

/** The sweep's place in one segment. Light substances fit in a container, and heavy ones do not. */
class Sweeper {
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

  constructor(private readonly instance: FlatInstance) {}

  start({ end, spare }: Segment): void {
    const from = this.end;
    this.end = end;
    this.spare = spare;
    this.findLight(from);
    this.findHeavy(from);
  }

  /**
   * Hot. Fills containers from `slot` on until the batch is full or the segment is placed, and returns
   * the next free slot. Every figure lies between 0 and an amount or the capacity, so it is exact.
   */
  fill({ substances, amounts }: Batch, slot: number): number {
    for (
      ;
      slot < BATCH_SLOTS && (this.heavyLeft > 0 || this.heldLeft > 0 || this.light < this.end);
      slot += 2
    ) {
      if (this.heldLeft === 0) this.holdNext();
      substances[slot] = this.held;
      amounts[slot] = this.heldLeft;
      amounts[slot + 1] = this.topUp(this.instance.capacity - amounts[slot]);
      substances[slot + 1] = this.held;
    }
    return slot;
  }

  /** Takes up something that goes in whole: a spare container's worth, or a light substance. */
  private holdNext(): void {
    if (this.spare > 0 && this.heavyLeft > 0) {
      this.held = this.heavy;
      this.heldLeft = this.instance.capacity;
      this.heavyLeft -= this.heldLeft;
      this.spare--;
    } else {
      this.held = this.light;
      this.heldLeft = this.instance.amounts[this.light];
      this.findLight(this.light + 1);
    }
  }

  /** Pours from a heavy substance or, while one container short, a light one. Returns how much. */
  private topUp(room: number): number {
    this.heldLeft = 0;
    if (this.heavyLeft > 0) {
      this.held = this.heavy;
      this.heavyLeft -= room;
      if (this.heavyLeft <= this.instance.capacity) {
        this.heldLeft = this.heavyLeft;
        this.findHeavy(this.heavy + 1);
      }
      return room;
    }
    if (this.spare >= 0) return 0;
    this.holdNext();
    const poured = Math.min(room, this.heldLeft);
    this.heldLeft -= poured;
    if (this.heldLeft === 0) this.spare = 0;
    return poured;
  }

  private findLight(from: number): void {
    const { amounts, capacity } = this.instance;
    while (from < this.end && (amounts[from] === 0 || amounts[from] > capacity)) from++;
    this.light = from;
  }

  private findHeavy(from: number): void {
    const { amounts, capacity } = this.instance;
    while (from < this.end && amounts[from] <= capacity) from++;
    this.heavy = from;
    this.heavyLeft = from < this.end ? amounts[from] : 0;
  }
}
