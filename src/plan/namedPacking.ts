import type { Progress } from '../search/options.js';
import type { Packing } from '../core/packing.js';
import type { Weighed } from '../core/volume.js';
import { type Scale, showAmount } from '../quantity/decimal.js';
import { counted } from '../messages/counted.js';
import type { Message } from '../messages/message.js';
import { listNames } from '../table/findings/lists.js';
import type { Difference } from './differences.js';
import type { Origins } from './rows/origins.js';
import { describeRows } from './rows/rowNumbers.js';

/** A plan in compact form: a packing, and what it takes to put it in the user's terms. */
export interface NamedPacking extends Scale, Progress, Tally {
  readonly status: 'packed';
  readonly instance: Weighed;
  readonly nameOf: (substance: number) => string;
  /** The judge's input has no table, and so no origins. */
  readonly origins?: Origins;
  /** The columns in which some pair differs. */
  readonly differences?: readonly Difference[];
  /** The class of each substance, if classes are kept apart. */
  readonly classNames?: readonly string[];
  /** The same for people: "Toxic: yes" in place of "yes". */
  readonly classCaptions?: readonly string[];
  /** The substances that were to share with nothing, in the table's order. */
  readonly keptAlone?: ReadonlySet<number>;
  /** The empty containers, if any, come last. */
  readonly packing: Packing;
  /** No plan with these containers has fewer portions than this. */
  readonly leastPortions: number;
  /** If the capacity was not given, but found: no smaller capacity than this fits. */
  readonly capacityLowerBound?: number;
}

interface Tally {
  /** The containers that are not empty. */
  readonly used: number;
  readonly portions: number;
  /** The substances that are in more than one container. */
  readonly split: number;
}

/** The slots of a container's portions. */
export function slotsOf({ packing }: NamedPacking, container: number): number[] {
  return [2 * container, 2 * container + 1].filter((slot) => packing.amounts[slot] > 0);
}

/** The room that a container's portions leave. */
export function freeRoomOf({ instance, packing }: NamedPacking, container: number): number {
  return instance.capacity - packing.amounts[2 * container] - packing.amounts[2 * container + 1];
}

/** The number, from 1, of the container that has a slot. */
export function containerAt(slot: number): number {
  return Math.floor(slot / 2) + 1;
}

export function tally({ amounts }: Weighed, packing: Packing): Tally {
  const isSplit = new Uint8Array(amounts.length);
  let used = 0;
  let portions = 0;
  packing.amounts.forEach((amount, slot) => {
    if (amount === 0) return;
    portions++;
    used = (slot >> 1) + 1;
    if (amount < amounts[packing.substances[slot]]) isSplit[packing.substances[slot]] = 1;
  });
  return { used, portions, split: isSplit.reduce((sum, split) => sum + split, 0) };
}

/** The sentences under a plan. */
export function summaryOfPlan(named: NamedPacking): string[] {
  const { packing, used } = named;
  const empty = packing.length - used;
  return [
    ...headOfSummary(named),
    describeCombined(named),
    describeKeptAlone(named),
    empty > 0
      ? `${empty} of the ${packing.length} containers ${empty === 1 ? 'stays' : 'stay'} empty.`
      : '',
    describeSplit(named),
    describePortions(named),
  ].filter((sentence) => sentence !== '');
}

/** The summary's first sentences: how many containers, how large, and what is proven of that. */
export function headOfSummary(named: NamedPacking): string[] {
  const capacity = showAmount(named.instance.capacity, named);
  return [
    `${counted(named.used, 'container')} used, ${describeProof(named)}. Each holds ${capacity}.`,
    describeLeastCapacity(named),
  ].filter((sentence) => sentence !== '');
}

function describeLeastCapacity(named: NamedPacking): string {
  const { instance, packing, capacityLowerBound } = named;
  if (capacityLowerBound === undefined) return '';
  const show = (units: number): string => showAmount(units, named);
  const least = `the least capacity for ${counted(packing.length, 'container')}`;
  const steps = `in steps of ${show(1)}`;
  if (capacityLowerBound === instance.capacity) return `That is ${least}, ${steps}.`;
  const range = `between ${show(capacityLowerBound)} and ${show(instance.capacity)}`;
  return `That is not proven ${least}, which lies ${range}, ${steps}.`;
}

function describeSplit({ split, instance }: NamedPacking): string {
  const { length } = instance.amounts;
  if (split === 0) return 'No substance is split.';
  if (split === length) return 'Every substance is split.';
  return `${split} of ${length} substances ${split === 1 ? 'is' : 'are'} split.`;
}

function describePortions({ portions, leastPortions, packing }: NamedPacking): string {
  const count = `${counted(portions, 'portion')} to pour`;
  if (portions !== leastPortions) return `${count}.`;
  return `${count}, the fewest possible with ${counted(packing.length, 'container')}.`;
}

function describeCombined({ origins }: NamedPacking): string {
  const sets = origins?.gathered.combine ? origins.gathered.combinable : [];
  if (sets.length === 0) return '';
  const rows = sets.reduce((count, set) => count + set.length, 0);
  return `Combined, as asked: ${rows} rows into ${counted(sets.length, 'substance')}.`;
}

/** A sentence for each substance that stands for several rows. */
export function listCombined({ origins, nameOf }: NamedPacking): string[] {
  if (!origins) return [];
  return origins.gathered.members.flatMap((rows, substance) => {
    if (rows.length === 1) return [];
    return `"${nameOf(substance)}" stands for ${describeRows(origins.rowNumbersOf(substance))}.`;
  });
}

/** The count of containers and its proof are about the plans that obey this. */
function describeKeptAlone({ keptAlone, nameOf }: NamedPacking): string {
  const substances = [...(keptAlone ?? [])].map((substance) => ({ name: nameOf(substance) }));
  if (substances.length === 0) return '';
  return `Kept alone, as asked: ${listNames(substances)}.`;
}

export function describeProof({ used, best, lowerBound }: NamedPacking): string {
  if (used === lowerBound) return 'proven the fewest possible';
  if (best < used) return `not the fewest: ${best} would do`;
  return `not proven the fewest: at least ${lowerBound} are needed`;
}

/** What must be known before pouring, if two substances share a container, of one class or not. */
export function cautionOn({ portions, used }: NamedPacking): Message[] {
  const text = 'twofill does not know what reacts. Check each pair that shares a container.';
  return portions > used ? [{ rank: 'caution', text }] : [];
}
