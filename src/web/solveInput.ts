import { divideUp } from '../core/exactSum.js';
import { Search, type SearchOptions } from '../core/fewest/search.js';
import { collect } from '../core/packing.js';
import { weigh, type Weighed } from '../core/volume.js';
import { describeUndecided } from '../words/explain.js';
import { MAX_AMOUNT } from '../core/instance.js';
import { answerDrawing } from '../picture/answerDrawing.js';
import type { Drawing } from '../picture/drawing.js';
import { drawingOf } from '../plan/formats/formats.js';
import { MAX_PLAN_CONTAINERS, refuseTooMany } from '../plan/limits.js';
import { MAX_TABLE_BYTES, overByteLimit } from '../table/limits.js';
import { noPlan, packTable } from '../plan/packTable.js';
import { type NamedPacking, tally } from '../plan/namedPacking.js';
import { numberedName } from '../plan/names.js';
import { readTable } from '../table/readTable.js';
import type { TableOptions } from '../table/table.js';
import { parseInstance } from '../text/format.js';
import { InputError } from '../words/inputError.js';
import { parseSeconds, parseWholeNumber } from '../words/optionValues.js';
import type { Settings } from './calls.js';
import { bytesOf } from './readFile.js';

/** A packing or, for the judge's input, perhaps the reason for NIE. */
export interface Solution {
  readonly named?: NamedPacking;
  readonly denial?: string;
  readonly drawing: Drawing;
  readonly notes: readonly string[];
}

/** Does what `plan` does for a table and what `solve` does for the judge's input. */
export async function solveInput(
  input: string | Blob,
  settings: Settings,
  onProgress: SearchOptions['onProgress'],
): Promise<Solution> {
  if (typeof input !== 'string' && input.size > MAX_TABLE_BYTES) {
    throw overByteLimit('the file', MAX_TABLE_BYTES);
  }
  const content = typeof input === 'string' ? input : await bytesOf(input);
  const search = {
    timeLimitSeconds: field('--time-limit', settings.timeLimit, parseSeconds),
    onProgress,
  };
  const isFewest = settings.containers === 'fewest';
  const count = isFewest
    ? undefined
    : field('--containers', settings.containers, (text) =>
        parseWholeNumber(text, 0, MAX_PLAN_CONTAINERS),
      );

  if (settings.kind === 'table') {
    const table = await readTable(content, tableOptions(settings));
    if (!isFewest && count === undefined) {
      throw new InputError('give a count under --containers, or choose the fewest');
    }
    const notes = [...(table.notes ?? [])];
    const named = packTable(
      table,
      {
        capacity: settings.capacity || undefined,
        containers: count,
        ...search,
      },
      notes,
    );
    if (named.status !== 'packed') throw new InputError(named.message);
    return { named, drawing: drawingOf(named), notes };
  }

  const { amounts, capacity: given } = parseInstance(content);
  const capacity =
    field('--capacity', settings.capacity, (text) => parseWholeNumber(text, 1, MAX_AMOUNT)) ??
    given;
  const notes = [`read as the judge's input, with n = ${amounts.length} and k = ${given}`];
  return {
    ...solveTask(
      weigh({ amounts, capacity }),
      isFewest ? undefined : (count ?? amounts.length),
      search,
    ),
    notes,
  };
}

/** The judge's input gets the very packing that `solve` prints. */
function solveTask(
  instance: Weighed,
  given: number | undefined,
  options: SearchOptions,
): Omit<Solution, 'notes'> {
  refuseTooMany(given ?? divideUp(instance.total, instance.capacity));
  const search = new Search(instance);
  const outcome = given === undefined ? search.findFewest(options) : search.decide(given, options);
  if (outcome.status === 'undecided') throw new InputError(describeUndecided(given!, outcome));
  const packing =
    outcome.status === 'packed' ? collect(outcome.batches, outcome.containers) : outcome;
  const drawing = answerDrawing(instance, given ?? search.best, packing);

  // Whether fewer would do, or how many would.
  search.run(() => false, {});
  const scale = { places: 0, unit: '' };
  if ('status' in packing) {
    return { denial: noPlan(instance, given!, search, scale).message, drawing };
  }
  const { best, lowerBound } = search;
  const counts = { ...tally(instance, packing), best, lowerBound, leastPortions: instance.present };
  const named = {
    status: 'packed',
    instance,
    packing,
    nameOf: numberedName,
    isLeastCapacity: false,
  } as const;
  return { named: { ...named, ...counts, ...scale }, drawing };
}

export function tableOptions({
  amountColumn,
  nameColumn,
  decimal,
  encoding,
  sheet,
  rows,
  keepApart,
}: Settings): TableOptions {
  return {
    amountColumn: amountColumn || undefined,
    nameColumn: nameColumn || undefined,
    decimal: decimal === '.' || decimal === ',' ? decimal : undefined,
    encoding: encoding || undefined,
    sheet: sheet || undefined,
    rows: rows || undefined,
    keepApart: keepApart || undefined,
  };
}

/** The value of a field that may be left empty. */
function field(flag: string, text: string, parse: (text: string) => number): number | undefined {
  try {
    return text === '' ? undefined : parse(text);
  } catch (error) {
    throw new InputError(`${flag}: ${(error as Error).message}`);
  }
}
