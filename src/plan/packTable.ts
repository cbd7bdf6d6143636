import { requireInteger } from '../core/arguments.js';
import { divideUp } from '../core/exactSum.js';
import { fewestPortions } from './portions/fewestPortions.js';
import { requireSearchOptions, type Progress, type SearchOptions } from '../search/options.js';
import { type Pausing, SearchDriver, toEnd } from '../search/search.js';
import { impossible } from '../core/impossible.js';
import { MAX_AMOUNT } from '../core/instance.js';
import { volumeDecides, weigh, type Weighed } from '../core/volume.js';
import { type Scale, showAmount } from '../quantity/decimal.js';
import type { Table } from '../table/table.js';
import { counted } from '../messages/counted.js';
import { describeCount, describeImpossible, describeUndecided } from '../messages/explain.js';
import { InputError } from '../messages/inputError.js';
import { CurableError, type Wording } from '../messages/wording.js';
import type { Message } from '../messages/message.js';
import { classesOf } from '../mixing/classes.js';
import { captionsOf, notesOnClasses, warnOfMixedClasses } from './classNotes.js';
import { ClassSearch, WORK_FOR_CLASSES } from './classSearch.js';
import { differencesIn, notesOnDifferences } from './differences.js';
import { MAX_PLAN_CONTAINERS, refuseTooMany } from './limits.js';
import { measure } from './measure.js';
import { type NamedPacking, tally } from './namedPacking.js';
import { notesOnCombining } from './rows/combineNotes.js';
import { gatherRows, type RowOptions, sumAmounts } from './rows/gatherRows.js';
import { Origins } from './rows/origins.js';

export interface PlanOptions extends SearchOptions, RowOptions {
  /**
   * What a container holds, such as 2.5 or "2.5 L". Without it, the least that fits `containers`.
   */
  readonly capacity?: string | number;
  /** How many containers there are, up to 1,000,000. Without it, the fewest that are found. */
  readonly containers?: number;
}

/** Why there is no plan, and what would do, in one line. */
export interface NoPlan {
  readonly status: 'impossible' | 'undecided';
  readonly message: string;
}

/** The same, before it is known who says it. */
export interface UnwordedNoPlan extends Pick<NoPlan, 'status'> {
  readonly wording: Wording;
}

/** What keeps some substances from sharing, so that the amounts no longer decide by themselves. */
interface Restriction {
  readonly option: 'keepApart' | 'keepAlone';
  readonly words: string;
}

/** Plans a table in compact form. What the user should know besides goes into `messages`. */
export function packTable(
  table: Table,
  options: PlanOptions = {},
  messages: Message[] = [],
): NamedPacking | UnwordedNoPlan {
  return toEnd(packTableInSteps(table, options, messages));
}

/** The same, for a user who may stop the search and take the best plan so far. */
export function* packTableInSteps(
  table: Table,
  options: PlanOptions,
  messages: Message[],
): Pausing<NamedPacking | UnwordedNoPlan> {
  // Measure.
  const { containers: given } = options;
  if (given !== undefined) requireInteger('containers', given, 0, MAX_PLAN_CONTAINERS);
  const measured = measure(table, options.capacity, messages);
  const { places, unit } = measured;

  // Gather the rows into substances.
  const gathered = gatherRows(table, options);
  const { members, names, keptAlone } = gathered;
  const amounts = sumAmounts(gathered, measured.amounts);
  // The rows of a substance have one class, so its first row stands for them all.
  const firstRows = { ...table, substances: members.map(([first]) => table.substances[first]) };
  const { classOf, classNames, found } = classesOf(firstRows, keptAlone);
  messages.push(...notesOnClasses(found, firstRows.substances));
  messages.push(...notesOnCombining(table, gathered));
  const restriction = restrictionOf(table, keptAlone);
  const capacity = measured.capacity ?? leastCapacity(amounts, given, restriction);
  const instance = weigh({ amounts, capacity });
  if (given === undefined) refuseTooMany(divideUp(instance.total, capacity));

  // Search.
  const driver = new SearchDriver(requireSearchOptions(options), WORK_FOR_CLASSES);
  const search = new ClassSearch(instance, classOf);
  yield* driver.runWithRemark(search, given);
  const containers = given ?? search.best;
  if (search.best > containers) {
    return noPlan(instance, containers, search, measured, restriction);
  }
  refuseTooMany(containers);

  // Pack.
  const wholeComponents = given === undefined ? undefined : search.wholeComponents(given);
  const job = { capacity, amounts, containers, classOf, keepsWhole: wholeComponents !== undefined };
  const { packing, leastPortions } = fewestPortions(
    job,
    wholeComponents ?? search.components(),
    driver.budget,
  );

  // Describe.
  warnOfMixedClasses(firstRows, packing, messages);
  const origins = new Origins(table, gathered, measured.amounts, packing);
  const differences = differencesIn(packing, origins);
  messages.push(...notesOnDifferences(differences));
  const counts = tally(instance, packing);
  return {
    status: 'packed',
    instance,
    nameOf: (substance) => names[substance],
    origins,
    differences,
    classNames,
    classCaptions: classNames && captionsOf(classNames, firstRows.substances),
    keptAlone,
    packing,
    ...counts,
    best: Math.min(search.best, counts.used),
    lowerBound: search.lowerBound,
    leastPortions,
    isLeastCapacity: measured.capacity === undefined,
    places,
    unit,
  };
}

function restrictionOf(
  { keepApart }: Table,
  keptAlone: ReadonlySet<number>,
): Restriction | undefined {
  if (keptAlone.size === 0) {
    return keepApart ? { option: 'keepApart', words: 'the classes kept apart' } : undefined;
  }
  const alone = `${counted(keptAlone.size, 'substance')} kept alone`;
  if (!keepApart) return { option: 'keepAlone', words: alone };
  return { option: 'keepApart', words: `the classes kept apart and ${alone}` };
}

function leastCapacity(
  amounts: Float64Array,
  containers: number | undefined,
  restriction: Restriction | undefined,
): number {
  if (containers === undefined) {
    throw new CurableError(
      (named) => `give ${named('capacity')}, or ${named('containers')} to find the least capacity`,
    );
  }
  if (restriction) {
    throw new CurableError(
      (named) =>
        `the least capacity cannot be found with ${named(restriction.option)}; give ${named('capacity')}`,
    );
  }
  const instance = weigh({ amounts, capacity: 1 });
  if (instance.total === 0n) {
    throw new CurableError(
      (named) => `every amount is 0, so there is no least capacity; give ${named('capacity')}`,
    );
  }
  if (containers === 0 || !volumeDecides(instance, containers)) {
    const least = Math.max(instance.present - 1, 1);
    throw new CurableError(
      (named) =>
        `the least capacity can be found only for ${least} or more containers; raise ${named('containers')}, or give ${named('capacity')}`,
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

/** Why the best that was found is more than `containers`. */
export function noPlan(
  instance: Weighed,
  containers: number,
  { best, lowerBound }: Progress,
  scale: Scale,
  restriction?: Restriction,
): UnwordedNoPlan {
  if (lowerBound <= containers) {
    return {
      status: 'undecided',
      wording: (named) => describeUndecided(containers, { best, lowerBound }, named),
    };
  }
  const show = (units: number | bigint): string => showAmount(units, scale);
  const proof = impossible(instance, containers, BigInt(lowerBound));
  const why =
    restriction && proof.reason !== 'volume'
      ? `the total fits, but with ${restriction.words} at least ${lowerBound} are needed`
      : describeImpossible(proof, show);
  const byVolume = divideUp(instance.total, instance.capacity);
  const count =
    !restriction && volumeDecides(instance, byVolume)
      ? counted(byVolume, 'container')
      : describeCount(best, lowerBound);
  const capacity =
    restriction || proof.leastCapacity === undefined
      ? ''
      : ` or a capacity of ${show(proof.leastCapacity)}`;
  const given = `${counted(containers, 'container')} of capacity ${show(instance.capacity)}`;
  return {
    status: 'impossible',
    wording: () => `does not fit in ${given}: ${why}; ${count}${capacity} would do`,
  };
}
