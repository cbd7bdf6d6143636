// The slacks as the linear programme sees them: a few kinds, on a grid that is not too fine.

/** Slacks that are taken to be equal. */
export interface Kind {
  /** In steps of the grid, and never 0. */
  readonly slack: number;
  readonly count: number;
  /** The range of their true slacks. */
  readonly least: number;
  readonly greatest: number;
}

export interface Kinds {
  /** By rising slack. */
  readonly kinds: readonly Kind[];
  /** The slack that a group needs, in steps of the grid. */
  readonly need: number;
  /** The slack of all the substances, in steps of the grid. */
  readonly total: bigint;
  /** About how many groups the rounding has added or taken away. 0 if nothing was rounded. */
  readonly distortion: number;
}

const MAX_KINDS = 600;
/** Pricing looks at each kind on each step, from the largest slack down to the heaviest. */
const MAX_STEPS = 60_000;
const MAX_KINDS_TIMES_STEPS = { light: 30_000_000, heavy: 2_000_000 };
/** A grid that rounds in any case need be no finer than this. */
const ROUNDED_STEPS = 8000;

/**
 * Sorted slacks as kinds. Rounded `up`, every true group is still a group, which a bound needs.
 * Rounded down, every group is a true one, which a packing needs. O(n).
 */
export function kindsOf(values: Float64Array, capacity: number, up: boolean): Kinds {
  let [divisor, distinct] = [0, 0];
  for (let rank = 0; rank < values.length; rank++) {
    if (values[rank] === values[rank - 1]) continue;
    distinct++;
    if (divisor !== 1) divisor = commonDivisor(Math.abs(values[rank]), divisor);
  }
  const reach = Math.max(capacity, -values[0]);
  const work = MAX_KINDS_TIMES_STEPS[values[0] < 0 ? 'heavy' : 'light'];
  const steps = Math.min(MAX_STEPS, Math.floor(work / Math.min(distinct, MAX_KINDS)));
  const isExact = distinct <= MAX_KINDS && reach / divisor <= steps;
  // With more distinct slacks than kinds, the grid must be coarse enough to merge them.
  const span =
    distinct <= MAX_KINDS
      ? reach / Math.min(steps, ROUNDED_STEPS)
      : (capacity - Math.min(values[0], 0)) / (MAX_KINDS - 2);
  const step = isExact ? divisor : Math.max(Math.ceil(span / divisor), 1) * divisor;

  const kinds: { slack: number; count: number; least: number; greatest: number }[] = [];
  let moved = 0;
  for (const value of values) {
    // The quotient of two safe integers never rounds to a whole number, so both are exact.
    const slack = up ? Math.ceil(value / step) : Math.floor(value / step);
    moved += Math.abs(slack * step - value);
    const last = kinds.at(-1);
    if (last?.slack === slack) {
      last.count++;
      last.greatest = value;
    } else if (slack !== 0) kinds.push({ slack, count: 1, least: value, greatest: value });
  }
  const total = kinds.reduce((sum, { slack, count }) => sum + BigInt(slack) * BigInt(count), 0n);
  return { kinds, need: Math.ceil(capacity / step), total, distortion: moved / capacity };
}

function commonDivisor(one: number, other: number): number {
  return other === 0 ? one : commonDivisor(other, one % other);
}
