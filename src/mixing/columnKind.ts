// How the cells of a column that is kept apart are to be read.
import { holdsAnswers, isNo, isYes, PLAIN_YES, STRONG_YES, TICK, UNTICKED } from './answers.js';
import { holdsHazards } from './hazardColumns.js';
import { asksIfCompatible, cutsBothWays, instructionIn } from './instructions.js';
import { isUnknown } from './notKnown.js';
import type { TextColumn } from './textColumn.js';
import { headsClasses, headsFurtherHazards, headsNotes } from './words.js';

/**
 * - `classes`: a blank is not known.
 * - `ticks`: a blank is a "no".
 * - `extras`: a blank is no further hazard, or no note.
 * - `notes`: only a cell that tells of a hazard counts.
 * - `alone`: anything but a blank or a "no" keeps its substance alone.
 * - `mayNotMix`: the same, but a blank is not known.
 * - `mayMix`: anything but a "yes" keeps its substance alone.
 * - `tickedToMix`: the same, where the user has said that a cross is a "yes" too.
 * - `unclear`: nothing shows which way a "yes" is meant, so every substance is kept alone.
 */
export type ColumnKind =
  | 'classes'
  | 'ticks'
  | 'extras'
  | 'notes'
  | 'alone'
  | 'mayNotMix'
  | 'mayMix'
  | 'tickedToMix'
  | 'unclear';

/** What the user says that a "yes" means, in a column that would otherwise be `unclear`. */
export type YesMeans = 'alone' | 'mix';

export function kindOf(column: TextColumn, yesMeans?: YesMeans): ColumnKind {
  if (isForNotes(column)) return 'notes';
  const { heading, readTexts } = column;
  const texts = new Set(readTexts().map((text) => text.toLowerCase()));
  const marks = [...texts].filter((text) => !UNTICKED.test(text));
  // Beside a "no", a blank is not known. Beside a tick, an x may be a "no".
  const hasOneTick = marks.length === 1 && (PLAIN_YES.test(marks[0]) || TICK.test(marks[0]));
  const isTicked = hasOneTick && !headsClasses(heading);

  if (cutsBothWays(heading) && holdsAnswers(marks)) {
    if (yesMeans === 'alone') return isTicked ? 'alone' : 'mayNotMix';
    if (yesMeans === 'mix') return isTicked ? 'tickedToMix' : 'mayMix';
    return 'unclear';
  }
  if (asksIfCompatible(heading) && holdsAnswers(marks)) return 'mayMix';
  const instruction = instructionIn(heading);
  if (!instruction && (headsNotes(heading) || isForFurtherHazards(column, marks))) return 'extras';
  const hasMarkedAlone = instruction && instruction !== 'mayMix' && marks.some(isYes);
  if (headsClasses(heading) && !hasMarkedAlone) return 'classes';
  if (instruction === 'apart') return kindUnderKeepApart(marks);
  if (instruction === 'mayNotMix' && isTicked) return 'alone';
  return instruction ?? (isTicked ? 'ticks' : 'classes');
}

/** The heading rules out nearly every column, with no look at its cells. */
export function isUnclear(column: TextColumn): boolean {
  return cutsBothWays(column.heading) && kindOf(column) === 'unclear';
}

/** Notes with no hazard among them are kept apart only on request, and then every note counts. */
export function isForNotes({ heading, readTexts }: TextColumn): boolean {
  return headsNotes(heading) && !instructionIn(heading) && holdsHazards(heading, readTexts());
}

/** Under "Class 3" or "Other hazard", a yes or a no answers for that hazard alone. */
function isForFurtherHazards(
  { heading, readTexts }: TextColumn,
  marks: readonly string[],
): boolean {
  if (!headsFurtherHazards(heading) || marks.some(isYes)) return false;
  return marks.length === 0 || holdsHazards(heading, readTexts());
}

/** One mark, such as "1" or "always", is a tick. It takes two to make classes, and "n/a" is neither. */
function kindUnderKeepApart(marks: readonly string[]): ColumnKind {
  const given = marks.filter((mark) => !isNo(mark));
  if (given.length <= 1 || given.some(isYes)) return 'alone';
  const known = given.filter((mark) => !isUnknown(mark));
  const isOneATick = known.filter((mark) => /^\d/.test(mark)).join() === '1';
  const hasTick = isOneATick || known.some((mark) => STRONG_YES.test(mark));
  return known.length > 1 && !hasTick ? 'classes' : 'mayNotMix';
}
