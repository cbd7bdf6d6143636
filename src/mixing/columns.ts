// The verdict on a column: whether it tells of hazards, and how its cells are to be read. Where it
// is unclear whether it tells of hazards, it does: the safe reading costs a container, and the
// other may cost more.
import { memoizeColumn } from '../core/memoize.js';
import { isNo, isYes, PLAIN_YES, TICK, UNTICKED } from './answers.js';
import { headsClasses, headsHazards, tellsOfHazard, wishIn } from './words.js';

export interface TextColumn {
  readonly heading: string;
  /** The cell of every substance and not a sample, since the last may be the only one with a hazard. */
  readonly readTexts: () => readonly string[];
}

/**
 * - `classes`: a blank is not known.
 * - `ticks`: a blank is a "no".
 * - `alone`: anything but a blank or a "no" keeps its substance alone.
 * - `mayMix`: anything but a "yes" does.
 */
export type ColumnKind = 'classes' | 'ticks' | 'alone' | 'mayMix';

/** O(cells). */
export function isHazardColumn({ heading, readTexts }: TextColumn): boolean {
  if (headsHazards(heading)) return readTexts().some((text) => text !== '');
  return readTexts().some(memoizeColumn(tellsOfHazard));
}

export function kindOf(column: TextColumn): ColumnKind {
  const texts = new Set(column.readTexts().map((text) => text.toLowerCase()));
  const marks = [...texts].filter((text) => !UNTICKED.test(text));
  const wish = wishIn(column.heading);
  if (wish && wish !== 'mayMix' && marks.some(isYes)) return 'alone';
  if (headsClasses(column.heading)) return 'classes';
  // One mark, such as "1" or "always", is a tick. It takes two to make classes.
  if (wish === 'apart') return marks.filter((mark) => !isNo(mark)).length > 1 ? 'classes' : 'alone';
  // Beside a "no", a blank is not known. Beside a tick, an x may be a "no".
  const isTicked = marks.length === 1 && (PLAIN_YES.test(marks[0]) || TICK.test(marks[0]));
  return wish ?? (isTicked ? 'ticks' : 'classes');
}
