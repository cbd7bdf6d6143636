// Which columns tell of hazards, or of what may mix. Where that is unclear they do: the safe reading
// costs a container, and the other may cost more.
import { memoizeColumn } from '../core/memoize.js';
import { holdsAnswers, isAnswer } from './answers.js';
import { holdsTransportCodes, holdsUsWasteCodes } from './codes.js';
import { asksAlone, cutsBothWays, instructionIn } from './instructions.js';
import { isUnknown } from './notKnown.js';
import type { TextColumn } from './textColumn.js';
import {
  headsNotes,
  headsTickedHazard,
  introducesHazards,
  namesHazard,
  withoutReagents,
} from './words.js';

/** What a column shows by itself, before its neighbours are looked at. */
interface Survey {
  readonly index: number;
  readonly isFilled: boolean;
  /** Whether it has nothing but ticks, answers and blanks. */
  readonly isForTicks: boolean;
  readonly isHazard: boolean;
  /** Whether ticks beside it are likely to be hazards too. Those beside a note are not. */
  readonly leadsTicks: boolean;
}

const PLAIN_NUMBER = /^[\d.,]*$/;

/** The indices of the columns that tell of hazards, from left to right. O(cells). */
export function findHazardColumns(columns: readonly TextColumn[]): number[] {
  const surveys = new Map(columns.map((column) => [column.index, survey(column)]));
  const ticked = new Set<Survey>();
  for (const run of runsOfTicks(surveys)) {
    const neighbours = [surveys.get(run[0].index - 1), surveys.get(run.at(-1)!.index + 1)];
    const used = run.filter(({ isFilled, leadsTicks }) => isFilled || leadsTicks);
    if (used.length < 2 || ![...run, ...neighbours].some((near) => near?.leadsTicks)) continue;
    for (const member of used) ticked.add(member);
  }
  return [...surveys.values()]
    .filter((column) => column.isFilled && (column.isHazard || ticked.has(column)))
    .map(({ index }) => index);
}

export function headsHazards(heading: string): boolean {
  const hasWord = namesHazard(withoutReagents(heading)) || introducesHazards(heading);
  return hasWord || instructionIn(heading) !== undefined;
}

/** Whether a column tells of hazards by its own heading or cells. */
export function holdsHazards(heading: string, texts: readonly string[]): boolean {
  const tells = memoizeColumn((text) => namesHazard(text) || asksAlone(text));
  return (
    headsHazards(heading) ||
    (cutsBothWays(heading) && holdsAnswers(texts)) ||
    holdsTransportCodes(heading, texts) ||
    holdsUsWasteCodes(heading, texts) ||
    texts.some((text) => !PLAIN_NUMBER.test(text) && tells(text))
  );
}

function survey({ index, heading, above, readTexts }: TextColumn): Survey {
  const texts = readTexts();
  const isFilled = texts.some((text) => text !== '');
  const isForTicks = isFilled ? holdsOnlyTicks(texts) : heading !== '';
  const isHazard =
    holdsHazards(heading, texts) ||
    (isForTicks && (headsTickedHazard(heading) || headsHazards(above)));
  const isOfAHazard = isHazard && !headsNotes(heading) && !instructionIn(heading);
  return { index, isFilled, isForTicks, isHazard, leadsTicks: isOfAHazard || headsHazards(above) };
}

/** A 1 in every row is more likely a count. */
function holdsOnlyTicks(texts: readonly string[]): boolean {
  const mayBeTick = memoizeColumn((text) => isAnswer(text) || isUnknown(text));
  return texts.every(mayBeTick) && holdsAnswers(texts) && texts.some((text) => text !== '1');
}

/** The columns for ticks that stand side by side. */
function runsOfTicks(surveys: ReadonlyMap<number, Survey>): Survey[][] {
  const runs: Survey[][] = [];
  for (const column of surveys.values()) {
    if (!column.isForTicks) continue;
    if (!surveys.get(column.index - 1)?.isForTicks) runs.push([]);
    runs.at(-1)!.push(column);
  }
  return runs;
}
