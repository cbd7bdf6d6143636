import { requireInteger } from '../core/arguments.js';
import { fewestPortions } from './portions/fewestPortions.js';
import { requireSearchOptions, type SearchOptions } from '../search/options.js';
import { type Pausing, toEnd } from '../search/search.js';
import type { Table } from '../table/table.js';
import type { Message } from '../messages/message.js';
import { classesOf } from '../mixing/classes.js';
import { captionsOf, notesOnClasses, warnOfMixedClasses } from './classNotes.js';
import { differencesIn, notesOnDifferences } from './differences.js';
import { fitAtCapacity, fitAtLeastCapacity } from './fit.js';
import { MAX_PLAN_CONTAINERS } from './limits.js';
import { measure } from './measure.js';
import { type NamedPacking, tally } from './namedPacking.js';
import { describeRestriction, type UnwordedNoPlan } from './noPlan.js';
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

  // Search.
  const restriction = describeRestriction(!!table.keepApart, keptAlone.size);
  const list = { amounts, classOf, scale: { places, unit }, restriction };
  const search = requireSearchOptions(options);
  const fit = yield* measured.capacity === undefined
    ? fitAtLeastCapacity(list, given, search)
    : fitAtCapacity(list, measured.capacity, given, search);
  if (fit.status !== 'fits') return fit;

  // Pack.
  const { instance, containers, keepsWhole } = fit;
  const job = { capacity: instance.capacity, amounts, containers, classOf, keepsWhole };
  const { packing, leastPortions } = fewestPortions(job, fit.components, fit.budget);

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
    best: Math.min(fit.best, counts.used),
    lowerBound: fit.lowerBound,
    leastPortions,
    capacityLowerBound: fit.capacityLowerBound,
    places,
    unit,
  };
}
