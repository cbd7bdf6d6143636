import { type LpColumn, ColumnPool } from './columnPool.js';

/** Less than this is rounding noise. */
export const TOLERANCE = 1e-9;
const LEAST_PIVOT = 1e-7;
const NEGLIGIBLE = 1e-11;

/**
 * Maximises the gain of x ≥ 0 subject to A·x ≤ limits, where the limits are 0 or more and the
 * optimum is finite. It is the revised simplex method with a dense inverse, and columns may be
 * added between its runs. It works in floating point, so nothing that it says is a proof.
 */
export class Simplex {
  /** The dual prices: what one more unit of each limit would gain. */
  readonly prices: Float64Array;
  /** About how many multiplications it has done. */
  work = 0;

  /** These take up what is left of each limit. */
  private readonly slackColumns: readonly LpColumn[];
  /** The column that is solved for in each row, and its value. */
  private readonly basis: LpColumn[];
  private readonly values: Float64Array;
  /** The inverse of the basis, by columns. */
  private readonly inverse: Float64Array[];
  /** How fast each value falls as the entering column grows. */
  private readonly direction: Float64Array;
  /** The rows in which the direction is not 0, which are often few. */
  private readonly movedRows: Int32Array;
  private movedCount = 0;

  constructor(limits: readonly number[]) {
    this.slackColumns = limits.map((_, row) => ({ gain: 0, rows: [row], entries: [1] }));
    this.basis = [...this.slackColumns];
    // A nudge that differs for each row breaks the ties on which the method could cycle.
    this.values = Float64Array.from(
      limits,
      (limit, row) => limit + 1e-7 * (1 + ((row * 0.618034) % 1)),
    );
    this.inverse = limits.map((_, row) => new Float64Array(limits.length).fill(1, row, row + 1));
    this.prices = new Float64Array(limits.length);
    this.direction = new Float64Array(limits.length);
    this.movedRows = new Int32Array(limits.length);
  }

  get gain(): number {
    return this.basis.reduce((sum, { gain }, row) => sum + gain * this.values[row], 0);
  }

  /** The value of each column that is in the basis. Any other is 0. */
  solution(): Map<LpColumn, number> {
    return new Map(this.basis.map((column, row) => [column, this.values[row]]));
  }

  /** What a unit of a column gains beyond the price of what it uses: its reduced profit. */
  profitOf({ gain, rows, entries }: LpColumn): number {
    for (let at = 0; at < rows.length; at++) gain -= this.prices[rows[at]] * entries[at];
    return gain;
  }

  /** Goes on from the present basis to the optimum over these columns, and pauses after each pivot. */
  *optimise(columns: readonly LpColumn[]): Generator<void, void> {
    const pool = new ColumnPool([...this.slackColumns, ...columns], (column) =>
      this.profitOf(column),
    );
    const pivotRow = new Float64Array(this.prices.length);
    for (;;) {
      const entering = pool.best(TOLERANCE);
      if (entering === undefined) return;
      const column = pool.columns[entering];
      const profit = this.profitOf(column);
      this.findDirection(column);
      const leaving = this.ratioTest();
      if (leaving < 0) return;

      this.basis[leaving] = column;
      this.eliminate(this.values, leaving);
      for (let row = 0; row < pivotRow.length; row++) {
        pivotRow[row] = this.eliminate(this.inverse[row], leaving);
        this.prices[row] += profit * pivotRow[row];
      }
      pool.update(entering, profit, pivotRow);
      this.work += 4 * pool.size + 12 * pivotRow.length;
      yield;
    }
  }

  private findDirection({ rows, entries }: LpColumn): void {
    const { direction, movedRows } = this;
    direction.fill(0);
    for (const [at, row] of rows.entries()) addMultiple(direction, this.inverse[row], entries[at]);
    this.movedCount = 0;
    for (let row = 0; row < direction.length; row++) {
      if (Math.abs(direction[row]) > NEGLIGIBLE) movedRows[this.movedCount++] = row;
    }
  }

  /** The row whose value first reaches 0, or −1 if none does. */
  private ratioTest(): number {
    const { direction, values } = this;
    let leaving = -1;
    let least = Infinity;
    for (let row = 0; row < direction.length; row++) {
      if (direction[row] <= LEAST_PIVOT || values[row] >= least * direction[row]) continue;
      leaving = row;
      least = Math.max(values[row], 0) / direction[row];
    }
    return leaving;
  }

  /** Hot. Brings a vector up to date with the new basis, and returns its new entry in the pivot's row. */
  private eliminate(vector: Float64Array, pivot: number): number {
    const { direction, movedRows, movedCount } = this;
    const share = vector[pivot] / direction[pivot];
    if (Math.abs(share) < NEGLIGIBLE) {
      vector[pivot] = 0;
      return 0;
    }
    // A pass over every row takes half as long for each, as it need not look the rows up.
    if (2 * movedCount > vector.length) addMultiple(vector, direction, -share);
    else {
      for (let at = 0; at < movedCount; at++) {
        const row = movedRows[at];
        vector[row] -= share * direction[row];
      }
    }
    this.work += Math.min(movedCount, vector.length / 2);
    vector[pivot] = share;
    return share;
  }
}

/** Hot. Four at a time, which the engine does not think of. */
function addMultiple(target: Float64Array, vector: Float64Array, factor: number): void {
  let at = 0;
  for (; at + 3 < target.length; at += 4) {
    target[at] += factor * vector[at];
    target[at + 1] += factor * vector[at + 1];
    target[at + 2] += factor * vector[at + 2];
    target[at + 3] += factor * vector[at + 3];
  }
  for (; at < target.length; at++) target[at] += factor * vector[at];
}
