import { divideUp } from '../exactSum.js';
import { impossible } from '../impossible.js';
import { MAX_COUNT } from '../instance.js';
import { decideByVolume, type Found, type Outcome } from '../outcome.js';
import { sweepWhole, volumeDecides, type Weighed } from '../volume.js';
import { mostGroups } from './bounds.js';
import { divideExactly, EXACT_LIMIT } from './exact.js';
import { groupGreedily } from './greedy.js';
import { Improver } from './improve.js';
import { packGroups } from './packGroups.js';
import { type Division, Slacks } from './slacks.js';

/** Where a search stands, in containers. */
export interface Progress {
  /** The fewest containers for which a packing has been found. */
  readonly best: number;
  /** No packing has fewer containers than this. */
  readonly lowerBound: number;
}

export interface SearchOptions {
  /** Search for this long. Without it, a fixed amount of work makes the result repeatable. */
  readonly timeLimitSeconds?: number;
  /** Called many times a second while the search goes on. */
  readonly onProgress?: (progress: Progress) => void;
}

/** The packing with the fewest containers that was found. */
interface FewestFound extends Found {
  readonly lowerBound: number;
}

/** The default budget, and how much of it is spent between looks at the clock. */
const WORK_BUDGET = 2_000_000;
const WORK_SLICE = 20_000;
/** Copying this many ranks costs about as much as one step of the walk. */
const RANKS_PER_WORK = 256;

/** Packs into exactly `containers` containers, or proves that it cannot be done, or is undecided. */
export function decide(
  instance: Weighed,
  containers: number,
  options: SearchOptions = {},
): Outcome {
  const byVolume = decideByVolume(instance, containers);
  if (byVolume) return byVolume;

  const slacks = new Slacks(instance);
  const isSettled = ({ best, lowerBound }: Progress): boolean =>
    best <= containers || lowerBound > containers;
  const { division, best, lowerBound } = search(slacks, isSettled, options);
  if (lowerBound > containers) return impossible(instance, containers, BigInt(lowerBound));
  if (best > containers) return { status: 'undecided', best, lowerBound };
  const batches = packGroups(instance, slacks, division, containers);
  return { status: 'packed', containers, batches };
}

/** Packs into as few containers as the search finds. Throws a RangeError past MAX_COUNT of them. */
export function findFewest(instance: Weighed, options: SearchOptions = {}): FewestFound {
  const byVolume = divideUp(instance.total, instance.capacity);
  if (byVolume > MAX_COUNT) {
    throw new RangeError(
      `the amounts need ${byVolume} containers, over the limit of ${MAX_COUNT}; raise the capacity`,
    );
  }
  if (volumeDecides(instance, byVolume)) {
    const containers = Number(byVolume);
    const batches = sweepWhole(instance, containers);
    return { status: 'packed', containers, batches, lowerBound: containers };
  }

  const slacks = new Slacks(instance);
  const isSettled = ({ best, lowerBound }: Progress): boolean => best === lowerBound;
  const { division, best, lowerBound } = search(slacks, isSettled, options);
  const batches = packGroups(instance, slacks, division, best);
  return { status: 'packed', containers: best, batches, lowerBound };
}

/** Looks for ever more groups until `isSettled` or out of budget. The steps do not depend on either. */
function search(
  slacks: Slacks,
  isSettled: (progress: Progress) => boolean,
  { timeLimitSeconds, onProgress }: SearchOptions,
): Progress & { division: Division } {
  const deadline = performance.now() + 1000 * (timeLimitSeconds ?? 0);
  const count = slacks.values.length;
  const grouping = groupGreedily(slacks);
  let division = grouping.toDivision();
  let lowerBound = count - mostGroups(slacks);
  const progress = (): Progress => ({ best: count - division.groups, lowerBound });

  if (count <= EXACT_LIMIT && !isSettled(progress())) {
    division = divideExactly(slacks);
    lowerBound = count - division.groups;
  }

  const improver = new Improver(grouping);
  const hasBudget = (): boolean =>
    timeLimitSeconds === undefined ? improver.work < WORK_BUDGET : performance.now() < deadline;
  while (!isSettled(progress()) && hasBudget()) {
    onProgress?.(progress());
    if (improver.seek(division.groups + 1, improver.work + WORK_SLICE)) {
      division = grouping.toDivision(division);
      improver.work += Math.floor(count / RANKS_PER_WORK);
    }
  }
  return { ...progress(), division };
}
