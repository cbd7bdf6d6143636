// What each column holds, judged by its heading and its first cells.
import { InputError } from '../../words/inputError.js';
import {
  type Cell,
  columnLetters,
  columnOfLetters,
  looksLikeAmount,
  quoteCell,
  type Row,
  textOf,
  unitOfAmount,
} from '../cells/grid.js';
import { isUnitsRow } from './header.js';
import { unitInHeading } from './headings.js';

const SAMPLE_ROWS = 1000;
const SAMPLE_CELLS = 200_000;
const LISTED_COLUMNS = 8;

export interface Column {
  readonly index: number;
  /** With a header of two rows, the upper heading and then the lower. */
  readonly heading: string;
  /** The lower heading alone. */
  readonly subheading: string;
  /** The unit that the header gives, or ''. */
  readonly unit: string;
  /** Its first cells that are not blank. */
  readonly cells: readonly Cell[];
  /** Whether at least half of them are numbers, bare or with a known unit. */
  readonly isNumeric: boolean;
}

export function survey(header: readonly Row[], body: readonly Row[]): Column[] {
  const cellsOf: Cell[][] = (header[0]?.cells ?? []).map(() => []);
  let surveyed = 0;
  for (const { cells } of body.slice(0, SAMPLE_ROWS)) {
    cells.forEach((cell, index) => {
      cellsOf[index] ??= [];
      if (cell !== '') cellsOf[index].push(cell);
    });
    if ((surveyed += cells.length) > SAMPLE_CELLS) break;
  }

  const unitsRow = header.slice(1).find(isUnitsRow);
  const [upper, lower] = header.filter((row) => row !== unitsRow);
  let spanning = '';
  return cellsOf.map((cells, index) => {
    const subheading = textOf(lower?.cells[index]);
    spanning = textOf(upper?.cells[index]) || (subheading && spanning);
    const heading = `${spanning} ${subheading}`.trim();
    const unit =
      [textOf(unitsRow?.cells[index]), subheading, spanning].map(unitInHeading).find(Boolean) ?? '';
    return { index, heading, subheading, unit, cells, isNumeric: mostly(cells, looksLikeAmount) };
  });
}

/** Whether there are cells, and at least half of them pass. */
export function mostly(cells: readonly Cell[], passes: (cell: Cell) => boolean): boolean {
  return cells.length > 0 && 2 * cells.filter((cell) => passes(cell)).length >= cells.length;
}

/** Whether it counts the rows, from 0 or 1. */
export function isCounter({ cells }: Column): boolean {
  const numberIn = (cell: Cell): number => (unitOfAmount(cell) === '' ? Number(textOf(cell)) : NaN);
  const first = cells.length > 0 ? numberIn(cells[0]) : NaN;
  return (first === 0 || first === 1) && cells.every((cell, row) => numberIn(cell) === first + row);
}

/** The column that the user gave by its heading, its letter or its number. */
export function chosenColumn(
  columns: readonly Column[],
  choice: string | number | undefined,
  flag: string,
): Column | undefined {
  if (choice === undefined) return undefined;
  const text = String(choice).trim().toLowerCase();
  const isHeaded = ({ heading, subheading }: Column): boolean =>
    typeof choice === 'string' &&
    [heading, subheading || heading].some((name) => name.toLowerCase() === text);
  const headed = columns.filter(isHeaded);
  if (headed.length > 1) {
    throw new InputError(`${flag} could be ${listColumns(headed)}; give its letter`);
  }
  const index = /^[a-z]{1,3}$/.test(text) ? columnOfLetters(text) : Number(text) - 1;
  const column = headed[0] ?? columns[index];
  if (column) return column;
  throw new InputError(
    `${flag} ${quoteCell(choice)} names no column; it can be ${listColumns(columns)}`,
  );
}

/** 'column B ("Before") or C ("After")'. */
export function listColumns(columns: readonly Column[]): string {
  const names = columns
    .slice(0, LISTED_COLUMNS)
    .map(({ index, heading }) => columnLetters(index) + (heading && ` (${quoteCell(heading)})`));
  return `column ${names.join(' or ')}${columns.length > LISTED_COLUMNS ? ' or a later one' : ''}`;
}
