// A table as cells, whichever kind of file it came from.
import { InputError } from '../../words/inputError.js';
import { printable } from '../../words/printable.js';
import {
  MAX_CELLS,
  MAX_COLUMNS,
  MAX_ROWS,
  overCellLimit,
  overColumnLimit,
  overRowLimit,
} from '../limits.js';
import { parseNumeral } from '../../quantity/numeral.js';
import { isKnownUnit } from '../../quantity/units.js';

/** A number in a workbook. */
export interface NumberCell {
  /** Its digits, with a decimal point whatever the workbook's language. */
  readonly text: string;
  /** What its number format shows beside it, or ''. */
  readonly unit: string;
  readonly isRounded: boolean;
  readonly isFormula: boolean;
  /** Whether its formula adds up cells above or below it. */
  readonly isSum: boolean;
}

/** Text has no space around it, and a blank cell is ''. */
export type Cell = string | NumberCell;

/** The cell of a formula whose result the workbook does not hold. */
export const UNCALCULATED = '#NOT CALCULATED';

export interface Row {
  /** As a spreadsheet numbers it. */
  readonly number: number;
  readonly cells: readonly Cell[];
  readonly isHidden?: boolean;
}

/** Merged cells, of which only the first has content. Rows count from 1, and columns from 0. */
export interface Merge {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

/** The rows that are not blank, gathered within the limits. */
export class Grid {
  readonly rows: Row[] = [];
  readonly merges: Merge[] = [];
  private cellCount = 0;

  /** `separator` is what stands between the cells, if the table is text with several columns. */
  constructor(readonly separator?: string) {}

  add(row: Row): void {
    if (row.cells.length > MAX_COLUMNS) throw overColumnLimit(row.number);
    if (row.cells.every((cell) => cell === '')) return;
    if ((this.cellCount += row.cells.length) > MAX_CELLS) throw overCellLimit();
    if (this.rows.push(row) > MAX_ROWS) throw overRowLimit();
  }
}

export function textOf(cell: Cell | undefined): string {
  return typeof cell === 'object' ? cell.text : (cell ?? '');
}

/** The unit of a cell that is a number, '' if it has none, and undefined for any other cell. */
export function unitOfAmount(cell: Cell | undefined): string | undefined {
  if (typeof cell !== 'string') return cell?.unit;
  return cell === UNCALCULATED ? '' : parseNumeral(cell)?.unit;
}

/** Whether a cell is a number: bare or with a known unit or, if `anyUnit`, with any word. */
export function looksLikeAmount(cell: Cell | undefined, anyUnit = false): boolean {
  if (typeof cell === 'object') return true;
  const unit = unitOfAmount(cell);
  return unit !== undefined && (anyUnit || unit === '' || isKnownUnit(unit));
}

export function hasAmount({ cells }: Row): boolean {
  return cells.some((cell) => looksLikeAmount(cell));
}

export function filledCount({ cells }: Row): number {
  return cells.filter((cell) => cell !== '').length;
}

/** A, B, ..., Z, AA, ... */
export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

/** The column that a text such as "b" or "AB12" starts with. */
export function columnOfLetters(text: string): number {
  let column = 0;
  // Setting bit 5 makes a letter small, and leaves a digit below the letters.
  for (let at = 0, code; (code = text.charCodeAt(at) | 32) > 96; at++) {
    column = 26 * column + code - 96;
  }
  return column - 1;
}

const SHOWN_CHARACTERS = 40;

/** A cell in a message: in quotes, short and harmless. */
export function quoteCell(cell: Cell | number | undefined): string {
  const text = typeof cell === 'number' ? String(cell) : String(textOf(cell));
  return `"${printable(text.slice(0, SHOWN_CHARACTERS))}${text.length > SHOWN_CHARACTERS ? '...' : ''}"`;
}

export function rowError(row: Pick<Row, 'number'>, cause: string): InputError {
  return new InputError(cause, row.number, 'row');
}
