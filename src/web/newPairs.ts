// Which pairs a plan has that the plan before it did not, so that only they need checking.
import type { ShownContainer } from './calls.js';

/** The numbers of the containers whose two substances did not share a container before. */
export function findNewPairs(
  containers: readonly ShownContainer[],
  before: readonly ShownContainer[],
): Set<number> {
  const known = new Set(before.map(pairIn));
  const fresh = containers.filter(
    (container) => container.portions.length > 1 && !known.has(pairIn(container)),
  );
  return new Set(fresh.map(({ number }) => number));
}

export function countPairs(
  containers: readonly ShownContainer[],
  numbers: ReadonlySet<number>,
): number {
  return new Set(containers.filter(({ number }) => numbers.has(number)).map(pairIn)).size;
}

/** A plan may number namesakes anew, so a substance is known by its row and the list's name for it. */
function pairIn({ portions }: ShownContainer): string {
  return JSON.stringify(portions.map(({ origin }) => `${origin?.row} ${origin?.name}`).sort());
}
