// What makes rows of one name different substances: a strength, a grade or a hazard.
import { writtenText } from '../cells/cell.js';
import { cellAt, type Row } from '../cells/grid.js';
import { headsOtherNumbers } from '../reading/headings.js';
import { type Column, type Section, spareColumns } from '../reading/reading.js';
import { mentions, SEARCHED_CHARACTERS } from '../reading/topics.js';

/** "0.1 M", "70%", "5 mg/mL", "10x" and "pH 7", but neither "W-12M" nor "50% full". */
const STRENGTH =
  /(?<![\w.,-])\d[\d.,]* ?(%(?! ?(full|left|used|empty))|([mµμun]?M|N|[xX]|ppm|proof|(m?mol|[mµμu]?g)\/[a-zA-Z]+)\b)|\bpH ?\d/;
/** Most are stems. They are searched for in small letters. */
const GRADE =
  /\b(conc|konz|dil\b|dilut|verdünn|stężon|saturated|fuming|glacial|anhydr|absolute|denatured|technical|analytical|pure\b|grade|hplc|lc-?ms|acs\b|usp\b|p\.a\.)/;

/** Gives a row's variety, from all the columns that are not kept apart. Ignored columns count too. */
export function varietyReader(section: Section, headings: readonly string[]): (row: Row) => string {
  const columns = spareColumns(section).flatMap((column) => {
    const counts = testFor(column, section);
    return counts ? { index: column.index, counts } : [];
  });
  return (row) => {
    const statements: string[] = [];
    for (const { index, counts } of columns) {
      const text = writtenText(cellAt(row, index));
      if (text !== '' && counts(text)) statements.push(`${headings[index]}: ${text}`);
    }
    return statements.join('; ');
  };
}

/** Which of a column's cells count, or undefined if none can. */
function testFor(
  column: Column,
  { classes, hazards }: Section,
): ((text: string) => boolean) | undefined {
  const { heading } = column;
  if (classes.includes(column)) return undefined;
  const isPercentage = heading.includes('%') && !mentions(heading, 'share');
  if (hazards.includes(column) || mentions(heading, 'strength') || isPercentage) return () => true;
  // Under Room, "2N" is a place, and under Full, "70%" is how much is left.
  const holdsOtherNumbers = headsOtherNumbers(heading) || mentions(heading, 'share');
  return holdsOtherNumbers ? undefined : tellsOfStrength;
}

function tellsOfStrength(text: string): boolean {
  const start = text.slice(0, SEARCHED_CHARACTERS);
  return STRENGTH.test(start) || GRADE.test(start.toLowerCase());
}
