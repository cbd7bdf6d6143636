// The linear programme over groups, solved by column generation. docs/algorithm.md has the
// argument.
import { Pricing, FULL_WEIGHT } from './pricing.js';
import type { Kinds } from './grid.js';
import { type Column, Simplex, TOLERANCE } from './simplex.js';

/** A way to make a group: the kind of each member. */
export interface Pattern extends Column {
  readonly members: readonly number[];
}

/** This many multiplications take about as long as a step of the walk. */
const OPERATIONS_PER_WORK = 150;
/** Once the whole part of the bound is settled, the fractions need be no closer to it than this. */
const CLOSE_ENOUGH = 0.02;
const COLUMNS_PER_ROW = 4;
/**
 * The simplex's prices swing wildly, so groups are sought at prices pulled towards the best so far.
 */
const PULL = 0.8;
/** Of two groups that cost the same, the one with fewer members is more useful. */
const LEAST_WEIGHT = 2 ** 16;

/**
 * The most groups if they could be fractions. It has a row for each kind, and one for all slack.
 */
export class Relaxation {
  /** No partition of these kinds has more groups. It falls as the programme is solved. */
  bound: number;
  /** The prices that gave the bound. */
  private bestPrices: Float64Array;
  private readonly simplex: Simplex<Pattern>;
  private readonly pricing: Pricing;
  private reported = 0;

  /** `known` are groups to start from, as lists of kinds. */
  constructor(
    readonly given: Kinds,
    known: Iterable<readonly number[]> = [],
  ) {
    const { kinds, need, total } = given;
    this.simplex = new Simplex([
      ...kinds.map(({ count }) => count),
      Math.max(Number(total), 0) / need,
    ]);
    this.pricing = new Pricing(given);
    this.bestPrices = new Float64Array(kinds.length + 1).fill(1, kinds.length);
    this.bound = boundFrom(given, new Float64Array(kinds.length), 1, need);
    for (const members of known) this.offer(members);
  }

  /** So many groups, in fractions, have been found. The bound can never fall below it. */
  get found(): number {
    return this.simplex.gain;
  }

  patterns(): readonly Pattern[] {
    return this.simplex.columns;
  }

  /** The patterns in use, and how many times each. */
  solution(): { column: Pattern; value: number }[] {
    return this.simplex.solution();
  }

  /** Solves until the bound is as low as it will get, and yields the work done along the way. */
  *solve(): Generator<number, void> {
    const { simplex } = this;
    for (let pull = PULL; ;) {
      while (simplex.step()) yield this.newWork();
      if (this.bound - this.found < CLOSE_ENOUGH && Math.floor(this.bound) <= this.found) return;
      simplex.keepBest(COLUMNS_PER_ROW * simplex.prices.length);
      const prices = simplex.prices.map(
        (price, row) => pull * this.bestPrices[row] + (1 - pull) * price,
      );
      if (yield* this.addGroups(prices)) pull = PULL;
      else if (pull > 0) pull = Math.max(pull - (1 - PULL), 0);
      else return;
    }
  }

  /** Takes the bound that these prices give, and says whether their cheapest groups are a gain. */
  private *addGroups(prices: Float64Array): Generator<number, boolean> {
    // Floating point only proposes the weights. From here on, all is in whole numbers.
    const weights = prices.map(
      (price) => Math.floor(Math.min(Math.max(price || 0, 0), 1) * FULL_WEIGHT) + LEAST_WEIGHT,
    );
    const perStep = Math.floor((weights.at(-1)! - LEAST_WEIGHT) / this.given.need);
    const search = this.pricing.search(weights, perStep);
    let pass;
    while (!(pass = search.next()).done) yield this.newWork();

    const least = pass.value;
    const bound = boundFrom(this.given, weights, perStep, least);
    if (bound < this.bound) {
      this.bound = bound;
      this.bestPrices = prices.map((price) => (price * FULL_WEIGHT) / least);
    }
    const gains = Array.from(this.pricing.groups(weights, perStep), (members) =>
      this.offer(members),
    );
    return gains.includes(true);
  }

  /** Adds a group as a column if it is worth its price, and says whether it is. */
  private offer(members: readonly number[]): boolean {
    const { kinds, need } = this.given;
    const counts = new Map<number, number>();
    for (const kind of members) counts.set(kind, (counts.get(kind) ?? 0) + 1);
    const slack = members.reduce((sum, kind) => sum + kinds[kind].slack, 0);
    const pattern = {
      gain: 1,
      rows: [...counts.keys(), kinds.length],
      entries: [...counts.values(), slack / need],
      members,
    };
    const isWorthIt = slack >= need && this.simplex.profitOf(pattern) > 100 * TOLERANCE;
    if (isWorthIt) this.simplex.columns.push(pattern);
    return isWorthIt;
  }

  private newWork(): number {
    const before = this.reported;
    this.reported = (this.simplex.work + this.pricing.work) / OPERATIONS_PER_WORK;
    return this.reported - before;
  }
}

/** The groups of a partition cost no more than all the substances do, and each at least `least`. */
function boundFrom(
  { kinds, total }: Kinds,
  weights: Float64Array,
  perStep: number,
  least: number,
): number {
  const all = kinds.reduce(
    (sum, { count }, kind) => sum + BigInt(count) * BigInt(weights[kind]),
    BigInt(perStep) * total,
  );
  // Rounded down to a 1024th, which keeps its whole part, and which a double holds.
  return Number((1024n * all) / BigInt(least)) / 1024;
}
