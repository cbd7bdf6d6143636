import { decide, findFewest, type SearchOptions } from '../core/fewest/search.js';
import { divideUp } from '../core/exactSum.js';
import type { Impossible } from '../core/impossible.js';
import { MAX_AMOUNT } from '../core/instance.js';
import { collect, type Packing } from '../core/packing.js';
import { volumeDecides, weigh, type Weighed } from '../core/volume.js';
import { describeCount, describeImpossible, describeUndecided } from '../words/explain.js';
import { InputError } from '../words/inputError.js';
import { counted } from '../words/counted.js';
import { type Scale, showAmount } from '../table/quantities/decimal.js';
import { MAX_PLAN_CONTAINERS } from './limits.js';
import type { Measured } from './measure.js';

/** A plan in compact form: a packing, and what it takes to put it in the user's terms. */
export interface NamedPacking extends Scale {
  readonly status: 'packed';
  readonly instance: Weighed;
  readonly nameOf: (substance: number) => string;
  /** The empty containers, if any, come last. */
  readonly packing: Packing;
  readonly used: number;
  /** The fewest containers that are known to do, and the fewest that could. */
  readonly best: number;
  readonly lowerBound: number;
  /** Whether the capacity was not given, but found. */
  readonly isLeastCapacity: boolean;
}

/** Why there is no plan, and what would do, in one line. */
export interface NoPlan {
  readonly status: 'impossible' | 'undecided';
  readonly message: string;
}

/** Packs into `containers` containers or, if that is undefined, into the fewest. */
export function packNamed(
  measured: Measured,
  nameOf: NamedPacking['nameOf'],
  containers: number | undefined,
  options: SearchOptions,
): NamedPacking | (NoPlan & { readonly proof?: Impossible }) {
  const { amounts, places, unit } = measured;
  const instance = weigh({
    amounts,
    capacity: measured.capacity ?? leastCapacity(measured, containers),
  });
  const needed = containers ?? divideUp(instance.total, instance.capacity);
  if (needed > MAX_PLAN_CONTAINERS) {
    const cure = containers === undefined ? '; are the capacity and the amounts in one unit?' : '';
    throw new InputError(
      `a plan of ${needed} containers is over the limit of ${MAX_PLAN_CONTAINERS}${cure}`,
    );
  }

  const outcome = containers === undefined ? undefined : decide(instance, containers, options);
  if (outcome?.status === 'impossible') {
    return {
      status: 'impossible',
      message: explain(outcome, containers!, instance, measured),
      proof: outcome,
    };
  }
  if (outcome?.status === 'undecided') {
    return { status: 'undecided', message: describeUndecided(containers!, outcome) };
  }

  // With a count given, this only tells whether fewer would do. Its packing is never made.
  const fewest = findFewest(instance, outcome ? {} : options);
  const packing = collect((outcome ?? fewest).batches, containers ?? fewest.containers);
  let used = packing.length;
  while (used > 0 && packing.amounts[2 * (used - 1)] === 0) used--;
  return {
    status: 'packed',
    instance,
    nameOf,
    packing,
    used,
    best: Math.min(fewest.containers, used),
    lowerBound: fewest.lowerBound,
    isLeastCapacity: measured.capacity === undefined,
    places,
    unit,
  };
}

function leastCapacity({ amounts }: Measured, containers: number | undefined): number {
  if (containers === undefined) {
    throw new InputError('give --capacity, or --containers to find the least capacity');
  }
  const instance = weigh({ amounts, capacity: 1 });
  if (instance.total === 0n) {
    throw new InputError('every amount is 0, so there is no least capacity; give --capacity');
  }
  if (containers === 0 || !volumeDecides(instance, containers)) {
    const least = Math.max(instance.present - 1, 1);
    throw new InputError(
      `the least capacity can be found only for ${least} or more containers; raise --containers, or give --capacity`,
    );
  }
  const capacity = divideUp(instance.total, containers);
  if (capacity > MAX_AMOUNT) {
    throw new InputError(
      `the least capacity cannot be held exactly: it is over ${MAX_AMOUNT} of the finest decimal place`,
    );
  }
  return Number(capacity);
}

function explain(proof: Impossible, containers: number, instance: Weighed, scale: Scale): string {
  const show = (units: number | bigint): string => showAmount(units, scale);
  const fewest = proof.leastContainers === undefined ? findFewest(instance) : undefined;
  const count = fewest
    ? describeCount(fewest.containers, fewest.lowerBound)
    : counted(proof.leastContainers!, 'container');
  const capacity =
    proof.leastCapacity === undefined ? '' : ` or a capacity of ${show(proof.leastCapacity)}`;
  const given = `${counted(containers, 'container')} of capacity ${show(instance.capacity)}`;
  return `does not fit in ${given}: ${describeImpossible(proof, show)}; ${count}${capacity} would do`;
}

/** How many substances are in more than one container. */
export function countSplit({ instance, packing }: NamedPacking): number {
  const isSplit = new Uint8Array(instance.amounts.length);
  packing.amounts.forEach((amount, slot) => {
    const substance = packing.substances[slot];
    if (amount > 0 && amount < instance.amounts[substance]) isSplit[substance] = 1;
  });
  return isSplit.reduce((sum, split) => sum + split, 0);
}

/** The sentences under a plan. */
export function summarise(named: NamedPacking): string[] {
  const { instance, packing, used, best, lowerBound } = named;
  const proof =
    used === lowerBound
      ? 'proven the fewest possible'
      : best < used
        ? `not the fewest: ${best} would do`
        : `not proven the fewest: at least ${lowerBound} are needed`;
  const [capacity, step] = [showAmount(instance.capacity, named), showAmount(1, named)];
  const empty = packing.length - used;
  const split = countSplit(named);
  return [
    `${counted(used, 'container')} used, ${proof}. Each holds ${capacity}.`,
    named.isLeastCapacity
      ? `That is the least capacity for ${counted(packing.length, 'container')}, in steps of ${step}.`
      : '',
    empty > 0
      ? `${empty} of the ${packing.length} containers ${empty === 1 ? 'stays' : 'stay'} empty.`
      : '',
    `${split} of ${counted(instance.amounts.length, 'substance')} ${split === 1 ? 'is' : 'are'} split.`,
  ].filter((sentence) => sentence !== '');
}
