// A table as cells, whichever kind of file it came from.
import { InputError } from '../../words/inputError.js';
import { printable } from '../../words/printable.js';
import { parseNumeral } from '../quantities/numeral.js';
import { isKnownUnit } from '../quantities/units.js';

/** Text with no space around it, or a workbook's number. A blank cell is ''. */
export type Cell = string | number;

export interface Row {
  /** As a spreadsheet numbers it. */
  readonly number: number;
  readonly cells: readonly Cell[];
}

export interface Grid {
  /** The rows that are not blank. */
  readonly rows: readonly Row[];
  /** What separates the cells, if the table is text with more than one column. */
  readonly separator?: string;
}

export function textOf(cell: Cell | undefined): string {
  return String(cell ?? '');
}

/** Whether a cell is a number: bare or with a known unit or, if `anyUnit`, with any word. */
export function looksLikeAmount(cell: Cell | undefined, anyUnit = false): boolean {
  if (typeof cell !== 'string') return cell !== undefined;
  const unit = parseNumeral(cell)?.unit;
  return unit !== undefined && (anyUnit || unit === '' || isKnownUnit(unit));
}

export function hasAmount({ cells }: Row): boolean {
  return cells.some((cell) => looksLikeAmount(cell));
}

/** A, B, ..., Z, AA, ... */
export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

export function columnOfLetters(letters: string): number {
  return (
    [...letters.toUpperCase()].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1
  );
}

const SHOWN_CHARACTERS = 40;

/** A cell in a message: in quotes, short and harmless. */
export function quoteCell(cell: Cell | undefined): string {
  const text = textOf(cell);
  return `"${printable(text.slice(0, SHOWN_CHARACTERS))}${text.length > SHOWN_CHARACTERS ? '...' : ''}"`;
}

export function rowError(row: Row, cause: string): InputError {
  return new InputError(cause, row.number, 'row');
}
