// The LP relaxation over patterns, solved by column generation. docs/algorithm.md has the argument.
import { firstAtLeast } from '../slacks.js';
import type { ProvingGrid, SlackGrid } from './grid.js';
import { FULL_WEIGHT, PathPricing, type Pricing } from './pricing.js';
import { KnapsackPricing } from './knapsackPricing.js';
import type { LpColumn } from './columnPool.js';
import { Simplex, TOLERANCE } from './simplex.js';

/** A way to make a group: the row of each member. */
export interface Pattern extends LpColumn {
  readonly members: readonly number[];
}

/** This many multiplications take about as long as a step of the local search. */
const OPERATIONS_PER_WORK = 150;
/** Making, sorting or copying a row or a column takes about as long as so many multiplications. */
const OPERATIONS_PER_OBJECT = 250;
/** A pause passes through every round of a dive, so it must not come after less work than this. */
const WORK_PER_PAUSE = 300;
/** Once the whole part of the bound is settled, the fractions need be no closer to it than this. */
const CLOSE_ENOUGH = 0.05;
const COLUMNS_PER_ROW = 4;
/** Dual prices swing wildly, so patterns are priced at a mean of them and the best prices so far. */
const SMOOTHING = 0.8;
/** Of two patterns that cost the same, the one with fewer members is more useful. */
const LEAST_WEIGHT = 2 ** 16;

/** The most groups if they could be fractions. It has a row for each point, and one for all slack. */
export class Relaxation<Grid extends SlackGrid = SlackGrid> {
  /** The LP has no more groups than this. It falls as the LP is solved. */
  private bound: number;
  /** The dual prices that gave the bound, scaled so that the cheapest group costs 1. */
  private bestPrices: Float64Array;
  private readonly simplex: Simplex;
  private patterns: Pattern[] = [];
  private exchanges: readonly LpColumn[];
  private readonly pricing: Pricing;
  private readonly counts: readonly number[];
  private readonly capacity: number;
  /** The rows and columns that it has handled, which for a small LP is most of its work. */
  private objects: number;
  private reported = 0;

  /** It starts from the prices and the patterns of an `earlier` one, which may be on any grid. */
  constructor(
    readonly grid: Grid,
    private earlier?: Relaxation,
  ) {
    const { points, counts, need, total } = grid;
    const capacity = Number(grid.capacity);
    this.capacity = capacity;
    const totalRow = points.length;
    this.counts = counts.map((count) => Number(count) / capacity);
    // A larger slack may stand in for the next smaller. That makes no more groups, but it keeps
    // the dual prices in order, and so saves many pivots.
    this.exchanges = Array.from(points.subarray(1), (_, row) => ({
      gain: 0,
      rows: [row, row + 1, totalRow],
      entries: [-1, 1, (grid.slacks[row + 1] - grid.slacks[row]) / capacity],
    }));
    this.simplex = new Simplex([...this.counts, Number(total) / capacity / need]);
    this.pricing = points[0] < 0 ? new PathPricing(grid) : new KnapsackPricing(grid);
    this.bestPrices = new Float64Array(totalRow + 1).fill(1, totalRow);
    this.bound = boundFrom(grid, new Float64Array(totalRow), 1, need);
    // For each row: its point and its count in BigInts, its columns, and its arrays.
    this.objects = 20 * totalRow;
  }

  /** No partition has more groups. Only a grid that proves can say so. */
  mostGroups(this: Relaxation<ProvingGrid>): number {
    return Math.floor(this.bound);
  }

  /** Whether the LP may yet have so many groups. It only steers, as any grid can answer it. */
  mayHave(groups: number): boolean {
    return this.bound >= groups;
  }

  /** So many groups, in fractions, have been found. The bound can never fall below it. */
  get found(): number {
    return this.simplex.gain;
  }

  /** The patterns in use, and how many times each. */
  solution(): { pattern: Pattern; value: number }[] {
    const values = this.simplex.solution();
    return this.patterns.flatMap((pattern) =>
      values.has(pattern) ? [{ pattern, value: values.get(pattern)! }] : [],
    );
  }

  /** For each row, how many substances the rows above it use, with those that stand in not counted. */
  countsAbove(): number[] {
    const values = this.simplex.solution();
    let above = 0;
    const counts = this.counts.map(() => 0);
    for (let row = counts.length - 2; row >= 0; row--) {
      above += this.counts[row + 1];
      counts[row] = above - (values.get(this.exchanges[row]) ?? 0);
    }
    return counts;
  }

  /** What a substance of any slack is worth, in groups. No group is worth less than 1. */
  priceOf(slack: number): number {
    return (
      this.rowPriceAt(slack) + this.bestPrices[this.grid.slacks.length] * (slack / this.capacity)
    );
  }

  /** Solves until the whole part of the bound is as low as it will get, and yields its work. */
  *solve(): Generator<number, void> {
    yield* this.solveUntil(() => this.isClose && this.hasFound(Math.floor(this.bound)));
  }

  /** Solves far enough to guide a dive, or to show that there cannot be `needed` groups. */
  *solveForDive(needed: number): Generator<number, void> {
    // A stand-in would hide from the dive which substance a group needs, and so mislead it.
    if (this.grid.kind !== 'interpolated' && needed > 0) this.exchanges = [];
    // On true slacks, the last group may depend on a small fraction.
    const isSettled = (): boolean =>
      this.isClose && (this.grid.kind === 'interpolated' || this.hasFound(needed));
    yield* this.solveUntil(() => this.bound < needed || isSettled());
  }

  private get isClose(): boolean {
    return this.bound - this.found < CLOSE_ENOUGH;
  }

  private hasFound(groups: number): boolean {
    return this.found + 1e-4 >= groups;
  }

  private *solveUntil(isSolved: () => boolean): Generator<number, void> {
    const { simplex } = this;
    yield* this.startFromEarlier();
    for (let smoothing = SMOOTHING; ;) {
      yield* this.optimise(isSolved);
      if (isSolved()) break;
      this.dropPoorPatterns();
      const prices = simplex.prices.map(
        (price, row) => smoothing * this.bestPrices[row] + (1 - smoothing) * price,
      );
      if (yield* this.generateColumns(prices)) smoothing = SMOOTHING;
      else if (smoothing > 0) smoothing = Math.max(smoothing - (1 - SMOOTHING), 0);
      else break;
    }
    yield this.newWork();
  }

  private dropPoorPatterns(): void {
    const { simplex } = this;
    const inUse = simplex.solution();
    this.objects += this.patterns.length + inUse.size;
    this.patterns = this.patterns
      .map((pattern) => ({ pattern, profit: inUse.has(pattern) ? 1 : simplex.profitOf(pattern) }))
      .sort((one, other) => other.profit - one.profit)
      .slice(0, COLUMNS_PER_ROW * simplex.prices.length)
      .map(({ pattern }) => pattern);
  }

  private *startFromEarlier(): Generator<number, void> {
    const { earlier } = this;
    const { slacks } = this.grid;
    this.earlier = undefined;
    if (!earlier) return;
    const prices = this.bestPrices.map((_, row) =>
      row < slacks.length ? earlier.rowPriceAt(slacks[row]) : earlier.bestPrices.at(-1)!,
    );
    yield* this.generateColumns(prices);
    for (const pattern of earlier.patterns) this.carryOver(pattern, earlier);
  }

  /** Offers the nearest pattern to an earlier one, if there are enough substances for it. */
  private carryOver({ members }: Pattern, earlier: Relaxation): void {
    this.objects += members.length;
    const rows = this.nearestPattern(members.map((row) => earlier.grid.slacks[row]));
    const hasEnough = (row: number): boolean =>
      rows.lastIndexOf(row) - rows.indexOf(row) < this.counts[row];
    rows.sort((a, b) => a - b);
    if (this.grid.kind === 'interpolated' || rows.every(hasEnough)) this.offer(rows);
  }

  private *optimise(isSolved: () => boolean): Generator<number, void> {
    const pivots = this.simplex.optimise([...this.exchanges, ...this.patterns]);
    this.objects += this.patterns.length + 2 * this.grid.slacks.length;
    while (!pivots.next().done && !isSolved()) {
      if (this.isPauseDue) yield this.newWork();
    }
  }

  /** The rows nearest to these slacks, but for the last, which is the best fit. */
  private nearestPattern(slacks: readonly number[]): number[] {
    const { points, need } = this.grid;
    const rowOf = (slack: number): number =>
      Math.min(firstAtLeast(this.grid.slacks, slack), points.length - 1);
    const others = slacks
      .toSorted((a, b) => a - b)
      .slice(0, -1)
      .map(rowOf);
    const missing = others.reduce((left, row) => left - this.grid.slacks[row], this.capacity);
    const halfStep = this.grid.kind === 'interpolated' ? this.capacity / need / 2 : 0.5;
    return [...others, rowOf(missing - halfStep)];
  }

  /** Interpolates between the prices of the two nearest rows. */
  private rowPriceAt(slack: number): number {
    const { bestPrices } = this;
    const { slacks } = this.grid;
    const upper = Math.min(firstAtLeast(slacks, slack), slacks.length - 1);
    if (upper === 0 || slack >= slacks[upper]) return bestPrices[upper];
    const share = (slacks[upper] - slack) / (slacks[upper] - slacks[upper - 1]);
    return share * bestPrices[upper - 1] + (1 - share) * bestPrices[upper];
  }

  /** Takes the bound that these prices give, and says whether their cheapest patterns are a gain. */
  private *generateColumns(prices: Float64Array): Generator<number, boolean> {
    // Floating point only proposes the weights. From here on, all is in whole numbers.
    const weights = prices.map(
      (price) => Math.floor(Math.min(Math.max(price || 0, 0), 1) * FULL_WEIGHT) + LEAST_WEIGHT,
    );
    const perStep = Math.floor(
      Math.min(weights.at(-1)! - LEAST_WEIGHT, FULL_WEIGHT) / this.grid.need,
    );
    const search = this.pricing.leastCost({ weights, perStep });
    let pass = search.next();
    while (!pass.done) {
      if (this.isPauseDue) yield this.newWork();
      pass = search.next();
    }

    const least = pass.value;
    const bound = boundFrom(this.grid, weights, perStep, least);
    if (bound < this.bound) {
      this.bound = bound;
      this.bestPrices = prices.map((price) => (price * FULL_WEIGHT) / least);
    }
    const gains = Array.from(this.pricing.cheapPatterns({ weights, perStep }), (members) =>
      this.offer(members),
    );
    this.objects += weights.length;
    return gains.includes(true);
  }

  /** Adds a pattern as a column if it is worth its price, and says whether it is. */
  private offer(members: readonly number[]): boolean {
    const { points } = this.grid;
    const counts = new Map<number, number>();
    for (const row of members) counts.set(row, (counts.get(row) ?? 0) + 1);
    // In capacities. It may round, but a pattern is only a column, and proves nothing.
    const slack = members.reduce((sum, row) => sum + this.grid.slacks[row], 0) / this.capacity;
    const pattern = {
      gain: 1,
      rows: [...counts.keys(), points.length],
      entries: [...counts.values(), slack],
      members,
    };
    const isWorthIt = slack >= 1 - 1e-12 && this.simplex.profitOf(pattern) > 100 * TOLERANCE;
    if (isWorthIt) this.patterns.push(pattern);
    this.objects += members.length;
    return isWorthIt;
  }

  private get work(): number {
    const operations = this.simplex.work + this.pricing.work + OPERATIONS_PER_OBJECT * this.objects;
    return operations / OPERATIONS_PER_WORK;
  }

  private get isPauseDue(): boolean {
    return this.work - this.reported >= WORK_PER_PAUSE;
  }

  private newWork(): number {
    const before = this.reported;
    this.reported = this.work;
    return this.reported - before;
  }
}

/** The groups of a partition cost no more than all the substances do, and each at least `least`. */
function boundFrom(
  { counts, total, capacity }: SlackGrid,
  weights: Float64Array,
  perStep: number,
  least: number,
): number {
  const all = counts.reduce(
    (sum, count, row) => sum + count * BigInt(weights[row]),
    BigInt(perStep) * total,
  );
  // Rounded down to a 1024th, which keeps its whole part, and which a double holds.
  return Number((1024n * all) / (BigInt(least) * capacity)) / 1024;
}
