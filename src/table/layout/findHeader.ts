import { InputError } from '../../words/inputError.js';
import {
  type Cell,
  type Grid,
  hasAmount,
  looksLikeAmount,
  type Row,
  rowError,
  textOf,
} from '../cells/grid.js';
import { headsAmounts } from './headings.js';
import { isKnownUnit, unitInHeading } from '../quantities/units.js';

/** A grid cut into its header, if it has one, and the rows of substances. */
export interface Header {
  readonly header?: Row;
  /** A second row of the header, which holds only units. */
  readonly unitsRow?: Row;
  readonly body: readonly Row[];
}

/** How far down a header is looked for. */
const HEADER_ROWS = 50;
/** What people write for an amount that they do not have. No column is headed so. */
const FAULTY_AMOUNT =
  /^([^\p{L}]{0,2}\d|.* \d[\d.,]*( ?\p{L}{1,2})?$|#\w|[-–—?]+$|(n\/?a|nan|null|none|tbd|unknown|-?inf(inity)?)$)/iu;

/** Finds where the substances start. Any row that it leaves out, bar a clear header, gets a note. */
export function findHeader(
  { rows }: Grid,
  amountColumn: Cell | undefined,
  notes: string[],
): Header {
  if (rows.length === 0) throw new InputError('the table is empty');
  const worded = findWordedHeader(rows, amountColumn);
  const found = worded >= 0 ? cutAt(rows, worded) : cutByContent(rows);
  const { header, body } = found;
  if (body.length === 0) throw rowError(rows.at(-1)!, 'no substances follow the header');

  const first = header ?? body[0];
  if (first !== rows[0]) notes.push(`skipped what stands above row ${first.number} as a title`);
  if (header && worded < 0) notes.push(`took row ${header.number} for the header`);
  return found;
}

/** The index of the row whose words show it to be the header, or −1. */
export function findWordedHeader(rows: readonly Row[], amountColumn?: Cell): number {
  const top = rows.slice(0, HEADER_ROWS);
  const wanted = textOf(amountColumn).toLowerCase();
  if (/\D./.test(wanted)) {
    const named = top.findIndex(({ cells }) =>
      cells.some((cell) => textOf(cell).toLowerCase() === wanted),
    );
    if (named >= 0) return named;
  }

  // "Stock volumes" right above another such row is a title, or the upper half of the header.
  const index = top.findIndex((_, at) => headsNumbers(top, at) && !headsNumbers(top, at + 1));
  if (index >= 0 || top.some(hasAmount)) return index;
  // Every amount is faulty, which the reader should then say of the first.
  const isOneColumn = top.every((row) => filled(row) === 1);
  return top.findIndex((row) => isWorded(row) && (isOneColumn || filled(row) > 1));
}

function isWorded(row: Row): boolean {
  return (
    !hasAmount(row) && !isUnitsRow(row) && row.cells.some((cell) => headsAmounts(textOf(cell)))
  );
}

/** Whether a row has a word for amounts, with amounts under it. */
function headsNumbers(rows: readonly Row[], index: number): boolean {
  if (index === rows.length || !isWorded(rows[index])) return false;
  return rows[index].cells.map(textOf).some((text, column) => {
    const isAmount = ({ cells }: Row): boolean => looksLikeAmount(cells[column], true);
    // "about 3 L" ends like the heading "Volume in L".
    const isFaultyAmount =
      /(^|\s)\d/.test(text) && (unitInHeading(text) !== '' || rows.slice(0, index).some(isAmount));
    return headsAmounts(text) && !isFaultyAmount && rows.slice(index + 1).some(isAmount);
  });
}

function cutAt(rows: readonly Row[], index: number): Header {
  const unitsRow = rows[index + 1] && isUnitsRow(rows[index + 1]) ? rows[index + 1] : undefined;
  return { header: rows[index], unitsRow, body: rows.slice(index + (unitsRow ? 2 : 1)) };
}

/** With no word to go by, the header is the last row with text above the first amount. */
function cutByContent(rows: readonly Row[]): Header {
  const top = rows.slice(0, HEADER_ROWS);
  const anyUnit = !top.some(hasAmount);
  const first = top.findIndex(({ cells }) => cells.some((cell) => looksLikeAmount(cell, anyUnit)));
  if (first < 0) return { body: rows };

  const column = rows[first].cells.findLastIndex((cell) => looksLikeAmount(cell, anyUnit));
  let start = first;
  for (; start > 0; start--) {
    const row = rows[start - 1];
    const text = textOf(row.cells[column]);
    if (text !== '' && !FAULTY_AMOUNT.test(text)) {
      const isSecondRow = start > 1 && isUnitsRow(row) && filled(rows[start - 2]) > 1;
      return cutAt(rows, start - (isSecondRow ? 2 : 1));
    }
    // A row with a blank amount is a substance at fault, unless it is set apart as a title is.
    const isSetApart = row.cells.length === 1 || rows[start].number > row.number + 1;
    const hasHeaderAbove = rows
      .slice(0, start - 1)
      .some(({ cells }) => textOf(cells[column]) !== '');
    if (text === '' && isSetApart && !hasHeaderAbove) break;
  }
  return { body: rows.slice(start) };
}

function filled({ cells }: Row): number {
  return cells.filter((cell) => cell !== '').length;
}

/** Whether a row holds only such cells as "mL", "(kg)", "[g/mL]" and "-". */
function isUnitsRow({ cells }: Row): boolean {
  const texts = cells.map(textOf);
  const isUnit = (text: string): boolean => isKnownUnit(text.replace(/^[([]|[)\]]$/g, ''));
  return (
    texts.some(isUnit) &&
    texts.every((text) => isUnit(text) || /^([([].*[)\]]|.*\/.*|units?|[-%]?)$/i.test(text))
  );
}
