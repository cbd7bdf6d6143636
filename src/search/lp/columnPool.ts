/** A variable of the LP: its gain, and its entries that are not 0. */
export interface LpColumn {
  readonly gain: number;
  readonly rows: readonly number[];
  readonly entries: readonly number[];
}

const MAX_WEIGHT = 1e4;

/**
 * The columns that may enter the basis, in flat arrays. They are chosen by the Devex rule: by profit
 * for each unit of distance that the solution moves, which takes far fewer pivots than by profit.
 */
export class ColumnPool {
  private readonly profits: Float64Array;
  /** An estimate of the square of that distance. */
  private readonly weights: Float64Array;
  /** Where each column's entries end in the two arrays below. */
  private readonly ends: Int32Array;
  private readonly rows: Int32Array;
  private readonly entries: Float64Array;

  constructor(
    readonly columns: readonly LpColumn[],
    profitOf: (column: LpColumn) => number,
  ) {
    const size = columns.reduce((sum, { rows }) => sum + rows.length, 0);
    this.profits = new Float64Array(columns.map(profitOf));
    this.weights = new Float64Array(columns.length).fill(1);
    this.ends = new Int32Array(columns.length);
    this.rows = new Int32Array(size);
    this.entries = new Float64Array(size);
    columns.forEach(({ rows, entries }, index) => {
      const start = this.ends[index - 1] ?? 0;
      this.rows.set(rows, start);
      this.entries.set(entries, start);
      this.ends[index] = start + rows.length;
    });
  }

  /** How many entries it has. */
  get size(): number {
    return this.rows.length;
  }

  /** Hot. The best of the columns with more than `leastProfit`, if there is one. */
  best(leastProfit: number): number | undefined {
    const { profits, weights } = this;
    let best = -1;
    let bestScore = 0;
    for (let index = 0; index < profits.length; index++) {
      const profit = profits[index];
      if (profit <= leastProfit || profit * profit <= bestScore * weights[index]) continue;
      best = index;
      bestScore = (profit * profit) / weights[index];
    }
    return best < 0 ? undefined : best;
  }

  /** Hot. Follows a pivot. `pivotRow` is the row of the new inverse in which `entering` is solved. */
  update(entering: number, profit: number, pivotRow: Float64Array): void {
    const { profits, weights, ends, rows, entries } = this;
    const weight = weights[entering];
    for (let index = 0, at = 0; index < ends.length; index++) {
      let share = 0;
      for (const end = ends[index]; at < end; at++) share += pivotRow[rows[at]] * entries[at];
      profits[index] -= profit * share;
      if (share * share * weight > weights[index]) weights[index] = share * share * weight;
    }
    profits[entering] = 0;
    // The estimates only grow, and are started afresh once they have drifted far.
    if (weight > MAX_WEIGHT) weights.fill(1);
  }
}
