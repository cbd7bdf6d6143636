// Which rows are a header. Each rule has an example, in which "/" stands between two rows.
import { type Cell, hasNumber, isBlank, isQuantity, tagText } from '../cells/cell.js';
import { areApart, cellAt, filledCount, hasQuantity, type Row } from '../cells/grid.js';
import { headsAmounts } from './headings.js';
import { introducesFact, statesFact } from './rowWording.js';
import { isJust, mentions, wordsOf } from './topics.js';
import { isPlainUnit, unitInHeading } from './unitsInText.js';

/** How far down the first header is looked for, and how far under a header its numbers. */
export const HEADER_ROWS = 50;

/** The index of the first header, by the first of these rules that finds one. */
export function findHeaderByWords(
  rows: readonly Row[],
  amountColumn: string | number | undefined,
): number | undefined {
  const wanted = String(amountColumn ?? '').toLowerCase();
  const rules: ((row: Row, at: number) => boolean)[] = [
    // "Aine, Määrä" with --amount-column Määrä.
    ({ cells }) => /\D./.test(wanted) && cells.some(({ text }) => text.toLowerCase() === wanted),
    // "Name, Volume / Oil, 2".
    (_, at) => isLastAmountHeader(rows, at),
    // "Name, Volume / Oil, lots": with no amount at all, the fault is with the rows.
    (row) => hasAmountHeading(row) && filledCount(row) > 1 && !rows.some(hasQuantity),
  ];
  for (const rule of rules) {
    const at = rows.findIndex(rule);
    if (at >= 0) return at;
  }
  return undefined;
}

/** "Name, Volume" and "Oil, mL", but neither "Volume, 2" nor a row of units. */
export function hasAmountHeading(row: Row): boolean {
  const hasWord = row.cells.some(({ kind, text }) => kind === 'text' && headsAmounts(text));
  return hasWord && !hasQuantity(row) && !isUnitsRow(row);
}

/** In "Stock volumes / Volume / 2", only the second row is the header. */
function isLastAmountHeader(rows: readonly Row[], at: number): boolean {
  return headsNumbersBelow(rows, at) && !headsNumbersBelow(rows, at + 1);
}

/** "Volume / 2": a word for amounts, with a number somewhere under it. */
function headsNumbersBelow(rows: readonly Row[], at: number): boolean {
  if (at === rows.length || !hasAmountHeading(rows[at]) || spansColumns(rows[at], rows)) {
    return false;
  }
  const below = rows.slice(at + 1, at + HEADER_ROWS);
  return rows[at].cells.some(
    (cell, column) =>
      cell.kind === 'text' &&
      headsAmounts(cell.text) &&
      !isFaultyAmount(cell) &&
      below.some((row) => hasNumber(cellAt(row, column))),
  );
}

/** With no word to go by, the header is the text above the first amount: "Aine, Määrä / Vesi, 2". */
export function findHeaderByPlace(rows: readonly Row[]): number | undefined {
  // "Name, 2024 / Oil, 2".
  const [first, ...others] = rows[0].cells;
  const isYearOrText = (cell: Cell): boolean => !isQuantity(cell) || /^20[1-4]\d$/.test(cell.text);
  if (isJust(first.text, 'name') && others.some(isQuantity) && others.every(isYearOrText)) return 0;

  // "Batch, 42 / Aine, Määrä": a fact may stand above the header.
  const afterFacts = rows.findIndex((row) => hasQuantity(row) && !statesFact(row));
  const { at, column } = findFirstAmount(rows, Math.max(afterFacts, 0));
  let header = rows
    .slice(0, at)
    .findLastIndex((row) => isHeadingOver(row, column) && !spansColumns(row, rows));

  // "Aine, Määrä / Etanoli, Vähän": the upper row is more likely the header.
  const isUnder = (upper: Row, lower: Row): boolean =>
    !areApart(upper, lower) &&
    !hasKnownHeading(lower) &&
    !introducesFact(cellAt(upper, 0).text) &&
    isHeadingOver(upper, column) &&
    filledCount(upper) > 1 &&
    upper.cells.length >= lower.cells.length;
  while (header > 0 && isUnder(rows[header - 1], rows[header])) header--;
  return header < 0 ? undefined : header;
}

/** "Volumes to pool / 1, Water, 5": a phrase alone above several columns heads none of them. */
function spansColumns({ cells }: Row, rows: readonly Row[]): boolean {
  if (cells.length > 1 || wordsOf(cells[0].text.split(/[([]/)[0]).length < 2) return false;
  return filledCount(rows.find(hasQuantity) ?? rows[0]) > 1;
}

function findFirstAmount(rows: readonly Row[], from = 0): { at: number; column: number } {
  const isAmount = rows.some(hasQuantity) ? isQuantity : hasNumber;
  const at = Math.max(
    rows.findIndex(({ cells }, index) => index >= from && cells.some(isAmount)),
    0,
  );
  return { at, column: rows[at].cells.findLastIndex(isAmount) };
}

/** "Oil, 2 / (blank) / Aine, Määrä / Vesi, 3": the header of a second table. */
export function isLaterHeader(rows: readonly Row[], at: number): boolean {
  const row = rows[at];
  const next = rows.at(at + 1);
  const opensBlock = areApart(rows[at - 1], row) || filledCount(rows[at - 1]) === 1;
  if (!opensBlock && isOddRow(rows, at)) return false;
  const isOverNumber = next?.cells.some(
    (cell, column) => isQuantity(cell) && isHeadingOver(row, column),
  );
  if (isOverNumber && filledCount(row) > 1 && (opensBlock || hasKnownHeading(row))) return true;
  return !row.cells.some(hasNumber) && isLastAmountHeader(rows, at);
}

/** "Borax, 100, g / Alum, lots, g": a row that repeats a neighbour's cell, or has a faulty amount under a good one. */
function isOddRow(rows: readonly Row[], at: number): boolean {
  return rows[at].cells.some((cell, column) => {
    if (isBlank(cell)) return false;
    const above = cellAt(rows[at - 1], column);
    const isRepeated =
      cell.text === above.text || cell.text === rows.at(at + 1)?.cells[column]?.text;
    return isRepeated || (isQuantity(above) && isFaultyAmount(cell));
  });
}

/** Headings are written alike, so "Ethanol, dregs" is no header, unless a word shows it to be. */
function isHeadingOver(row: Row, column: number): boolean {
  const cell = cellAt(row, column);
  if (isBlank(cell) || isFaultyAmount(cell)) return false;
  if (hasKnownHeading(row) || unitInHeading(cell.text) !== '') return true;
  return !(/^\p{Lu}\p{Ll}/u.test(cellAt(row, 0).text) && /^\p{Ll}{3}/u.test(cell.text));
}

/** "~2", "about 4 L", "#N/A", "?" or "trace": no column is headed so. */
function isFaultyAmount({ kind, text }: Cell): boolean {
  const [first = '', second = ''] = wordsOf(text.replace('/', ''));
  const hasWord =
    isJust(first === 'a' ? second : first, 'noAmount', 'countWord') && !/[([]/.test(text);
  const hasDigits = /^[^\p{L}]{0,2}\d| \d[\d.,]*( ?\p{L}{1,2})?$/u.test(text.slice(0, 200));
  return kind === 'error' || first === '' || ((hasWord || hasDigits) && !isNamedHeading(text));
}

/** "Volume for 1 L" and "2024 volume" are headings, though they have numbers. */
function isNamedHeading(text: string): boolean {
  return mentions(text, 'amount') && !/^(about|unknown|some) /i.test(text);
}

/** "Name", "Price" or "Note": a cell that is just a word that headers have. */
export function hasKnownHeading({ cells }: Row): boolean {
  return cells.some(({ text }) =>
    isJust(text, 'amount', 'stock', 'otherNumber', 'name', 'description', 'aside', 'otherHeading'),
  );
}

/** A header takes in a row of subheadings under it, and a row of units: "Name, Volume / , mL". */
export function headerFrom(rows: readonly Row[], at: number): Row[] {
  let end = at + 1;
  if (end < rows.length && hasSubheadings(rows[at], rows[end])) end++;
  if (end < rows.length && isUnitsRow(rows[end])) end++;
  return rows.slice(at, end);
}

/** Whether the lower row divides a heading in two, as years do under a merged "Volume". */
function hasSubheadings(upper: Row, lower: Row): boolean {
  const first = upper.cells.findIndex((cell) => !isBlank(cell));
  const isDivided = lower.cells.some((cell, column) => {
    const left = cellAt(lower, column - 1);
    const isUnheaded = column > first && isBlank(cellAt(upper, column));
    return isUnheaded && !isBlank(cell) && !isBlank(left) && isQuantity(cell) === isQuantity(left);
  });
  const underFirst = cellAt(lower, first);
  if (isBlank(underFirst)) return isDivided;
  return (
    underFirst.isMerged ?? (isDivided && first > 0 && filledCount(lower) > 2 && !hasQuantity(lower))
  );
}

/** Whether a row holds only such cells as "mL", "(kg)", "[g/mL]" and "-". */
export function isUnitsRow({ cells }: Row): boolean {
  const isUnit = ({ text }: Cell): boolean => isPlainUnit(text.replace(/^[([]|[)\]]$/g, ''));
  const mayBeUnit = ({ text, isMerged }: Cell): boolean =>
    isMerged ?? /^([([].*[)\]]|[^/]*\/.*|units?|[mµμun]?M|[-%])$/i.test(text);
  const filled = cells.filter((cell) => !isBlank(cell));
  return filled.some(isUnit) && filled.every((cell) => isUnit(cell) || mayBeUnit(cell));
}

/** A typed header such as "Name Volume (L)" is one cell, which is cut before its word for amounts. */
export function withHeadingsApart(row: Row, at: number, rows: readonly Row[]): Row {
  const { text } = row.cells[0];
  if (row.cells.length > 1 || rows[at + 1]?.cells.length !== 2 || /(^|\s)\S?\d/.test(text)) {
    return row;
  }
  // "Juice litres" heads bare numbers. Above amounts with units, it is a line that lost its number.
  const givesUnit = headsAmounts(text) && rows[at + 1].cells[1].unit === '';
  if (/[:.!?]$/.test(text) || mentions(text, 'noAmount', 'countWord')) return row;
  if (!(mentions(text, 'amount') || givesUnit)) return row;
  const words = text.split(' ');
  const cut = words.findIndex(
    (word, index) => mentions(word, 'amount') || index === words.length - 1,
  );
  const texts = [words.slice(0, cut), words.slice(cut)].map((some) => some.join(' '));
  return cut > 0 || hasNumber(rows[at + 1].cells[1]) ? { ...row, cells: texts.map(tagText) } : row;
}
