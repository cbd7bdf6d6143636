// The slacks as the LP sees them: whole steps of a grid. docs/algorithm.md shows why a bound on any
// grid is a bound on the true slacks.
import { divideDown, divideUp, sumOf } from '../../core/exactSum.js';
import { firstAtLeast } from '../slacks.js';

/**
 * A slack between two points counts for a share of each, by linear interpolation. To stay whole
 * numbers, `counts` and `total` are multiplied by `capacity`.
 */
interface Points {
  /** The steps of slack that a group needs. */
  readonly need: number;
  /** The slack that `need` steps stand for. */
  readonly capacity: bigint;
  /** The slacks, in steps, that some substance counts for. They rise. */
  readonly points: Int32Array;
  readonly counts: readonly bigint[];
  /** The slack of all the substances, in steps. */
  readonly total: bigint;
  /** The slack that each point stands for. It may round, but it proves nothing. */
  readonly slacks: Float64Array;
}

/** The LP on it bounds the true number of groups. On an exact one, every slack lies on a point. */
export interface ProvingGrid extends Points {
  readonly kind: 'exact' | 'interpolated';
}

/** It has lost some true groups, so the LP on it may guide a dive, but proves nothing. */
interface GuidingGrid extends Points {
  readonly kind: 'rounded down';
}

export type SlackGrid = ProvingGrid | GuidingGrid;

/** In capacities. Slack below minus this much is cut into pieces, to bound the pricing's range. */
export const MAX_DEPTH = 16;
/** From fine to coarse. Halves and thirds of the capacity lie on points of each. */
const NEEDS = [7680, 3840, 1920, 960, 720, 480, 360, 240, 180, 120, 84, 60, 36, 24, 12];
const COARSEST_NEED = 6;
/** The pricing has an entry for each step of its range. */
const MAX_NEED = 2 ** 17;
/** The pricing may cost as much as this many pivots. With heavy substances it takes more passes. */
const PIVOTS_PER_PRICING = 100;
const PASSES_WITH_HEAVIES = 2;
/** Rounding down loses half a step of each slack, and so about a 32nd of a group in all. */
const STEPS_PER_SUBSTANCE = 16;
const LEAST_DIVE_NEED = 2 ** 11;
const MAX_DIVE_NEED = 2 ** 15;

/** The finest grid for sorted slacks that has at most `maxPoints` points and is quick to price. */
export function finestGrid(slacks: Float64Array, capacity: number, maxPoints: number): ProvingGrid {
  // Every sum of slacks is a multiple of their divisor, so the capacity may be rounded up to one.
  const divisor = BigInt(commonDivisor(slacks));
  const exactNeed = divideUp(BigInt(capacity), divisor);
  const depth = Math.min(Math.max(-slacks[0] / capacity, 1), MAX_DEPTH);
  const passes = slacks[0] < 0 ? depth * PASSES_WITH_HEAVIES : 1;
  const kindOf = (need: number): ProvingGrid['kind'] =>
    need === Number(exactNeed) ? 'exact' : 'interpolated';

  for (const need of [Number(exactNeed), ...NEEDS.filter((coarser) => coarser < exactNeed)]) {
    const affordable = (PIVOTS_PER_PRICING * maxPoints ** 2) / (passes * need);
    const grid =
      need <= MAX_NEED &&
      interpolate(slacks, exactNeed * divisor, need, Math.min(maxPoints, affordable));
    if (grid) return { ...grid, kind: kindOf(need) };
  }
  const need = Math.min(COARSEST_NEED, Number(exactNeed));
  return {
    ...interpolate(slacks, exactNeed * divisor, need)!,
    kind: kindOf(need),
  };
}

/**
 * A grid to dive on, which need prove nothing. Interpolation blurs sizes, and doubles the rows, so few
 * distinct slacks each keep a point of their own, and are rounded down if the capacity is large.
 */
export function gridForDive(slacks: Float64Array, capacity: number, maxPoints: number): SlackGrid {
  const finest = finestGrid(slacks, capacity, maxPoints);
  const need = Math.min(
    Math.max(STEPS_PER_SUBSTANCE * slacks.length, LEAST_DIVE_NEED),
    MAX_DIVE_NEED,
  );
  if (finest.kind === 'exact' && finest.need <= 4 * need) return finest;
  // With heavy substances, a fine grid takes the pricing too many passes.
  if (slacks[0] < 0 || need < 4 * slacks.length) return finest;
  return roundDown(slacks, capacity, Math.min(need, capacity), maxPoints) ?? finest;
}

/** Every pattern on it is a true group. Undefined as soon as there are over `maxPoints`. */
function roundDown(
  slacks: Float64Array,
  capacity: number,
  need: number,
  maxPoints: number,
): GuidingGrid | undefined {
  const rows: { point: number; slack: number; count: number }[] = [];
  for (let rank = 0; rank < slacks.length;) {
    const slack = slacks[rank];
    const point = Number(divideDown(BigInt(slack) * BigInt(need), BigInt(capacity)));
    if (point !== rows.at(-1)?.point) rows.push({ point, slack, count: 0 });
    if (rows.length > maxPoints) return undefined;
    const end = firstAtLeast(slacks, slack + 1);
    rows.at(-1)!.count += end - rank;
    rank = end;
  }
  return {
    kind: 'rounded down',
    need,
    capacity: BigInt(capacity),
    points: Int32Array.from(rows, ({ point }) => point),
    slacks: Float64Array.from(rows, ({ slack }) => slack),
    counts: rows.map(({ count }) => BigInt(count) * BigInt(capacity)),
    total: sumOf(slacks) * BigInt(need),
  };
}

/** O(n) and a BigInt step for each point. Undefined as soon as there are over `maxPoints`. */
export function interpolate(
  slacks: Float64Array,
  capacity: bigint,
  need: number,
  maxPoints = Infinity,
): Points | undefined {
  const steps = BigInt(need);
  const counts = new Map<number, bigint>();
  let total = 0n;
  const addShare = (point: number, share: bigint): void => {
    if (share > 0n) counts.set(point, (counts.get(point) ?? 0n) + share);
  };
  /** Adds `count` slacks from `point` up to the next point, which add up to `sum`. */
  const add = (point: bigint, count: bigint, sum: bigint): void => {
    const upperShare = sum * steps - point * capacity * count;
    addShare(Number(point), count * capacity - upperShare);
    addShare(Number(point) + 1, upperShare);
    total += sum * steps;
  };

  const piece = -BigInt(MAX_DEPTH) * capacity;
  const pointOfPieces = -BigInt(MAX_DEPTH) * steps;
  for (let rank = 0; rank < slacks.length && counts.size <= maxPoints;) {
    const slack = BigInt(slacks[rank]);
    const pieces = slack < 0n ? slack / piece : 0n;
    const cutOff = pieces * piece;
    const point = divideDown((slack - cutOff) * steps, capacity);

    // The slacks from this one up to the next point are added at once.
    const leastAtNextPoint = divideUp((point + 1n) * capacity, steps) + cutOff;
    // If it rounds as a double, it is past every slack, and stays so.
    const end = firstAtLeast(slacks, Number(leastAtNextPoint));
    const count = BigInt(end - rank);
    add(point, count, sumOf(slacks.subarray(rank, end)) - count * cutOff);
    add(pointOfPieces, count * pieces, count * cutOff);
    rank = end;
  }
  if (counts.size > maxPoints) return undefined;
  const points = Int32Array.from(counts.keys()).sort();
  return {
    need,
    capacity,
    points,
    slacks: Float64Array.from(points, (point) => (point * Number(capacity)) / need),
    counts: Array.from(points, (point) => counts.get(point)!),
    total,
  };
}

/** Some slack is above 0, so this is too. */
function commonDivisor(slacks: Float64Array): number {
  let divisor = 0;
  for (let rank = 0; rank < slacks.length && divisor !== 1; rank++) {
    for (let other = Math.abs(slacks[rank]); other !== 0;) {
      const remainder = divisor % other;
      divisor = other;
      other = remainder;
    }
  }
  return divisor;
}
