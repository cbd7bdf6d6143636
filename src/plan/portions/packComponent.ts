import type { FlatInstance } from '../../core/instance.js';
import type { Members } from './load.js';

/** A piece of a split substance that is under this share of a container is a nuisance to pour. */
const SLIVER_SHARE = 0.1;
/** A sliver is fattened from a piece of its substance this many slots away at most. */
const NEARBY = 4;

/** Containers in flat form, as in a packing. */
export class Poured {
  readonly substances: number[] = [];
  readonly amounts: number[] = [];

  constructor(private readonly capacity: number) {}

  /** Adds a container with a first portion, topped up with at most `most`. Returns the top-up. */
  fill(first: number, amount: number, second = 0, most = 0): number {
    const topUp = Math.min(this.capacity - amount, most);
    this.substances.push(first, second);
    this.amounts.push(amount, topUp);
    return topUp;
  }
}

/**
 * Pours a component into the containers that its load needs, so that each substance's portions are in
 * neighbouring ones. O(s log s + containers).
 *
 * It is a sweep like that of core/sweep.ts, but it knows the whole component, and so splits a light
 * substance only if all are light. Both keep the same invariant: what is left to pour fits the
 * containers that are left, and those are at most one fewer than the unfinished substances. It holds
 * because each container is filled to the brim, or else has only what the others can do without.
 */
export function packComponent(
  instance: FlatInstance,
  members: Members,
  containers: number,
): Poured {
  const { capacity, amounts } = instance;
  const rising = members.toSorted((a, b) => amounts[a] - amounts[b] || a - b);
  // Lights are taken from the end, so the smallest goes first: it leaves the most room for a top-up.
  const lights = rising.filter((member) => amounts[member] <= capacity).reverse();
  const heavies = members.filter((member) => amounts[member] > capacity).sort((a, b) => a - b);
  const spare = containers - members.length;

  const poured = new Poured(capacity);
  if (heavies.length > 0) pourHeavies(instance, heavies, lights, spare, poured);
  else if (spare < 0) pourChain(instance, lights, poured);
  for (const light of lights) poured.fill(light, amounts[light]);
  fattenSlivers(instance, poured);
  return poured;
}

/**
 * Pours each heavy substance into the spare containers, and then onto light substances, which it takes
 * out of `lights`. These cannot run out: with no spare container and no light substance left, the
 * heavy ones would be over the room that the invariant gives them.
 */
function pourHeavies(
  { capacity, amounts }: FlatInstance,
  heavies: Members,
  lights: number[],
  spare: number,
  poured: Poured,
): void {
  let left = 0;
  for (const [index, heavy] of heavies.entries()) {
    const remainder = left;
    left = amounts[heavy];
    if (remainder > 0) left -= poured.fill(heavies[index - 1], remainder, heavy, left);

    // Each but the last stops at a remainder of up to a container, which the next tops up. The last
    // is poured to the end, and so frees the container that its remainder would have opened.
    const isLast = index === heavies.length - 1;
    const mostKept = isLast ? 0 : capacity;
    if (isLast) spare++;
    for (; spare > 0 && left > mostKept; spare--) {
      const portion = Math.min(left, capacity);
      poured.fill(heavy, portion);
      left -= portion;
    }
    while (left > mostKept) {
      const light = lights.pop()!;
      left -= poured.fill(light, amounts[light], heavy, left);
    }
  }
}

/**
 * Saves one container among light substances, which it takes out of `lights`: each tops up the
 * remainder of the one before, until one goes in whole. The total fits, so one does.
 */
function pourChain({ amounts }: FlatInstance, lights: number[], poured: Poured): void {
  // With the two smallest at the ends, the pieces between them are as large as can be.
  let held = lights.pop()!;
  lights.unshift(lights.pop()!);
  let left = amounts[held];
  while (left > 0) {
    const next = lights.pop()!;
    const topUp = poured.fill(held, left, next, amounts[next]);
    held = next;
    left = amounts[next] - topUp;
  }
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
    const otherSlot = slot % 2 === 0 ? slot + 1 : slot - 1;
    const room = instance.capacity - amounts[slot] - amounts[otherSlot];
    const moved = Math.min(room, Math.floor((amounts[largest] - amounts[slot]) / 2));
    amounts[largest] -= moved;
    amounts[slot] += moved;
  }
}
