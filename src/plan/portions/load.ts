import type { FlatInstance } from '../../core/instance.js';

/** The substances of a component. */
export type Members = readonly number[];

/** Substances that are to be poured with few portions. */
export interface Job extends FlatInstance {
  /** How many containers there are. */
  readonly containers: number;
  /** Only substances with the same number here may share a container. */
  readonly classOf: Int32Array;
  /** Whether a substance that fits in a container must not be split. */
  readonly keepsWhole: boolean;
}

/** The room that an amount leaves in its last container, if it has them to itself. */
export function roomLeftBy(amount: number, capacity: number): number {
  return (capacity - (amount % capacity)) % capacity;
}

/** Enough about a component, a set of substances poured together, to know its containers in O(1). */
export class Load {
  size = 0;
  /** What their total leaves of its last container. With `byVolume`, it stands for the total. */
  room = 0;
  private byVolume = 0;
  private heavies = 0;

  constructor(private readonly job: Job) {}

  /** The fewest that join the component into one, which then has `size + containers − 1` portions. */
  get containers(): number {
    const containers = Math.max(this.byVolume, this.size - 1);
    // Only three or more light substances force one of them to be split.
    return this.job.keepsWhole && this.heavies === 0 && this.size > 2 ? Infinity : containers;
  }

  /** Adds a substance or, with a sign of −1, takes one away. */
  add(substance: number, sign = 1): this {
    const { amounts, capacity } = this.job;
    const alone = Math.ceil(amounts[substance] / capacity);
    return this.change(
      sign,
      sign * alone,
      sign * roomLeftBy(amounts[substance], capacity),
      alone > 1 ? sign : 0,
    );
  }

  addAll(substances: Members, sign = 1): this {
    for (const substance of substances) this.add(substance, sign);
    return this;
  }

  join({ size, byVolume, room, heavies }: Load): this {
    return this.change(size, byVolume, room, heavies);
  }

  clear(): this {
    this.size = 0;
    this.room = 0;
    this.byVolume = 0;
    this.heavies = 0;
    return this;
  }

  /** The room stays between −k and k on the way, so it is exact. */
  private change(size: number, containers: number, room: number, heavies: number): this {
    const { capacity } = this.job;
    // As in long addition: a whole container of room is one container fewer.
    let carry = 0;
    if (room >= capacity - this.room) carry = 1;
    else if (room < -this.room) carry = -1;
    this.room += room - carry * capacity;
    this.byVolume += containers - carry;
    this.size += size;
    this.heavies += heavies;
    return this;
  }
}
