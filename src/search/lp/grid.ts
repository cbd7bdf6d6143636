// The slacks as the LP sees them: whole steps of a grid. docs/algorithm.md shows why a bound on any
// grid is a bound on the true slacks.
import { divideDown, divideUp, sumOf } from '../../core/exactSum.js';
import { firstAtLeast } from '../slacks.js';

/**
 * A slack between two points counts for a share of each, by linear interpolation. To stay whole
 * numbers, `counts` and `total` are multiplied by `capacity`.
 */
export interface SlackGrid {
  /** The steps of slack that a group needs. */
  readonly need: number;
  /** The slack that `need` steps stand for. */
  readonly capacity: bigint;
  /** The slacks, in steps, that some substance counts for. They rise. */
  readonly points: Int32Array;
  readonly counts: readonly bigint[];
  /** The slack of all the substances, in steps. */
  readonly total: bigint;
  /** Whether every slack lies on a point. */
  readonly isExact: boolean;
}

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

/** The finest grid for sorted slacks that has at most `maxPoints` points and is quick to price. */
export function finestGrid(slacks: Float64Array, capacity: number, maxPoints: number): SlackGrid {
  // Every sum of slacks is a multiple of their divisor, so the capacity may be rounded up to one.
  const divisor = BigInt(commonDivisor(slacks));
  const exactNeed = divideUp(BigInt(capacity), divisor);
  const depth = Math.min(Math.max(-slacks[0] / capacity, 1), MAX_DEPTH);
  const passes = slacks[0] < 0 ? depth * PASSES_WITH_HEAVIES : 1;

  for (const need of [Number(exactNeed), ...NEEDS.filter((coarser) => coarser < exactNeed)]) {
    const affordable = (PIVOTS_PER_PRICING * maxPoints ** 2) / (passes * need);
    const grid =
      need <= MAX_NEED &&
      interpolate(slacks, exactNeed * divisor, need, Math.min(maxPoints, affordable));
    if (grid) return { ...grid, isExact: need === Number(exactNeed) };
  }
  const need = Math.min(COARSEST_NEED, Number(exactNeed));
  return {
    ...interpolate(slacks, exactNeed * divisor, need)!,
    isExact: need === Number(exactNeed),
  };
}

/** O(n) and a BigInt step for each point. Undefined as soon as there are over `maxPoints`. */
export function interpolate(
  slacks: Float64Array,
  capacity: bigint,
  need: number,
  maxPoints = Infinity,
): Omit<SlackGrid, 'isExact'> | undefined {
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
