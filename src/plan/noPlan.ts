// Why there is no plan, and what would do.
import { divideUp } from '../core/exactSum.js';
import { impossible } from '../core/impossible.js';
import { volumeDecides, type Weighed } from '../core/volume.js';
import { counted } from '../messages/counted.js';
import { describeCount, describeImpossible, describeUndecided } from '../messages/explain.js';
import type { Wording } from '../messages/wording.js';
import { type Scale, showAmount } from '../quantity/decimal.js';
import type { Progress } from '../search/options.js';
import type { CapacityRange } from './capacitySearch.js';

/** Why there is no plan, and what would do, in one line. */
export interface NoPlan {
  readonly status: 'impossible' | 'undecided';
  readonly message: string;
}

/** The same, before it is known who says it. */
export interface UnwordedNoPlan extends Pick<NoPlan, 'status'> {
  readonly wording: Wording;
  /** Either of these gives a plan in place of the user's own. The capacity is in whole units. */
  readonly wouldDo: { readonly containers: number; readonly capacity?: number };
  readonly scale: Scale;
}

/** What the user has asked for. */
export interface Question {
  readonly containers: number;
  readonly scale: Scale;
  /** What keeps some substances from sharing, if anything does: "the classes kept apart". */
  readonly restriction?: string;
}

export function describeRestriction(keepsApart: boolean, keptAlone: number): string | undefined {
  const alone = `${counted(keptAlone, 'substance')} kept alone`;
  if (!keepsApart) return keptAlone > 0 ? alone : undefined;
  return keptAlone > 0 ? `the classes kept apart and ${alone}` : 'the classes kept apart';
}

/** No capacity can do, since `fewest` containers are needed however large they are. */
export function fitsAtNoCapacity(
  { containers, scale, restriction }: Question,
  fewest: number,
): UnwordedNoPlan {
  const rules = `two portions to a container${restriction ? `, and ${restriction}` : ''}`;
  const needed = `at least ${fewest} ${fewest === 1 ? 'is' : 'are'} needed`;
  const message =
    `does not fit in ${counted(containers, 'container')} of any capacity: ` +
    `with ${rules}, ${needed}; ${counted(fewest, 'container')} would do`;
  return { status: 'impossible', wording: () => message, wouldDo: { containers: fewest }, scale };
}

/** The search has proven that the containers are too few. `capacities` is for as many, but larger. */
export function doesNotFit(
  { containers, scale, restriction }: Question,
  instance: Weighed,
  { best, lowerBound }: Progress,
  capacities: CapacityRange | undefined,
): UnwordedNoPlan {
  const show = (units: number | bigint): string => showAmount(units, scale);
  const proof = impossible(instance, containers, BigInt(lowerBound));
  const why =
    restriction && proof.reason !== 'volume'
      ? `the total fits, but with ${restriction} at least ${lowerBound} are needed`
      : describeImpossible(proof, show);
  const byVolume = divideUp(instance.total, instance.capacity);
  const count =
    !restriction && volumeDecides(instance, byVolume)
      ? counted(byVolume, 'container')
      : describeCount(best, lowerBound);
  const capacity = capacities ? ` or ${describeCapacity(capacities, scale)}` : '';
  const given = `${counted(containers, 'container')} of capacity ${show(instance.capacity)}`;
  return {
    status: 'impossible',
    wording: () => `does not fit in ${given}: ${why}; ${count}${capacity} would do`,
    wouldDo: { containers: best, capacity: capacities?.best },
    scale,
  };
}

/** The search has found neither a plan nor a proof that there is none. */
export function undecided({ containers, scale }: Question, progress: Progress): UnwordedNoPlan {
  const { best, lowerBound } = progress;
  const wording: Wording = (named) =>
    `${describeUndecided(containers, { best, lowerBound }, named)}; ` +
    `for the best plan found, set ${named('containers')} to ${best}`;
  return { status: 'undecided', wording, wouldDo: { containers: best }, scale };
}

function describeCapacity({ best, lowerBound }: CapacityRange, scale: Scale): string {
  const bound = lowerBound < best ? ` (at least ${showAmount(lowerBound, scale)} is needed)` : '';
  return `a capacity of ${showAmount(best, scale)}${bound}`;
}
