// Which column has the names. Each rule has an example, in which "/" stands between two rows.
import { isAnswer } from '../../mixing/answers.js';
import { namesOnlyHazards } from '../../mixing/words.js';
import { distinctTexts, firstFound, isCounter, mostly, type Rule } from './columns.js';
import { isDateOrTime } from './dates.js';
import { headsOtherNumbers } from './headings.js';
import type { Column } from './reading.js';
import { isAbout, isJust, mentions, wordsOf } from './topics.js';

export interface NameColumns {
  readonly likeliest: readonly Column[];
  /** The column that would be the first of them, if it did not have one name throughout. */
  readonly uniform?: Column;
}

const holdsOnlyHazards: Rule = ({ cells }) => mostly(cells, ({ text }) => namesOnlyHazards(text));
/** "Cyanide / x / (blank) / x". With no heading, X and Y may well be names. */
const holdsTicks: Rule = ({ heading, cells }) =>
  heading !== '' && cells.every(({ text }) => isAnswer(text));
export const holdsPlainText: Rule = (column) =>
  !column.isNumeric &&
  !mentions(column.heading, 'aside') &&
  !headsOtherNumbers(column.heading) &&
  !holdsOnlyHazards(column) &&
  !holdsTicks(column);
const tellsRowsApart: Rule = (column) => distinctTexts(column).length === column.cells.length;
const headsNames: Rule = ({ heading }) => mentions(heading, 'name') && !mentions(heading, 'aside');
/** "Chemical name", but not "Sample type". */
const headsOnlyNames: Rule = (column) =>
  headsNames(column) && wordsOf(column.heading).every((word) => isAbout(word, 'name', 'filler'));
/** "V1", "A-100" and "B 12", as against words. */
const holdsCodes: Rule = ({ cells }) =>
  mostly(cells, ({ text }) => /^(\p{L}{1,4}[-_]?|\p{L} )\d[\d\p{Lu}./-]*$/u.test(text));
export const holdsDates: Rule = ({ cells, isNumeric }) =>
  !isNumeric && mostly(cells, ({ text }) => isDateOrTime(text));

/** The columns that meet the first of these rules which any meets may be the names. */
const NAME_RULES: readonly Rule[] = [
  // "Name / Oil"
  ({ heading, isNumeric }) => isJust(heading, 'name') && !isNumeric,
  // "Sample / 101", but "Item / 7" and "Material / 100234" are a shop's codes.
  (column) =>
    isJust(column.heading, 'name') &&
    !isCounter(column) &&
    !/^(item|material|product)/i.test(column.heading),
  // "Product name / Oil", and after that "Sample ID / S1".
  (column) => headsNames(column) && holdsPlainText(column),
  (column) => headsNames(column) && !column.isNumeric,
  // "Description / Oil"
  ({ heading, isNumeric }) => isJust(heading, 'description') && !isNumeric,
  // "Juice / Apple / Pear": text that tells the rows apart.
  (column) => holdsPlainText(column) && (column.heading === '' || tellsRowsApart(column)),
  // "Sample / 1 / 2"
  ({ heading }) => isJust(heading, 'name'),
  // "Juice / Apple / Apple", and after that "Supplier / Acme".
  holdsPlainText,
  ({ isNumeric }) => !isNumeric,
  // "ID / 7"
  (column) => headsNames(column) || /^(id|no\.?|#)$/i.test(column.heading),
];

/** `free` are the columns that have cells, and no other role. */
export function findNames(free: readonly Column[]): NameColumns {
  // Dates and times are names only for want of any other text.
  const undated = free.filter((column) => !holdsDates(column));
  const columns = undated.some(({ isNumeric }) => !isNumeric) ? undated : free;
  const found = firstFound(NAME_RULES, columns);
  const [first] = found;
  if (!first) return { likeliest: [] };

  // "Paint, Red / Paint, Blue" with no header. A column headed as names is the names, though it repeats.
  const isUniform =
    first.cells.length > 1 && distinctTexts(first).length === 1 && !headsNames(first);
  const differing = columns.filter(
    (column) => !column.isNumeric && distinctTexts(column).length === first.cells.length,
  );
  if (isUniform && differing.length > 0) return { likeliest: differing, uniform: first };
  // "Material type, Chemical name / Acid, Nitric / Acid, Acetic"
  const named = found.filter(
    (column) =>
      /name/i.test(column.heading) && distinctTexts(column).length > distinctTexts(first).length,
  );
  if (named.length > 0 && !/name/i.test(first.heading) && !isJust(first.heading, 'name')) {
    return { likeliest: [...new Set([...named, ...found])] };
  }
  if (!holdsCodes(first)) return { likeliest: found };

  // Words make better names than codes: "Juice" in "Vat, Juice / V1, Apple", and "Chemical name"
  // in "Item, Chemical name / W-01, Acetone / W-02, Acetone".
  const words = [
    ...found.filter((column) => tellsRowsApart(column) || headsNames(column)),
    ...columns.filter((column) => headsOnlyNames(column) && !column.isNumeric),
  ].filter((column) => !holdsCodes(column));
  return { likeliest: [...new Set([...words, ...found])] };
}
