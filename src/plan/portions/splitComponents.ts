import { Xorshift } from '../../search/xorshift.js';
import { type Job, Load, type Members, roomLeftBy } from './load.js';
import { Parts } from './componentPartition.js';

const STEPS = 150_000;
const MAX_WALKED = 50_000;
/** A draft has up to this many members before the one that completes it. */
const MAX_DRAFT = 3;
/** Substances just past the best fit are tried too, so that the walk does not circle. */
const NEAR_FITS = 3;

/**
 * Cuts parts into more, until there are only `leastPortions` or a fixed amount of work is done.
 * A part can go when it wastes little of its last container. O(n log n).
 */
export function cutParts(
  job: Job,
  substances: Members,
  start: readonly Members[],
  leastPortions: number,
): Members[] {
  const rooms = job.amounts.map((amount) => roomLeftBy(amount, job.capacity));
  if (substances.length <= MAX_WALKED) {
    const sorted = substances.toSorted(
      (a, b) => job.classOf[a] - job.classOf[b] || rooms[a] - rooms[b],
    );
    const parts = cutGreedily(job, start, sorted, rooms);
    walk(job, parts, sorted, rooms, leastPortions);
    return parts.list();
  }
  // The walk would barely touch so long a list. Without it, a part in one container stays as it is.
  const load = new Load(job);
  const isDone = start.map((members) => load.clear().addAll(members).containers === 1);
  const [done, open] = [true, false].map((wanted) =>
    start.filter((_, part) => isDone[part] === wanted),
  );
  const parts = cutGreedily(
    { ...job, containers: job.containers - done.length },
    open,
    substances,
    rooms,
  );
  return [...parts.list(), ...done];
}

/** Cuts off pairs, and then single substances in the order of `singles`. */
function cutGreedily(
  job: Job,
  start: readonly Members[],
  singles: Members,
  rooms: Float64Array,
): Parts {
  const parts = new Parts(job, start);
  for (const members of start) {
    if (members.length > 3) {
      cutPairs(
        job,
        parts,
        members.toSorted((a, b) => rooms[a] - rooms[b]),
        rooms,
      );
    }
  }
  for (const substance of singles) if (parts.partOf[substance]) parts.tryCut([substance]);
  return parts;
}

/** Each step drafts members of a part and completes them with the best fit, from any part. */
function walk(
  job: Job,
  parts: Parts,
  sorted: Members,
  rooms: Float64Array,
  leastPortions: number,
): void {
  /** The first place in `sorted` from which the substances of a class have `room` or more. */
  const firstWith = (inClass: number, room: number): number => {
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((job.classOf[sorted[middle]] - inClass || rooms[sorted[middle]] - room) < 0) {
        low = middle + 1;
      } else high = middle;
    }
    return low;
  };

  const random = new Xorshift();
  const load = new Load(job);
  for (
    let step = Math.min(STEPS, 1000 * sorted.length);
    step > 0 && parts.portions > leastPortions;
    step--
  ) {
    const draft = [sorted[random.between(0, sorted.length)]];
    const [part, inClass] = [parts.partOf[draft[0]], job.classOf[draft[0]]];
    for (let more = random.between(0, MAX_DRAFT); more > 0; more--) {
      const member = part.members[random.between(0, part.members.length)];
      if (!draft.includes(member)) draft.push(member);
    }
    if (parts.tryCut(draft)) continue;

    const bestFit = firstWith(inClass, job.capacity - load.clear().addAll(draft).room);
    if (bestFit === sorted.length) continue;
    const fitsEnd = firstWith(inClass, rooms[sorted[bestFit]] + 1) + random.between(0, NEAR_FITS);
    const last = sorted[random.between(bestFit, fitsEnd)];
    if (job.classOf[last] !== inClass || draft.includes(last)) continue;
    draft.push(last);
    if (parts.partOf[last] === part) parts.tryCut(draft);
    else parts.tryTrade(draft, part, parts.partOf[last]);
  }
}

/** Cuts off the pairs that save a container and waste no more than their share of the room. */
function cutPairs(
  { capacity, amounts }: Job,
  parts: Parts,
  byRoom: Members,
  rooms: Float64Array,
): void {
  // This may round, but it only steers.
  const share =
    2 *
    (parts.partOf[byRoom[0]].load.room / byRoom.length + (parts.spare * capacity) / amounts.length);
  for (let small = 0, large = byRoom.length - 1; small < large;) {
    const waste = rooms[byRoom[small]] - (capacity - rooms[byRoom[large]]);
    if (waste < 0) small++;
    else if (waste <= share && parts.tryCut([byRoom[small], byRoom[large]])) {
      [small, large] = [small + 1, large - 1];
    } else large--;
  }
}
