// Where the headers are, and which rows stand under each.
import { type Cell, hasNumber, isBlank, isQuantity, tagText } from '../cells/cell.js';
import {
  areApart,
  cellAt,
  filledCount,
  firstText,
  type Grid,
  hasQuantity,
  type Row,
} from '../cells/grid.js';
import { pickRows } from '../rowList.js';
import type { TableOptions } from '../table.js';
import {
  headsAmounts,
  isJust,
  isLabel,
  isOnlyLabel,
  isPlainUnit,
  mentions,
  unitInHeading,
  unitInRemark,
  wordsOf,
} from './headings.js';
import type { Outline } from './reading.js';

/** How far down the first header is looked for, and how far under a header its numbers. */
const HEADER_ROWS = 50;

/** The sections of a grid. With `--rows`, each has only the rows that are picked. */
export function findOutlines(grid: Grid, options: TableOptions): Outline[] {
  const rows = grid.separator === ' ' ? grid.rows.map(withHeadingsApart) : grid.rows;
  if (rows.length === 0) return [];
  const find = (some: readonly Row[]): Outline[] => outlinesOf(some, grid, options);
  if (options.rows === undefined) return find(rows);

  const picked = new Set(pickRows(rows, options.rows));
  const isPicked = (row: Row): boolean => picked.has(row);
  const pick = (outlines: Outline[]): Outline[] => [
    // Picked rows above the first header make a table of their own.
    ...(outlines[0].titles.some(isPicked) ? pick(find(outlines[0].titles)) : []),
    ...outlines.map((outline) => {
      // A picked row is a substance, unless its words show it to be a header.
      const isHeader = !outline.header.some(isPicked) || outline.header.some(isWorded);
      const header = isHeader ? outline.header : [];
      const rest = isHeader ? outline.rows : [...outline.header, ...outline.rows];
      return { ...outline, header, rows: rest.filter(isPicked) };
    }),
  ];
  const outlines = pick(find(rows));
  const used = outlines.filter((outline) => outline.rows.length > 0);
  return used.length > 0 ? used : outlines.slice(0, 1);
}

function outlinesOf(rows: readonly Row[], grid: Grid, options: TableOptions): Outline[] {
  const top = rows.slice(0, HEADER_ROWS);
  const headerAt = findWordedHeader(top, options.amountColumn) ?? findPlainHeader(top);
  const titles = rows.slice(0, headerAt ?? countTitles(top, grid));
  let current = {
    titles,
    header: headerAt === undefined ? [] : headerFrom(rows, headerAt),
    rows: [] as Row[],
  };
  const outlines: Outline[] = [current];

  for (let at = titles.length + current.header.length; at < rows.length; at++) {
    const row = rows[at];
    if (current.rows.length === 0 || hasQuantity(row)) current.rows.push(row);
    else if (isLaterHeader(rows, at)) {
      const ownTitles = current.rows.slice(current.rows.findLastIndex(hasQuantity) + 1);
      current = { titles: [...titles, ...ownTitles], header: headerFrom(rows, at), rows: [] };
      outlines.push(current);
      at += current.header.length - 1;
    } else if (isCaption(rows, at)) {
      current = { ...current, rows: [] };
      outlines.push({ ...current, caption: row });
    } else current.rows.push(row);
  }
  return outlines;
}

/** The first row with the heading that the user names, or with a word for amounts above numbers. */
export function findWordedHeader(
  rows: readonly Row[],
  amountColumn: string | number | undefined,
): number | undefined {
  const wanted = String(amountColumn ?? '').toLowerCase();
  const isOneColumn = rows.every((row) => filledCount(row) === 1);
  const rules: ((row: Row, at: number) => boolean)[] = [
    ({ cells }) => /\D./.test(wanted) && cells.some(({ text }) => text.toLowerCase() === wanted),
    // "Stock volumes" right above another such row is a title.
    (_, at) => isWordedHeader(rows, at) && !isWordedHeader(rows, at + 1),
    // If there is no amount at all, the fault is with the rows and not with the header.
    (row) => isWorded(row) && (isOneColumn || filledCount(row) > 1) && !rows.some(hasQuantity),
  ];
  for (const rule of rules) {
    const at = rows.findIndex(rule);
    if (at >= 0) return at;
  }
  return undefined;
}

function isWorded(row: Row): boolean {
  const hasWord = row.cells.some(({ kind, text }) => kind === 'text' && headsAmounts(text));
  return hasWord && !hasQuantity(row) && !isUnitsRow(row);
}

function isWordedHeader(rows: readonly Row[], at: number): boolean {
  if (at === rows.length || !isWorded(rows[at]) || isBarePhrase(rows[at], rows)) return false;
  const below = rows.slice(at + 1, at + HEADER_ROWS);
  return rows[at].cells.some(
    (cell, column) =>
      cell.kind === 'text' &&
      headsAmounts(cell.text) &&
      !isFaultyAmount(cell) &&
      below.some((row) => hasNumber(cellAt(row, column))),
  );
}

/** With no word to go by, the header is the top of the rows of text above the first amount. */
export function findPlainHeader(rows: readonly Row[]): number | undefined {
  const [first, ...others] = rows[0].cells;
  const isYearOrText = (cell: Cell): boolean => !isQuantity(cell) || /^20[1-4]\d$/.test(cell.text);
  if (isJust(first.text, 'name') && others.some(isQuantity) && others.every(isYearOrText)) return 0;

  // A fact such as "Batch, 42" may stand above the header.
  const facts = rows.findIndex(
    (row) => hasQuantity(row) && !isOnlyLabel(row.typed?.name ?? firstText(row)),
  );
  const { at, column } = findFirstAmount(rows, Math.max(facts, 0));
  let header = rows
    .slice(0, at)
    .findLastIndex((row) => isHeadingOver(row, column) && !isBarePhrase(row, rows));
  // In "Aine, Määrä" above "Etanoli, Vähän", the upper row is more likely the header.
  const isUnder = (upper: Row, lower: Row): boolean =>
    !areApart(upper, lower) &&
    !hasHeadingWord(lower) &&
    !isLabel(cellAt(upper, 0).text) &&
    isHeadingOver(upper, column) &&
    filledCount(upper) > 1 &&
    upper.cells.length >= lower.cells.length;
  while (header > 0 && isUnder(rows[header - 1], rows[header])) header--;
  return header < 0 ? undefined : header;
}

/** "Volumes to pool", alone on its line above several columns, heads none of them. */
function isBarePhrase({ cells }: Row, rows: readonly Row[]): boolean {
  if (cells.length > 1 || wordsOf(cells[0].text.split(/[([]/)[0]).length < 2) return false;
  return filledCount(rows.find(hasQuantity) ?? rows[0]) > 1;
}

/** With no header, a row without an amount is a title only if it is set apart or is a bare line. */
function countTitles(rows: readonly Row[], { separator }: Grid): number {
  // "Week 12 (draft)" has a number, but is no substance.
  const isLabelled = ({ typed }: Row): boolean => !!typed?.remark && isOnlyLabel(typed.name);
  const { at, column } = findFirstAmount(rows, Number(isLabelled(rows[0])));
  const hasNoAmount = (row: Row): boolean =>
    isBlank(cellAt(row, column)) || isBarePhrase(row, rows) || isLabelled(row);
  const above = rows.slice(
    0,
    rows.findIndex((row, index) => index === at || !hasNoAmount(row)),
  );
  const isBareLine = (row: Row): boolean =>
    !isBlank(cellAt(row, column)) ||
    (separator !== undefined && row.cells.length === 1 && !mentions(firstText(row), 'noAmount'));
  return above.findLastIndex((row, index) => isBareLine(row) || areApart(row, rows[index + 1])) + 1;
}

function findFirstAmount(rows: readonly Row[], from = 0): { at: number; column: number } {
  const isAmount = rows.some(hasQuantity) ? isQuantity : hasNumber;
  const at = Math.max(
    rows.findIndex(({ cells }, index) => index >= from && cells.some(isAmount)),
    0,
  );
  return { at, column: rows[at].cells.findLastIndex(isAmount) };
}

function isLaterHeader(rows: readonly Row[], at: number): boolean {
  const row = rows[at];
  const next = rows.at(at + 1);
  const opensBlock = areApart(rows[at - 1], row) || filledCount(rows[at - 1]) === 1;
  const isOverNumber = next?.cells.some(
    (cell, column) => isQuantity(cell) && isHeadingOver(row, column),
  );
  if (isOverNumber && filledCount(row) > 1 && (opensBlock || hasHeadingWord(row))) return true;
  return !row.cells.some(hasNumber) && isWordedHeader(rows, at) && !isWordedHeader(rows, at + 1);
}

function isCaption(rows: readonly Row[], at: number): boolean {
  const isOverAmount = at + 1 < rows.length && hasQuantity(rows[at + 1]);
  return isOverAmount && filledCount(rows[at]) === 1 && unitInRemark(firstText(rows[at])) !== '';
}

/** Headings are written alike, so "Ethanol, dregs" is no header, unless a word shows it to be. */
function isHeadingOver(row: Row, column: number): boolean {
  const cell = cellAt(row, column);
  if (isBlank(cell) || isFaultyAmount(cell)) return false;
  if (hasHeadingWord(row) || unitInHeading(cell.text) !== '') return true;
  return !(/^\p{Lu}\p{Ll}/u.test(cellAt(row, 0).text) && /^\p{Ll}{3}/u.test(cell.text));
}

/** "~2", "about 4 L", "#N/A", "?" or "trace": no column is headed so. */
function isFaultyAmount({ kind, text }: Cell): boolean {
  const [first = '', second = ''] = wordsOf(text.replace('/', ''));
  const hasWord = isJust(first === 'a' ? second : first, 'noAmount') && unitInHeading(text) === '';
  const hasDigits = /^[^\p{L}]{0,2}\d| \d[\d.,]*( ?\p{L}{1,2})?$/u.test(text.slice(0, 200));
  return kind === 'error' || first === '' || ((hasWord || hasDigits) && !isNamedHeading(text));
}

/** "Volume for 1 L" and "2024 volume" are headings, though they have numbers. */
function isNamedHeading(text: string): boolean {
  return mentions(text, 'amount') && !/^(about|unknown|some) /i.test(text);
}

function hasHeadingWord({ cells }: Row): boolean {
  return cells.some(({ text }) =>
    isJust(text, 'amount', 'stock', 'otherNumber', 'name', 'description', 'aside', 'otherHeading'),
  );
}

/** A header takes in a row of subheadings under it, and a row of units. */
function headerFrom(rows: readonly Row[], at: number): Row[] {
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
function withHeadingsApart(row: Row, at: number, rows: readonly Row[]): Row {
  const { text } = row.cells[0];
  if (row.cells.length > 1 || rows[at + 1]?.cells.length !== 2 || /(^|\s)\S?\d/.test(text)) {
    return row;
  }
  if (mentions(text, 'noAmount') || !(mentions(text, 'amount') || headsAmounts(text))) return row;
  const words = text.split(' ');
  const cut = words.findIndex(
    (word, index) => mentions(word, 'amount') || index === words.length - 1,
  );
  const texts = [words.slice(0, cut), words.slice(cut)].map((some) => some.join(' '));
  return cut > 0 || hasNumber(rows[at + 1].cells[1]) ? { ...row, cells: texts.map(tagText) } : row;
}
