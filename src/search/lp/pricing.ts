import type { SlackGrid } from './grid.js';

/** Weights are whole numbers up to this. It stands for 1, and sums of a few stay far below 2^53. */
export const FULL_WEIGHT = 2 ** 44;

/** A group costs the weights of its members' rows, and `perStep` for each step of its slack. */
export interface Costs {
  readonly weights: Float64Array;
  readonly perStep: number;
}

/** Finds the patterns that cost less than FULL_WEIGHT. */
export interface Pricing {
  /** About how many additions it has done. */
  work: number;
  /**
   * Pauses often, and returns the least cost of a group, or FULL_WEIGHT if that is less. A proof rests
   * on this figure alone.
   */
  leastCost(costs: Costs): Generator<void, number>;
  /** After `leastCost`: the cheapest pattern, and a cheap one for each row that has one. */
  cheapPatterns(costs: Costs): Iterable<number[]>;
}

/**
 * Finds the cheapest patterns where some substances are heavy. They may hold any number of members from each row.
 *
 * It is a shortest path over the slack that is still needed. While some is needed a light substance
 * lowers it, and once none is, the group is complete or a heavy substance raises it again. Every
 * group holds one that can be built in that order, and that costs no more.
 */
export class PathPricing implements Pricing {
  /** About how many additions it has done. */
  work = 0;
  private readonly points: Int32Array;
  private readonly need: number;
  /** The rows below this are heavy. */
  private readonly heavyEnd: number;
  /** A need of 0 is at this index of the arrays below, and a full need at `start`. */
  private readonly zero: number;
  private readonly start: number;
  /** For each need, the least weight with which it is reached, and the row that was added last. */
  private readonly reached: Float64Array;
  private readonly lastRow: Int32Array;
  private readonly isChanged: Uint8Array;

  constructor({ points, need }: Pick<SlackGrid, 'points' | 'need'>) {
    this.points = points;
    this.need = need;
    this.heavyEnd = points.filter((point) => point < 0).length;
    this.zero = Math.max(points.at(-1)!, 0);
    this.start = this.zero + need;
    const size = this.zero + Math.max(need, -points[0]) + 1;
    this.reached = new Float64Array(size);
    this.lastRow = new Int32Array(size);
    this.isChanged = new Uint8Array(size);
  }

  /** Finds every path by the Bellman-Ford method, and pauses between its passes. */
  *leastCost({ weights, perStep }: Costs): Generator<void, number> {
    const { reached, isChanged, zero, start } = this;
    // No group has less slack than it needs, so a path that weighs this much leads to no cheap one.
    reached.fill(FULL_WEIGHT - perStep * this.need);
    reached[start] = 0;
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

  /** Hot. Adds each row that may come next to the path that ends at `at`. */
  private extend(at: number, weights: Float64Array): void {
    const { reached, lastRow, isChanged, points, heavyEnd } = this;
    const needsSlack = at > this.zero;
    const from = needsSlack ? heavyEnd : 0;
    const to = needsSlack ? points.length : heavyEnd;
    const weight = reached[at];
    for (let row = from; row < to; row++) {
      const next = at - points[row];
      if (weight + weights[row] >= reached[next]) continue;
      reached[next] = weight + weights[row];
      lastRow[next] = row;
      isChanged[next] = 1;
    }
    isChanged[at] = 0;
    this.work += 2 * (to - from);
  }

  *cheapPatterns(costs: Costs): Generator<number[], void> {
    const { reached, zero, start } = this;
    const costAt = (at: number): number => reached[at] + costs.perStep * (start - at);
    let cheapest = 0;
    for (let at = 1; at <= zero; at++) if (costAt(at) < costAt(cheapest)) cheapest = at;
    if (costAt(cheapest) < FULL_WEIGHT) yield this.pathTo(cheapest);
    yield* this.completedByLights(costs);
    yield* this.openedByHeavies(costs);
  }

  private *completedByLights({ weights, perStep }: Costs): Generator<number[], void> {
    const { reached, points, zero, start } = this;
    // The best path that needs no more than each slack. The slack of its last member comes on top.
    let best = 0;
    let least = Infinity;
    for (let row = this.heavyEnd, at = zero + 1; row < points.length; row++) {
      for (; at <= Math.min(zero + points[row], reached.length - 1); at++) {
        const cost = reached[at] + perStep * (start - at);
        if (cost >= least || reached[at] + perStep * this.need >= FULL_WEIGHT) continue;
        best = at;
        least = cost;
      }
      if (least + weights[row] + perStep * points[row] < FULL_WEIGHT) {
        yield [row, ...this.pathTo(best)];
      }
    }
  }

  /** One heavy member, and the cheapest light ones that make up for it: a knapsack of covers. */
  private *openedByHeavies({ weights, perStep }: Costs): Generator<number[], void> {
    const { points, heavyEnd, need } = this;
    const costOf = (row: number): number => weights[row] + perStep * points[row];
    const cover = new Float64Array(need - points[0] + 1).fill(Infinity, 1);
    const lastRow = new Int32Array(cover.length);
    for (let row = points.findIndex((point) => point > 0); row < points.length; row++) {
      const slack = points[row];
      const cost = costOf(row);
      for (let at = 1; at < cover.length; at++) {
        const total = cost + cover[Math.max(at - slack, 0)];
        if (total >= cover[at]) continue;
        cover[at] = total;
        lastRow[at] = row;
      }
      this.work += 2 * cover.length;
    }
    for (let heavy = 0; heavy < heavyEnd; heavy++) {
      if (costOf(heavy) + cover[need - points[heavy]] >= FULL_WEIGHT) continue;
      const members = [heavy];
      for (let at = need - points[heavy]; at > 0; at -= points[lastRow[at]]) {
        members.push(lastRow[at]);
      }
      yield members;
    }
  }

  private pathTo(end: number): number[] {
    const members: number[] = [];
    for (let at = end; at !== this.start; at += this.points[this.lastRow[at]]) {
      members.push(this.lastRow[at]);
    }
    return members;
  }
}
