// A table as cells, whichever kind of file it came from.
import {
  MAX_CELLS,
  MAX_COLUMNS,
  MAX_ROWS,
  overCellLimit,
  overColumnLimit,
  overRowLimit,
} from '../limits.js';
import { BLANK, type Cell, isBlank, isQuantity } from './cell.js';
import type { Pattern, TypedLine } from './pattern.js';
import type { Cut } from './typedLine.js';

export interface Row {
  /** As a spreadsheet numbers it. */
  readonly number: number;
  readonly cells: readonly Cell[];
  readonly isHidden?: boolean;
  /** In a typed list, its line, and how that was cut into a name and an amount if it was. */
  readonly line?: TypedLine;
  readonly cut?: Cut;
}

/** Counts the cells of a file, over all its sheets, against the limit. */
export class CellBudget {
  private spent = 0;

  spend(cells: number): void {
    this.spent += cells;
    if (this.spent > MAX_CELLS) throw overCellLimit();
  }
}

/** The rows that are not blank, gathered within the limits. */
export class Grid {
  readonly rows: Row[] = [];
  /** The lines below a Markdown table, which are none of its rows. */
  readonly prose: Row[] = [];
  /** Whether nothing shows if the comma in lines such as "Ethanol 1,5" is a separator. */
  hasTwoWayCommas = false;
  /** Whether a space follows each comma that separates its cells, as when a person typed them. */
  hasSpacedCommas = false;
  /** Whether it is a sheet, whose file says which cells are numbers and which are text. */
  isOfWorkbook = false;
  /** Only a typed list has one. */
  pattern: Pattern | undefined;

  /** `separator` stands between the cells of a text with several columns: ' ' in a typed list. */
  constructor(
    readonly separator?: string,
    readonly budget = new CellBudget(),
  ) {}

  add(row: Row): void {
    if (row.cells.length > MAX_COLUMNS) throw overColumnLimit(row.number);
    if (row.cells.every(isBlank)) return;
    this.budget.spend(row.cells.length);
    if (this.rows.length === MAX_ROWS) throw overRowLimit();
    this.rows.push(row);
  }
}

/** A cell past the end of its row, or in no column at all, is blank. */
export function cellAt(row: Row, column: number | undefined): Cell {
  return column === undefined ? BLANK : (row.cells[column] ?? BLANK);
}

export function hasQuantity({ cells }: Row): boolean {
  return cells.some(isQuantity);
}

export function filledCount({ cells }: Row): number {
  return cells.reduce((count, cell) => (isBlank(cell) ? count : count + 1), 0);
}

/** The text of a row's first cell that is not blank. */
export function firstText({ cells }: Row): string {
  return cells.find((cell) => !isBlank(cell))?.text ?? '';
}

/** All that a row says: the line as it was typed, or its cells. */
export function textOfRow({ line, cells }: Row): string {
  return line?.text ?? cells.flatMap(({ text }) => text || []).join(', ');
}

/** Whether a blank row stands between two rows. */
export function areApart(one: Row, next: Row): boolean {
  return Math.abs(next.number - one.number) > 1;
}

/** The runs of rows that blank lines part. A list with one after every row is a single block. */
export function blocksOf(rows: readonly Row[]): Row[][] {
  const blocks: Row[][] = [];
  for (const [index, row] of rows.entries()) {
    if (index === 0 || areApart(rows[index - 1], row)) blocks.push([]);
    blocks.at(-1)!.push(row);
  }
  const isDoubleSpaced = blocks.length > 2 && blocks.length === rows.length;
  return isDoubleSpaced ? [[...rows]] : blocks;
}

/** A, B, ..., Z, AA, ... */
export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

/** Setting it makes an ASCII letter small, and leaves a digit below the letters. */
const SMALL_LETTER_BIT = 32;
const BEFORE_SMALL_A = 96;

/** The column that a text such as "b" or "AB12" starts with. */
export function columnOfLetters(text: string): number {
  let column = 0;
  for (let at = 0; at < text.length; at++) {
    const letter = (text.charCodeAt(at) | SMALL_LETTER_BIT) - BEFORE_SMALL_A;
    if (letter <= 0) break;
    column = 26 * column + letter;
  }
  return column - 1;
}
