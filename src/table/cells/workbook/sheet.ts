// A sheet as xlsx and ods both fill it.
import { MAX_COLUMNS, overColumnLimit } from '../../limits.js';
import { BLANK, type Cell, isBlank, tagText } from '../cell.js';
import { type CellBudget, Grid, type Row } from '../grid.js';

/** So many rows or cells show whether a sheet holds a table. */
export const SHEET_SAMPLE_ROWS = 200;
const SHEET_SAMPLE_CELLS = 30_000;

export interface Tab {
  readonly name: string;
  /** From 1, with charts counted, as a spreadsheet program shows its tabs. */
  readonly number: number;
  readonly isHidden: boolean;
}

/** Merged cells. Rows count from 1, and columns from 0. */
export interface Merge {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

/** Called for each sheet of a workbook, in order. */
export type OpenSheet = (name: string, isHidden: boolean) => Sheet;

export class Sheet {
  readonly grid: Grid;
  readonly merges: Merge[] = [];
  /** Once this is set, the rest of the sheet is passed over. */
  isCutShort: boolean;
  private sampledCells: number | undefined = 0;

  /** `readsOn` is asked before the first row, and again after the sample. */
  constructor(
    readonly tab: Tab,
    budget: CellBudget,
    private readonly readsOn: (sheet: Sheet) => boolean,
  ) {
    this.grid = new Grid(undefined, budget);
    this.grid.isOfWorkbook = true;
    this.isCutShort = !readsOn(this);
  }

  add(row: Row): void {
    if (this.isCutShort) return;
    this.grid.add(row);
    if (this.sampledCells === undefined) return;
    this.sampledCells += row.cells.length;
    if (this.grid.rows.length < SHEET_SAMPLE_ROWS && this.sampledCells < SHEET_SAMPLE_CELLS) return;
    this.sampledCells = undefined;
    this.isCutShort = !this.readsOn(this);
  }

  /** Repeats each merged cell down its rows, and blanks whatever else the merge hides. */
  applyMerges(): void {
    const { rows, budget } = this.grid;
    const indexOf = new Map(this.merges.length > 0 ? rows.map((row, at) => [row.number, at]) : []);
    for (const { top, bottom, left, right } of this.merges) {
      const first = indexOf.get(top) ?? rows.length;
      const shown = rows[first]?.cells[left] ?? BLANK;
      const repeated = isBlank(shown) ? BLANK : { ...shown, isMerged: true };
      for (let at = first; at < rows.length && rows[at].number <= bottom; at++) {
        const cells = rows[at].cells as Cell[];
        budget.spend(1 + Math.max(Math.min(right, cells.length) - left, left - cells.length));
        cells.fill(BLANK, left, right + 1);
        place(cells, left, at === first ? shown : repeated, rows[at].number);
      }
    }
  }
}

export function textCell(text: string): Cell {
  return tagText(text.replace(/\r\n?/g, '\n'));
}

/** Puts a cell in its column, with blanks before it where the file has nothing. */
export function place(cells: Cell[], column: number, cell: Cell, row: number): void {
  if (isBlank(cell)) return;
  if (column >= MAX_COLUMNS) throw overColumnLimit(row);
  const end = cells.length;
  if (end < column) {
    cells.length = column;
    cells.fill(BLANK, end);
  }
  cells[column] = cell;
}
