// Which cells tell of a strength or a grade.
import { memoizeColumn } from '../../core/memoize.js';
import { headsOtherNumbers } from './headings.js';
import type { Column } from './reading.js';
import { mentions, SEARCHED_CHARACTERS } from './topics.js';

/** "0.1 M", "70%", "5 mg/mL", "10x" and "pH 7", but neither "W-12M" nor "50% full". */
const STRENGTH =
  /(?<![\w.,-])\d[\d.,]* ?(%(?! ?(full|left|used|empty))|([mµμun]?M|N|[xX]|ppm|proof|(m?mol|[mµμu]?g)\/[a-zA-Z]+)\b)|\bpH ?\d/;
/** Most are stems. They are searched for in small letters. */
const GRADE =
  /\b(conc|konz|dil\b|dilut|verdünn|stężon|saturated|fuming|glacial|anhydr|absolute|denatured|technical|analytical|pure\b|grade|hplc|lc-?ms|acs\b|usp\b|p\.a\.)/;

/** A test for the cells of a column: all pass under a heading such as Purity, and none under Room. */
export function strengthTest({ heading }: Column): (text: string) => boolean {
  // Under Room, "2N" is a place, and under Full, "70%" is how much is left.
  const isShare = mentions(heading, 'share');
  if (mentions(heading, 'strength') || (heading.includes('%') && !isShare)) return () => true;
  return isShare || headsOtherNumbers(heading) ? () => false : memoizeColumn(tellsOfStrength);
}

function tellsOfStrength(text: string): boolean {
  const start = text.slice(0, SEARCHED_CHARACTERS);
  return STRENGTH.test(start) || GRADE.test(start.toLowerCase());
}
