import { nextSmallerSubset } from '../../search/bits.js';
import { type Job, Load, type Members } from './load.js';
import { isSliver, packComponent } from './packComponent.js';

/** The most substances for which every partition is looked at. */
export const EXACT_COMPONENTS_LIMIT = 12;

/** The cost of a container, which outweighs all the slivers and splits that a plan can have. */
const CONTAINER_COST = 2 ** 16;
/** A sliver outweighs all the light substances that can be split. */
const SLIVER_COST = 16;
/** Longer components are not poured just to count their slivers. */
const MAX_TRIAL_CONTAINERS = 40;

/**
 * The most components that fit the containers and, among those, the ones with the fewest slivers and
 * split light substances. They must fit as some components. O(n · 3^n). A set is a mask of `substances`.
 */
export function exactComponents(job: Job, substances: Members): number[][] {
  const membersOf = (set: number): number[] => substances.filter((_, bit) => set & (1 << bit));
  const all = (1 << substances.length) - 1;
  const costOf = Float64Array.from({ length: all + 1 }, (_, set) => cost(job, membersOf(set)));

  // For each count of components and each set: the least cost, and the component with its first member.
  const least = [costOf.map((_, set) => (set === 0 ? 0 : Infinity))];
  const firstComponent = [new Uint16Array(0)];
  for (let count = 1; count <= substances.length; count++) {
    const fewer = least[count - 1];
    const costs = costOf.map(() => Infinity);
    const components = new Uint16Array(all + 1);
    for (let set = 1; set <= all; set++) {
      // Every subset of the members but the first, from the largest down.
      const others = set & (set - 1);
      for (let rest = others; ; rest = nextSmallerSubset(rest, others)) {
        const total = fewer[rest] + costOf[set ^ rest];
        if (total < costs[set]) {
          costs[set] = total;
          components[set] = set ^ rest;
        }
        if (rest === 0) break;
      }
    }
    least.push(costs);
    firstComponent.push(components);
  }

  const components: number[][] = [];
  let count = least.findLastIndex((costs) => costs[all] < (job.containers + 1) * CONTAINER_COST);
  for (let set = all; set > 0; count--) {
    const component = firstComponent[count][set];
    components.push(membersOf(component));
    set ^= component;
  }
  return components;
}

function cost(job: Job, members: Members): number {
  const { amounts, capacity, classOf } = job;
  const { containers } = new Load(job).addAll(members);
  if (members.length === 0 || members.some((member) => classOf[member] !== classOf[members[0]])) {
    return Infinity;
  }
  if (containers > MAX_TRIAL_CONTAINERS) return containers * CONTAINER_COST;
  const poured = packComponent(job, members, containers);
  const slivers = poured.amounts.filter((_, slot) => isSliver(job, poured, slot)).length;
  const splitLights = members.some((member) => amounts[member] > capacity)
    ? 0
    : Math.max(members.length - 2, 0);
  return containers * CONTAINER_COST + SLIVER_COST * slivers + splitLights;
}
