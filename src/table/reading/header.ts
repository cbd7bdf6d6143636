// Where the header is, and where the substances start.
import {
  filledCount,
  type Grid,
  hasAmount,
  looksLikeAmount,
  type Row,
  textOf,
} from '../cells/grid.js';
import { isKnownUnit } from '../../quantity/units.js';
import {
  headsAmounts,
  headsNames,
  isHeadingWord,
  isLabel,
  unitInHeading,
  wordsIn,
} from './headings.js';

/** How far down a header is looked for. */
const HEADER_ROWS = 50;
/** What people write for an amount that they do not have. No column is headed so. */
const FAULTY_AMOUNT = /^([^\p{L}]{0,2}\d|.* \d[\d.,]*( ?\p{L}{1,2})?$|#\w|[-–—?]+$)/u;
const WORD_FOR_AMOUNT = wordsIn(
  'n/?a nan null none nil tbd unknown inf(inity)? traces? empty full half some lots plenty little low ' +
    'out ordered missing gone leer voll brak vide',
);

/** The rows above `start` are the title and then, from `header` on, the header. */
export interface Cut {
  readonly header?: number;
  readonly start: number;
}

/** The first rule that finds something decides. docs/planning.md lists them. */
export function findHeader(grid: Grid, amountColumn: string | number | undefined): Cut {
  const worded = findWordedHeader(grid.rows, amountColumn);
  return worded >= 0 ? cutAt(grid, worded) : cutByContent(grid);
}

/** The header of the table in which the row at `index` stands: the nearest one above it. */
export function findHeaderAbove(grid: Grid, index: number, amountColumn?: string | number): Cut {
  const { rows } = grid;
  const first = findHeader(grid, amountColumn);
  for (let at = index; at >= first.start; at--) {
    const opensBlock =
      at > 0 && (rows[at - 1].number < rows[at].number - 1 || filledCount(rows[at - 1]) === 1);
    const isPlain =
      opensBlock && filledCount(rows[at]) > 1 && !rows[at].cells.map(textOf).some(isFaultyAmount);
    if (!hasAmount(rows[at]) && (headsNumbers(rows, at) || (isPlain && at < index))) {
      return cutAt(grid, at);
    }
  }
  return (first.header ?? 0) <= index ? first : { start: index };
}

/** The index of the row whose words show it to be the header, or −1. */
export function findWordedHeader(rows: readonly Row[], amountColumn?: string | number): number {
  const top = rows.slice(0, HEADER_ROWS);
  const wanted = String(amountColumn ?? '').toLowerCase();
  const isNamed = ({ cells }: Row): boolean =>
    cells.some((cell) => textOf(cell).toLowerCase() === wanted);
  if (/\D./.test(wanted) && top.some(isNamed)) return top.findIndex(isNamed);

  // "Stock volumes" right above another such row is a title, or the upper half of the header.
  const index = top.findIndex((_, at) => headsNumbers(top, at) && !headsNumbers(top, at + 1));
  if (index >= 0 || top.some(hasAmount)) return index;
  // Every amount is faulty, which the reader should then say of the first.
  const isOneColumn = top.every((row) => filledCount(row) === 1);
  return top.findIndex((row) => isWorded(row) && (isOneColumn || filledCount(row) > 1));
}

function isWorded(row: Row): boolean {
  return (
    !hasAmount(row) && !isUnitsRow(row) && row.cells.some((cell) => headsAmounts(textOf(cell)))
  );
}

/** Whether a row has a word for amounts, with amounts under it. */
function headsNumbers(rows: readonly Row[], index: number): boolean {
  if (index === rows.length || !isWorded(rows[index])) return false;
  const below = rows.slice(index + 1, index + HEADER_ROWS);
  return rows[index].cells.map(textOf).some((text, column) => {
    const isAmount = ({ cells }: Row): boolean => looksLikeAmount(cells[column], true);
    // "about 3 L of mass" has the words of a heading.
    const isFaulty = /(^|\s)\d/.test(text) && rows.slice(0, index).some(isAmount);
    return headsAmounts(text) && !isFaulty && below.some(isAmount);
  });
}

function cutAt(grid: Grid, header: number): Cut {
  let start = header + 1;
  if (start < grid.rows.length && isLowerHalf(grid, header)) start++;
  if (start < grid.rows.length && isUnitsRow(grid.rows[start])) start++;
  return { header, start };
}

/** Whether the next row divides a heading in two, as years do under a merged "Volume". */
function isLowerHalf({ rows, merges }: Grid, header: number): boolean {
  const [upper, lower] = [rows[header], rows[header + 1]];
  const first = upper.cells.findIndex((cell) => cell !== '');
  const isMergedDown = merges.some(
    ({ left, top, bottom }) => left === first && top === upper.number && bottom >= lower.number,
  );
  const isDivided = lower.cells.some(
    (cell, column) =>
      column > first &&
      cell !== '' &&
      textOf(upper.cells[column]) === '' &&
      lower.cells[column - 1] !== '' &&
      looksLikeAmount(cell) === looksLikeAmount(lower.cells[column - 1]),
  );
  const isNameless = textOf(lower.cells[first]) === '';
  const isWords = first > 0 && filledCount(lower) > 2 && !hasAmount(lower);
  return isNameless ? isDivided || isMergedDown : isDivided && isWords;
}

/** With no word to go by, the header is the top of the rows that run up from the first amount. */
function cutByContent(grid: Grid): Cut {
  const { rows, separator } = grid;
  const top = rows.slice(0, HEADER_ROWS);
  const anyUnit = !top.some(hasAmount);
  const isAmount = (row: Row, column: number): boolean =>
    looksLikeAmount(row.cells[column], anyUnit);
  let start = top.findIndex((row) => row.cells.some((_, column) => isAmount(row, column)));
  if (start < 0) return { start: 0 };
  if (start === 0 && isHeaderOfYears(rows[0])) return cutAt(grid, 0);

  const column = rows[start].cells.findLastIndex((_, at) => isAmount(rows[start], at));
  const hasText = (row: Row): boolean => textOf(row.cells[column]) !== '';
  const isSetApart = (at: number): boolean => rows[at + 1].number > rows[at].number + 1;
  let header: number | undefined;
  for (let at = start - 1; at >= 0; at--) {
    const row = rows[at];
    if (header !== undefined) {
      // A heading is more likely than a word such as "trace" to stand at the top.
      const isAsWide =
        filledCount(row) > 1 && hasText(row) && row.cells.length >= rows[header].cells.length;
      const isTitle = isSetApart(at) || isLabel(textOf(row.cells[0]));
      if (!isAsWide || isTitle || hasHeadingWord(rows[header])) break;
      header = at;
    } else if (hasText(row) && !isSubstanceAtFault(row, column)) header = at;
    else {
      // A row with a blank amount is a substance at fault, unless it is set apart as a title is.
      const isAlone =
        separator !== undefined &&
        row.cells.length === 1 &&
        !WORD_FOR_AMOUNT.test(textOf(row.cells[0]));
      if (!hasText(row) && (isAlone || isSetApart(at)) && !rows.slice(0, at).some(hasText)) break;
      start = at;
    }
  }
  return header === undefined ? { start } : cutAt(grid, header);
}

/** "Reagent, 2025, 2026". */
function isHeaderOfYears({ cells }: Row): boolean {
  const [first, ...others] = cells.map(textOf);
  return (
    headsNames(first) === 2 &&
    others.every((text) => !looksLikeAmount(text) || /^20[1-4]\d$/.test(text))
  );
}

function hasHeadingWord({ cells }: Row): boolean {
  return cells.map(textOf).some(isHeadingWord);
}

function isFaultyAmount(text: string): boolean {
  return FAULTY_AMOUNT.test(text) || text.replace(/^(a |-)/, '').search(WORD_FOR_AMOUNT) === 0;
}

/** Headings are written alike, so "Ethanol, dregs" is no header, unless a word shows it to be. */
function isSubstanceAtFault(row: Row, column: number): boolean {
  const [first, text] = [textOf(row.cells[0]), textOf(row.cells[column])];
  if (hasHeadingWord(row) || unitInHeading(text) !== '') return FAULTY_AMOUNT.test(text);
  return isFaultyAmount(text) || (/^\p{Lu}\p{Ll}/u.test(first) && /^\p{Ll}{3}/u.test(text));
}

/** Whether a row holds only such cells as "mL", "(kg)", "[g/mL]" and "-". */
export function isUnitsRow({ cells }: Row): boolean {
  const texts = cells.map(textOf);
  const isUnit = (text: string): boolean => isKnownUnit(text.replace(/^[([]|[)\]]$/g, ''));
  return (
    texts.some(isUnit) &&
    texts.every(
      (text) => isUnit(text) || /^([([].*[)\]]|.*\/.*|units?|[mµμun]?M|[-%]?)$/i.test(text),
    )
  );
}
