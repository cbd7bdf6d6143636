import type { Progress } from '../search/options.js';
import type { Impossible } from '../core/impossible.js';
import { counted } from './counted.js';
import { flagOf } from './wording.js';

/** "40 containers (the fewest possible)" or "41 containers (at least 40 are needed)". */
export function describeCount(containers: number, lowerBound: number): string {
  const proof =
    containers === lowerBound ? 'the fewest possible' : `at least ${lowerBound} are needed`;
  return `${counted(containers, 'container')} (${proof})`;
}

/** Why there is no packing. `show` writes an amount. */
export function describeImpossible(
  { reason, total, room, shortfall, lowerBound }: Impossible,
  show: (amount: bigint) => string = String,
): string {
  return reason === 'volume'
    ? `the total of ${show(total)} is ${show(shortfall)} over the room of ${show(room)}`
    : `the total fits, but with two portions to a container at least ${lowerBound} are needed`;
}

/** What is known about a count of containers that the search could not settle. */
export function describeUndecided(
  containers: number,
  { best, lowerBound }: Progress,
  named = flagOf,
): string {
  return (
    `undecided: found neither a packing into ${counted(containers, 'container')} nor a proof ` +
    `that there is none; the best found is ${best}, and at least ${lowerBound} are needed; a longer ${named('timeLimit')} may settle it`
  );
}

export function describeProgress({ best, lowerBound, capacityRange }: Progress): string {
  if (capacityRange) {
    return `a capacity of ${capacityRange.best} so far, at least ${capacityRange.lowerBound} is needed`;
  }
  return `${counted(best, 'container')} so far, at least ${lowerBound} are needed`;
}
