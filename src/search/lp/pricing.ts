import type { Kinds } from './grid.js';

/** Weights are whole numbers up to this. It stands for 1, and sums of a few stay far below 2^53. */
export const FULL_WEIGHT = 2 ** 44;

/**
 * Finds the cheapest groups, where a group costs the weights of its members and `perStep` for each
 * step of its slack. A group may hold any number of each kind.
 *
 * It is a shortest path over the slack that is still needed. While some is needed a light substance
 * lowers it, and once none is, the group is complete or a heavy substance raises it again. Every
 * group holds one that can be built in that order, and that costs no more.
 */
export class Pricing {
  /** Steps looked at so far. */
  work = 0;
  /** The kinds below this are heavy. */
  private readonly heavyEnd: number;
  private readonly slacks: Int32Array;
  /** A need of 0 is at this index of the arrays below. */
  private readonly zero: number;
  /** For each need, the least weight with which it is reached, and the kind that was added last. */
  private readonly reached: Float64Array;
  private readonly lastKind: Int32Array;
  private readonly isChanged: Uint8Array;

  constructor(private readonly given: Kinds) {
    this.slacks = Int32Array.from(given.kinds, ({ slack }) => slack);
    this.heavyEnd = this.slacks.filter((slack) => slack < 0).length;
    this.zero = Math.max(0, ...this.slacks);
    const size = this.zero + Math.max(given.need, -Math.min(0, ...this.slacks)) + 1;
    this.reached = new Float64Array(size);
    this.lastKind = new Int32Array(size);
    this.isChanged = new Uint8Array(size);
  }

  /**
   * Finds every path, pausing between passes. Returns the least cost, or FULL_WEIGHT if that is
   * less.
   */
  *search(weights: Float64Array, perStep: number): Generator<void, number> {
    const { reached, isChanged, zero } = this;
    const start = zero + this.given.need;
    // No group has less slack than it needs, so a path that weighs this much leads to no cheap one.
    reached.fill(FULL_WEIGHT - perStep * this.given.need);
    reached[start] = 0;
    this.lastKind[start] = this.slacks.length - 1;
    isChanged[start] = 1;
    while (isChanged.includes(1)) {
      for (let at = reached.length - 1; at >= 0; at--) if (isChanged[at]) this.extend(at, weights);
      this.work += reached.length;
      yield;
    }
    let least = FULL_WEIGHT;
    for (let at = 0; at <= zero; at++) {
      least = Math.min(least, reached[at] + perStep * (start - at));
    }
    return least;
  }

  /** Hot. Adds each kind that may come next to the path that ends at `at`. */
  private extend(at: number, weights: Float64Array): void {
    const { reached, lastKind, isChanged, slacks, heavyEnd } = this;
    const from = at > this.zero ? heavyEnd : 0;
    // With no heavy kind, it is enough to add the slacks in falling order.
    const to = at <= this.zero ? heavyEnd : heavyEnd > 0 ? slacks.length : lastKind[at] + 1;
    const weight = reached[at];
    for (let kind = from; kind < to; kind++) {
      const next = at - slacks[kind];
      if (weight + weights[kind] >= reached[next]) continue;
      reached[next] = weight + weights[kind];
      lastKind[next] = kind;
      isChanged[next] = 1;
    }
    isChanged[at] = 0;
    this.work += 2 * (to - from);
  }

  /** After a search: for each light kind, the cheapest group that it completes, if any is cheap. */
  *groups(weights: Float64Array, perStep: number): Generator<number[], void> {
    const { reached, slacks, zero } = this;
    const start = zero + this.given.need;
    // The best path that needs no more than each slack. The slack of its last member comes on top.
    let [best, least] = [0, Infinity];
    for (let kind = this.heavyEnd, at = zero + 1; kind < slacks.length; kind++) {
      for (; at <= Math.min(zero + slacks[kind], reached.length - 1); at++) {
        const cost = reached[at] + perStep * (start - at);
        if (cost < least && reached[at] + perStep * this.given.need < FULL_WEIGHT) {
          [best, least] = [at, cost];
        }
      }
      if (least + weights[kind] + perStep * slacks[kind] < FULL_WEIGHT) {
        yield [kind, ...this.pathTo(best)];
      }
    }
    // A group may also end with a heavy substance.
    const ends = Array.from(
      this.heavyEnd > 0 ? reached.subarray(0, zero + 1) : [],
      (weight, at) => weight + perStep * (start - at),
    );
    const cheapest = ends.reduce((first, cost, at) => (cost < ends[first] ? at : first), 0);
    if (ends[cheapest] < FULL_WEIGHT) yield this.pathTo(cheapest);
  }

  private pathTo(at: number): number[] {
    const members: number[] = [];
    for (; at !== this.zero + this.given.need; at += this.slacks[this.lastKind[at]]) {
      members.push(this.lastKind[at]);
    }
    return members;
  }
}
