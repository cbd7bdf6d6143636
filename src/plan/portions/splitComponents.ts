import type { Budget } from '../../search/budget.js';
import { Xorshift } from '../../search/xorshift.js';
import { type Job, Load, type Members, roomLeftBy } from './load.js';
import { ComponentPartition } from './componentPartition.js';

const STEPS = 150_000;
/** The search for containers may use up the time limit, and the portions then get this on top. */
const GRACE_MS = 150;
/** A longer list would be barely touched by the local search, so it goes without. */
const MAX_SEARCHED = 50_000;
/** A draft has up to this many members before the one that completes it. */
const MAX_DRAFT = 3;
/** Substances just past the best fit are tried too, so that the search does not circle. */
const NEAR_FITS = 3;

/**
 * Cuts components into more, until there are only `leastPortions` or a fixed amount of work is done.
 * A component can go when it wastes little of its last container. O(n log n).
 */
export function splitComponents(
  job: Job,
  substances: Members,
  start: readonly Members[],
  leastPortions: number,
  budget: Budget,
): Members[] {
  const rooms = job.amounts.map((amount) => roomLeftBy(amount, job.capacity));
  if (substances.length <= MAX_SEARCHED) {
    const sorted = substances.toSorted(
      (a, b) => job.classOf[a] - job.classOf[b] || rooms[a] - rooms[b],
    );
    const components = cutGreedily(job, start, sorted, rooms);
    searchLocally(job, components, sorted, rooms, leastPortions, budget);
    return components.list();
  }
  // With no local search, a component in one container stays as it is.
  const load = new Load(job);
  const isDone = start.map((members) => load.clear().addAll(members).containers === 1);
  const done = start.filter((_, index) => isDone[index]);
  const open = start.filter((_, index) => !isDone[index]);
  const components = cutGreedily(
    { ...job, containers: job.containers - done.length },
    open,
    substances,
    rooms,
  );
  return [...components.list(), ...done];
}

/** Cuts off pairs, and then single substances in the order of `singles`. */
function cutGreedily(
  job: Job,
  start: readonly Members[],
  singles: Members,
  rooms: Float64Array,
): ComponentPartition {
  const components = new ComponentPartition(job, start);
  for (const members of start) {
    if (members.length > 3) {
      cutPairs(
        job,
        components,
        members.toSorted((a, b) => rooms[a] - rooms[b]),
        rooms,
      );
    }
  }
  for (const substance of singles) {
    if (components.componentOf[substance]) components.tryCut([substance]);
  }
  return components;
}

/** Each step drafts members of a component and completes them with the best fit, from any component. */
function searchLocally(
  job: Job,
  components: ComponentPartition,
  sorted: Members,
  rooms: Float64Array,
  leastPortions: number,
  budget: Budget,
): void {
  /** The first place in `sorted` from which the substances of a class have `room` or more. */
  const firstWith = (inClass: number, room: number): number => {
    let low = 0;
    let high = sorted.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      const order = job.classOf[sorted[middle]] - inClass || rooms[sorted[middle]] - room;
      if (order < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  };

  const random = new Xorshift();
  const load = new Load(job);
  const steps = Math.min(STEPS, 1000 * sorted.length);
  for (let step = steps; step > 0 && components.portions > leastPortions; step--) {
    if (step % 1000 === 0 && budget.isLate(GRACE_MS)) return;
    const draft = [sorted[random.between(0, sorted.length)]];
    const component = components.componentOf[draft[0]];
    const inClass = job.classOf[draft[0]];
    for (let more = random.between(0, MAX_DRAFT); more > 0; more--) {
      const member = component.members[random.between(0, component.members.length)];
      if (!draft.includes(member)) draft.push(member);
    }
    if (components.tryCut(draft)) continue;

    const bestFit = firstWith(inClass, job.capacity - load.clear().addAll(draft).room);
    if (bestFit === sorted.length) continue;
    const fitsEnd = firstWith(inClass, rooms[sorted[bestFit]] + 1) + random.between(0, NEAR_FITS);
    const last = sorted[random.between(bestFit, fitsEnd)];
    if (job.classOf[last] !== inClass || draft.includes(last)) continue;
    draft.push(last);
    if (components.componentOf[last] === component) components.tryCut(draft);
    else components.tryTrade(draft, component, components.componentOf[last]);
  }
}

/** Cuts off the pairs that save a container and waste no more than their share of the room. */
function cutPairs(
  { capacity, amounts }: Job,
  components: ComponentPartition,
  byRoom: Members,
  rooms: Float64Array,
): void {
  // This may round, but it only steers.
  const share =
    2 *
    (components.componentOf[byRoom[0]].load.room / byRoom.length +
      (components.spare * capacity) / amounts.length);
  for (let small = 0, large = byRoom.length - 1; small < large;) {
    const waste = rooms[byRoom[small]] - (capacity - rooms[byRoom[large]]);
    if (waste < 0) small++;
    else if (waste <= share && components.tryCut([byRoom[small], byRoom[large]])) {
      small++;
      large--;
    } else large--;
  }
}
