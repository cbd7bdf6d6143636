import type { FlatInstance } from '../../core/instance.js';
import type { Members } from './load.js';

/** A piece of a split substance that is under this share of a container is a nuisance to pour. */
const SLIVER_SHARE = 0.1;
/** A sliver is fattened from a piece of its substance this many slots away at most. */
const NEARBY = 4;

/** Containers in flat form, as in a packing. */
export interface Poured {
  readonly substances: number[];
  readonly amounts: number[];
}

/**
 * Pours a component into the containers that its load needs, so that each substance's portions are in
 * neighbouring ones. It keeps the sweep's invariant, but knows the whole component, and so splits a
 * light substance only if all are light. O(s log s + containers).
 */
export function packComponent(
  instance: FlatInstance,
  members: Members,
  containers: number,
): Poured {
  const { capacity, amounts } = instance;
  const comesFirst = (a: number, b: number): number => amounts[a] - amounts[b] || a - b;
  if (containers === 1) {
    const [first, second] =
      members.length > 1 && comesFirst(members[1], members[0]) < 0 ? members.toReversed() : members;
    return { substances: [first, second ?? 0], amounts: [amounts[first], amounts[second] ?? 0] };
  }
  // The smallest comes last, to be taken first: it leaves the most room for a top-up.
  const lights = members
    .filter((member) => amounts[member] <= capacity)
    .sort(comesFirst)
    .reverse();
  const heavies = members.filter((member) => amounts[member] > capacity).sort((a, b) => a - b);
  const poured: Poured = { substances: [], amounts: [] };
  /**
   * Fills a container with a first portion and up to `most` of another substance. Returns how much.
   */
  const fill = (first: number, amount: number, second = 0, most = 0): number => {
    const topUp = Math.min(capacity - amount, most);
    poured.substances.push(first, second);
    poured.amounts.push(amount, topUp);
    return topUp;
  };

  let spare = containers - members.length;
  let held = 0;
  let left = 0;
  for (const heavy of heavies) {
    left = amounts[heavy] - (left > 0 ? fill(held, left, heavy, amounts[heavy]) : 0);
    held = heavy;
    // Each but the last leaves a remainder, which opens the first container of the next.
    const remainder = heavy === heavies.at(-1) ? 0 : capacity;
    if (remainder === 0) spare++;
    for (; spare > 0 && left > remainder; spare--) {
      fill(heavy, Math.min(left, capacity));
      left -= Math.min(left, capacity);
    }
    while (left > remainder) {
      const light = lights.pop()!;
      left -= fill(light, amounts[light], heavy, left);
    }
  }

  if (heavies.length === 0 && spare < 0) {
    // A chain. With the two smallest at its ends, the pieces between them are as large as can be.
    held = lights.pop()!;
    lights.unshift(lights.pop()!);
    for (left = amounts[held]; left > 0;) {
      const next = lights.pop()!;
      left = amounts[next] - fill(held, left, next, amounts[next]);
      held = next;
    }
  }
  for (const light of lights) fill(light, amounts[light]);
  fattenSlivers(instance, poured);
  return poured;
}

export function isSliver(
  { capacity, amounts }: FlatInstance,
  poured: Poured,
  slot: number,
): boolean {
  const amount = poured.amounts[slot];
  return (
    amount > 0 && amount < SLIVER_SHARE * capacity && amount < amounts[poured.substances[slot]]
  );
}

/**
 * Moves some of a larger piece of the same substance into each sliver, as far as its container has
 * room. It goes backwards, since each move frees room in an earlier container.
 */
function fattenSlivers(instance: FlatInstance, poured: Poured): void {
  const { substances, amounts } = poured;
  for (let slot = amounts.length - 1; slot >= 0; slot--) {
    if (!isSliver(instance, poured, slot)) continue;
    let largest = slot;
    for (let other = slot - NEARBY; other <= slot + NEARBY; other++) {
      if (substances[other] === substances[slot] && amounts[other] >= amounts[largest]) {
        largest = other;
      }
    }
    const room = instance.capacity - amounts[slot] - amounts[slot ^ 1];
    const moved = Math.min(room, Math.floor((amounts[largest] - amounts[slot]) / 2));
    amounts[largest] -= moved;
    amounts[slot] += moved;
  }
}
