import type { SlackGrid } from './grid.js';
import { type Costs, FULL_WEIGHT, type Pricing } from './pricing.js';

/** A point with more substances than this is taken to have any number, which saves passes. */
const MAX_COUNTED = 4;

/** One pass of the knapsack, which adds one member from a row, or any number of them. */
interface Pass {
  readonly row: number;
  readonly isUnbounded: boolean;
  /** A bit for each need: whether this pass lowered its weight. */
  readonly wasLowered: Int32Array;
}

/**
 * Finds the cheapest patterns where no substance is heavy, by a knapsack over the slack that is
 * still needed. The rows are added from the largest slack down.
 *
 * Unless the grid is interpolated, a pattern has no more members from a row than there are, if there
 * are few. That makes the LP tighter, and its patterns ones that a dive can use.
 *
 * No member is smaller than the one being added, so no path ends between the full need and the full
 * need less that member. The loops pass over that stretch.
 */
export class KnapsackPricing implements Pricing {
  work = 0;
  private readonly points: Int32Array;
  private readonly need: number;
  private readonly passes: Pass[] = [];
  /** For each need, the least weight with which it is reached. */
  private readonly reached: Float64Array;
  /** The passes that end a cheap pattern, each with the need that its member meets. */
  private endings: { pass: number; from: number }[] = [];

  constructor({ points, need, counts, capacity, kind }: SlackGrid) {
    this.points = points;
    this.need = need;
    this.reached = new Float64Array(need + 1);
    for (let row = points.length - 1; row >= 0 && points[row] > 0; row--) {
      const count = Number(counts[row] / capacity);
      const isUnbounded =
        kind === 'interpolated' || count > MAX_COUNTED || count * points[row] >= need;
      for (let copy = 0; copy < (isUnbounded ? 1 : count); copy++) {
        this.passes.push({ row, isUnbounded, wasLowered: new Int32Array((need >> 5) + 1) });
      }
    }
  }

  *leastCost({ weights, perStep }: Costs): Generator<void, number> {
    const { points, need, reached } = this;
    // No group has less slack than it needs, so a path that weighs this much leads to no cheap one.
    reached.fill(FULL_WEIGHT - perStep * need);
    reached[need] = 0;
    this.endings = [];
    let least = FULL_WEIGHT;
    for (const [index, pass] of this.passes.entries()) {
      const { row, isUnbounded } = pass;
      pass.wasLowered.fill(0);
      if (isUnbounded) this.addAnyNumber(pass, weights[row]);
      const from = this.bestToComplete(points[row], perStep);
      const cost = reached[from] + weights[row] + perStep * (need - from + points[row]);
      if (cost < FULL_WEIGHT) this.endings.push({ pass: index, from });
      least = Math.min(least, cost);
      if (!isUnbounded) this.addOne(pass, weights[row]);
      this.work += 2 * (need - points[row]);
      yield;
    }
    return least;
  }

  /** Hot. Downwards, so that a need which the pass has just reached is extended by it again. */
  private addAnyNumber({ row, wasLowered }: Pass, weight: number): void {
    const { reached } = this;
    const point = this.points[row];
    this.addFirst(wasLowered, point, weight);
    for (let at = this.need - 2 * point; at > 0; at--) {
      const total = reached[at + point] + weight;
      if (total >= reached[at]) continue;
      reached[at] = total;
      wasLowered[at >> 5] |= 1 << at;
    }
  }

  /** Hot. Upwards, so that only the needs which earlier passes reached are extended. */
  private addOne({ row, wasLowered }: Pass, weight: number): void {
    const { reached } = this;
    const point = this.points[row];
    for (let at = 1; at <= this.need - 2 * point; at++) {
      const total = reached[at + point] + weight;
      if (total >= reached[at]) continue;
      reached[at] = total;
      wasLowered[at >> 5] |= 1 << at;
    }
    this.addFirst(wasLowered, point, weight);
  }

  /** Starts a path with this member. */
  private addFirst(wasLowered: Int32Array, point: number, weight: number): void {
    const at = this.need - point;
    if (at <= 0 || weight >= this.reached[at]) return;
    this.reached[at] = weight;
    wasLowered[at >> 5] |= 1 << at;
  }

  /** Hot. Of the needs that a slack of `point` meets, the one for which the group costs least. */
  private bestToComplete(point: number, perStep: number): number {
    const { reached, need } = this;
    // Interpolation can put a slack on the full need, where it is a pattern by itself.
    if (point >= need) return need;
    let best = 1;
    let least = Infinity;
    for (let at = Math.min(point, need - point); at > 0; at--) {
      const cost = reached[at] - perStep * at;
      if (cost >= least) continue;
      best = at;
      least = cost;
    }
    return best;
  }

  *cheapPatterns(): Generator<number[], void> {
    const { points, need, passes } = this;
    for (const { pass: last, from } of this.endings) {
      const members = [passes[last].row];
      let pass = passes[last].isUnbounded ? last : last - 1;
      for (let at = from; at < need;) {
        const { row, isUnbounded, wasLowered } = passes[pass];
        const isMember = (wasLowered[at >> 5] & (1 << at)) !== 0;
        if (isMember) {
          members.push(row);
          at += points[row];
        }
        if (!isMember || !isUnbounded) pass--;
      }
      yield members;
    }
  }
}
