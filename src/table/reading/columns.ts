// What each column holds, judged by its heading and its first cells.
import { groupByEach } from '../../core/groupBy.js';
import { quoted } from '../../messages/quoted.js';
import { foldWidth } from '../../quantity/width.js';
import { type Cell, isBlank, isQuantity } from '../cells/cell.js';
import {
  columnLetters,
  columnOfLetters,
  filledCount,
  hasQuantity,
  type Row,
} from '../cells/grid.js';
import type { NamedColumn } from '../findings/facts.js';
import { listColumns } from '../findings/lists.js';
import { OptionError } from '../flags.js';
import type { TableOptions } from '../table.js';
import { isUnitsRow } from './header.js';
import type { Column, Outline } from './reading.js';
import { unitInHeading } from './unitsInText.js';

export const SAMPLE_ROWS = 1000;
const SAMPLE_CELLS = 200_000;

export function surveyColumns({ header, rows }: Outline): Column[] {
  const cellsOf: Cell[][] = (header[0]?.cells ?? []).map(() => []);
  let surveyed = 0;
  // A line of text alone is most often a heading or a footer.
  const sample = rows.slice(0, SAMPLE_ROWS);
  const full = sample.filter((row) => filledCount(row) > 1 || hasQuantity(row));
  for (const { cells } of full.length > 0 ? full : sample) {
    cells.forEach((cell, index) => {
      cellsOf[index] ??= [];
      if (!isBlank(cell)) cellsOf[index].push(cell);
    });
    surveyed += cells.length;
    if (surveyed > SAMPLE_CELLS) break;
  }

  const unitsRow = header.slice(1).find(isUnitsRow);
  const [upper, lower] = header.filter((row) => row !== unitsRow);
  let spanning = '';
  return cellsOf.map((cells, index) => {
    const textIn = (row: Row | undefined): string =>
      row?.cells[index]?.isMerged ? '' : (row?.cells[index]?.text ?? '');
    const subheading = textIn(lower);
    spanning = textIn(upper) || (subheading && spanning);
    const heading = `${spanning} ${subheading}`.trim();
    const unit = [textIn(unitsRow), subheading, spanning].map(unitInHeading).find(Boolean) ?? '';
    return { index, heading, subheading, unit, cells, isNumeric: mostly(cells, isQuantity) };
  });
}

export type Rule = (column: Column) => boolean;

/** The columns that meet the first rule which any of them meets. */
export function firstFound(rules: readonly Rule[], columns: readonly Column[]): Column[] {
  const rule = rules.find((candidate) => columns.some(candidate));
  return rule ? columns.filter(rule) : [];
}

/** Whether there are cells, and at least half of them pass. */
export function mostly(cells: readonly Cell[], passes: (cell: Cell) => boolean): boolean {
  return cells.length > 0 && 2 * cells.filter(passes).length >= cells.length;
}

/** From its heading or, if it holds numbers, from its cells. Or ''. */
export function unitOf({ unit, cells, isNumeric }: Column): string {
  return unit || (cells.find((cell) => isNumeric && cell.unit)?.unit ?? '');
}

export const hasUnit: Rule = (column) => unitOf(column) !== '';

/** Whether it counts the rows, from 0 or 1. */
export function isCounter({ cells }: Column): boolean {
  const numbers = cells.map(({ text, unit }) => (unit === '' ? Number(text) : NaN));
  return (
    (numbers[0] === 0 || numbers[0] === 1) &&
    numbers.every((number, row) => number === numbers[0] + row)
  );
}

export function distinctTexts({ cells }: Column): string[] {
  return [...new Set(cells.map(({ text }) => text))];
}

/** Without it, thousands of options would each search thousands of columns. */
const COLUMNS_BY_HEADING = new WeakMap<readonly Column[], Map<string, Column[]>>();

function withHeading(columns: readonly Column[], text: string): Column[] {
  if (!COLUMNS_BY_HEADING.has(columns)) COLUMNS_BY_HEADING.set(columns, indexByHeading(columns));
  return COLUMNS_BY_HEADING.get(columns)!.get(foldWidth(text).trim().toLowerCase()) ?? [];
}

function indexByHeading(columns: readonly Column[]): Map<string, Column[]> {
  return groupByEach(columns, ({ heading, subheading }) =>
    [heading, subheading || heading].map((name) => name.toLowerCase()),
  );
}

/** The options that give several columns. Each need be in only one of the tables that are read. */
export const LIST_OPTIONS = ['keepApart', 'ignoreColumns', 'show'] as const;

export function choicesIn(
  options: TableOptions,
  option: (typeof LIST_OPTIONS)[number],
): (string | number)[] {
  const given = option === 'ignoreColumns' ? options.ignoreColumns?.split(',') : options[option];
  return given === undefined ? [] : [given].flat();
}

/** The column that an option gives by its heading, its letter or its number, if it is there. */
export function findChosenColumn(
  columns: readonly Column[],
  option: keyof TableOptions,
  choice: string | number,
): Column | undefined {
  const headed = typeof choice === 'string' ? withHeading(columns, choice) : [];
  if (headed.length > 1) {
    throw new OptionError(option, `could be ${listColumns(headed)}; give its letter`);
  }
  const text = String(choice).trim();
  const index = /^[a-z]{1,3}$/i.test(text) ? columnOfLetters(text) : Number(text) - 1;
  return headed[0] ?? columns[index];
}

/** The same, for a column that must be there if it is chosen. */
export function chosenColumn(
  columns: readonly Column[],
  option: keyof TableOptions,
  choice: string | number | undefined,
): Column | undefined {
  if (choice === undefined) return undefined;
  const column = findChosenColumn(columns, option, choice);
  if (!column) throw noSuchColumn(columns, option, choice);
  return column;
}

export function noSuchColumn(
  columns: readonly Column[],
  option: keyof TableOptions,
  choice: string | number,
): OptionError {
  const cause = `${quoted(choice)} names no column; it can be ${listColumns(columns)}`;
  return new OptionError(option, cause);
}

/** How an option gives a column: by its letter, unless that is another column's heading. */
export function choiceOf({ index }: Pick<Column, 'index'>, columns: readonly Column[]): string {
  const letters = columnLetters(index);
  const isTaken = withHeading(columns, letters).some((column) => column.index !== index);
  return isTaken ? String(index + 1) : letters;
}

/** The same, but by its heading where that is sure to be understood. */
export function clearChoiceOf(column: Column, columns: readonly Column[]): string {
  const { heading } = column;
  const isClear =
    /^\p{L}[ -~\p{L}]{1,40}$/u.test(heading) && withHeading(columns, heading).length === 1;
  return isClear ? heading : choiceOf(column, columns);
}

/** How `ignoreColumns` gives a column. Of several tables, another may have its amounts under that letter. */
export function choiceToIgnore(column: Column, columns: readonly Column[], tables: number): string {
  const spell = tables > 1 && !column.heading.includes(',') ? clearChoiceOf : choiceOf;
  return spell(column, columns);
}

/** As much of a column as a finding needs. */
export function nameOfColumn({ index, heading }: Column): NamedColumn {
  return { index, heading };
}
