import { divideUp } from '../../core/exactSum.js';
import { type Pausing, SearchDriver } from '../../search/search.js';
import { InstanceSearch } from '../../search/instanceSearch.js';
import type { SearchOptions } from '../../search/options.js';
import { collect } from '../../core/packing.js';
import { weigh, type Weighed } from '../../core/volume.js';
import { MAX_AMOUNT } from '../../core/instance.js';
import { answerDrawing } from '../../picture/answerDrawing.js';
import type { Drawing } from '../../picture/drawing.js';
import { drawingOf } from '../../plan/formats/formats.js';
import { MAX_PLAN_CONTAINERS, refuseTooMany } from '../../plan/limits.js';
import { whyNoPlan } from '../../plan/fit.js';
import { packTableInSteps } from '../../plan/packTable.js';
import { type NamedPacking, tally } from '../../plan/namedPacking.js';
import { numberedName } from '../../messages/names.js';
import type { RowOptions } from '../../plan/rows/gatherRows.js';
import type { Table } from '../../table/table.js';
import { parseInstance } from '../../text/format.js';
import type { Message } from '../../messages/message.js';
import { CurableError } from '../../messages/wording.js';
import { parseSeconds, parseWholeNumber } from '../../messages/optionValues.js';
import type { OtherGoal, Settings } from '../calls.js';
import { fieldOf } from '../wording.js';
import { NoPlanError, otherGoalsFor } from './otherGoals.js';

/** A packing or, for the judge's input, perhaps the reason for NIE. */
export interface PageResult {
  readonly named?: NamedPacking;
  readonly denial?: string;
  readonly otherGoals?: readonly OtherGoal[];
  readonly drawing: Drawing;
  readonly messages: readonly Message[];
}

/** Does what `plan` does. */
export function* resultOfTable(
  table: Table,
  settings: Settings,
  rowOptions: RowOptions = {},
): Pausing<PageResult> {
  const containers = countOf(settings);
  if (settings.containers === '') {
    throw new CurableError(
      (named) => `give a count under ${named('containers')}, or choose the fewest`,
    );
  }
  const messages: Message[] = [];
  const options = {
    capacity: settings.capacity || undefined,
    containers,
    ...rowOptions,
    ...searchOptions(settings),
  };
  const named = yield* packTableInSteps(table, options, messages);
  if (named.status !== 'packed') {
    throw new NoPlanError(named, otherGoalsFor(named, settings.capacity, table.decimal));
  }
  return { named, drawing: drawingOf(named), messages: messages.filter(({ offers }) => !offers) };
}

/** Does what `solve` does. */
export function* resultOfTask(input: Uint8Array, settings: Settings): Pausing<PageResult> {
  const { amounts, capacity: given } = parseInstance(input);
  const capacity =
    field('capacity', settings.capacity, (text) => parseWholeNumber(text, 1, MAX_AMOUNT)) ?? given;
  const containers =
    settings.containers === 'fewest' ? undefined : (countOf(settings) ?? amounts.length);
  return {
    ...(yield* solveInstance(weigh({ amounts, capacity }), containers, searchOptions(settings))),
    messages: [
      {
        isKey: true,
        rank: 'note',
        text: `read as the judge's input, with n = ${amounts.length} and k = ${given}`,
      },
    ],
  };
}

/** The judge's input gets the very packing that `solve` prints. */
function* solveInstance(
  instance: Weighed,
  given: number | undefined,
  options: SearchOptions,
): Pausing<Omit<PageResult, 'messages'>> {
  refuseTooMany(given ?? divideUp(instance.total, instance.capacity));
  const driver = new SearchDriver(options);
  const search = new InstanceSearch(instance);
  yield* driver.runWithRemark(search, given);
  const outcome = given === undefined ? search.packBest() : search.outcomeFor(given);
  const scale = { places: 0, unit: '' };
  if (outcome.status !== 'packed') {
    const { amounts } = instance;
    const list = { amounts, classOf: new Int32Array(amounts.length), scale };
    const noPlan = yield* whyNoPlan(list, instance, given!, search, driver);
    const otherGoals = otherGoalsFor(noPlan, '');
    if (outcome.status === 'undecided') throw new NoPlanError(noPlan, otherGoals);
    const drawing = answerDrawing(instance, given!, outcome);
    return { denial: noPlan.wording(fieldOf), otherGoals, drawing };
  }

  const packing = collect(outcome.batches, outcome.containers);
  const drawing = answerDrawing(instance, outcome.containers, packing);
  const { best, lowerBound } = search;
  const counts = { ...tally(instance, packing), best, lowerBound, leastPortions: instance.present };
  const named = { status: 'packed', instance, packing, nameOf: numberedName } as const;
  return { named: { ...named, ...counts, ...scale }, drawing };
}

function countOf({ containers }: Settings): number | undefined {
  if (containers === 'fewest') return undefined;
  return field('containers', containers, (text) => parseWholeNumber(text, 0, MAX_PLAN_CONTAINERS));
}

function searchOptions({ timeLimit }: Settings): SearchOptions {
  return { timeLimitSeconds: field('timeLimit', timeLimit, parseSeconds) };
}

/** The value of a field that may be left empty. */
function field(option: string, text: string, parse: (text: string) => number): number | undefined {
  try {
    return text === '' ? undefined : parse(text);
  } catch (error) {
    throw new CurableError((named) => `${named(option)}: ${(error as Error).message}`);
  }
}
