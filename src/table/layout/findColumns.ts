import { InputError } from '../../words/inputError.js';
import { findHeader, type Header } from './findHeader.js';
import {
  columnLetters,
  columnOfLetters,
  type Grid,
  looksLikeAmount,
  quoteCell,
  type Row,
  rowError,
  textOf,
} from '../cells/grid.js';
import { headsAmounts, headsNames, headsOtherNumbers, headsUnits } from './headings.js';
import { isKnownUnit, unitInHeading } from '../quantities/units.js';

/** Each is a heading, a letter, or a number counted from 1. */
export interface ColumnChoices {
  readonly nameColumn?: string | number;
  readonly amountColumn?: string | number;
}

/** Where the substances are in a grid. */
export interface Columns extends Header {
  readonly amount: number;
  readonly name: number | undefined;
  readonly unit: number | undefined;
  /** The unit that the header gives for the amounts, or ''. */
  readonly headerUnit: string;
}

/** How many rows show what a column holds. */
const SAMPLE_ROWS = 1000;

/** One column: its heading, and its first cells that are not blank. */
interface Column {
  readonly index: number;
  readonly heading: string;
  readonly cells: readonly string[];
}

/** Finds the header and the columns. A choice that could be wrong goes into `notes`. */
export function findColumns(grid: Grid, choices: ColumnChoices, notes: string[]): Columns {
  const found = findHeader(grid, choices.amountColumn, notes);
  const columns = survey(found);
  const chosenName = chosen(columns, choices.nameColumn, '--name-column');
  const amount =
    chosen(columns, choices.amountColumn, '--amount-column') ??
    amountColumn(
      columns.filter((column) => column !== chosenName),
      found,
      notes,
    );
  if (amount === chosenName) {
    throw new InputError('--name-column and --amount-column are the same column');
  }

  const others = columns.filter((column) => column !== amount && column.cells.length > 0);
  const unit = others.find((column) => column !== chosenName && holdsUnits(column, amount));
  const name =
    chosenName ??
    nameColumn(
      others.filter((column) => column !== unit),
      notes,
    );
  const headerUnit =
    unitInHeading(textOf(found.unitsRow?.cells[amount.index])) || unitInHeading(amount.heading);
  return { ...found, amount: amount.index, name: name?.index, unit: unit?.index, headerUnit };
}

/** The name in a row, or '' if it is blank or the table has no names. */
export function nameIn({ cells }: Row, { name }: Columns): string {
  return name === undefined ? '' : textOf(cells[name]);
}

function survey({ header, body }: Header): Column[] {
  const sample = body.slice(0, SAMPLE_ROWS);
  const cellsOf: string[][] = (header?.cells ?? []).map(() => []);
  for (const { cells } of sample) {
    cells.forEach((cell, index) => {
      cellsOf[index] ??= [];
      if (cell !== '') cellsOf[index].push(textOf(cell));
    });
  }
  return cellsOf.map((cells, index) => ({ index, heading: textOf(header?.cells[index]), cells }));
}

function chosen(
  columns: readonly Column[],
  choice: string | number | undefined,
  flag: string,
): Column | undefined {
  if (choice === undefined) return undefined;
  const text = String(choice).trim().toLowerCase();
  const headed =
    typeof choice === 'string'
      ? columns.filter(({ heading }) => heading.toLowerCase() === text)
      : [];
  if (headed.length > 1) throw new InputError(`${flag} could be ${list(headed)}; give its letter`);
  const index = /^[a-z]{1,2}$/.test(text) ? columnOfLetters(text) : Number(text) - 1;
  const column = headed[0] ?? columns[index];
  if (column) return column;
  throw new InputError(`${flag} ${quoteCell(choice)} names no column; it can be ${list(columns)}`);
}

function amountColumn(
  columns: readonly Column[],
  { header, body }: Header,
  notes: string[],
): Column {
  const possible = columns.filter(
    (column) => !headsOtherNumbers(column.heading) && !(header && isIndex(column)),
  );
  const numeric = possible.filter((column) => holdsNumbers(column));
  const headed = possible.filter((column) => headsAmounts(column.heading) && !holdsUnits(column));
  const tiers = [
    headed.filter(({ cells }) => cells.some((cell) => looksLikeAmount(cell, true))),
    headed,
    numeric,
    possible.filter((column) => holdsNumbers(column, true)),
    possible.filter(({ cells }) => cells.some((cell) => looksLikeAmount(cell))),
  ];
  const candidates = tiers.find((tier) => tier.length > 0);
  if (!candidates) {
    const cure = 'give each amount a cell of its own, or name the column with --amount-column';
    throw rowError(body[0], `found no column of amounts; ${cure}`);
  }
  if (candidates.length > 1) {
    const comma =
      !header && columns.length === 2 ? ', or --decimal comma if each row is one number' : '';
    throw rowError(
      header ?? body[0],
      `the amounts could be ${list(candidates)}; choose with --amount-column${comma}`,
    );
  }
  if (numeric.some((column) => column !== candidates[0] && headsNames(column.heading) < 2)) {
    notes.push(`took the amounts from ${list(candidates)}; --amount-column chooses another`);
  }
  return candidates[0];
}

function nameColumn(columns: readonly Column[], notes: string[]): Column | undefined {
  const texts = columns.filter((column) => !holdsNumbers(column));
  const tiers = [
    columns.filter(({ heading }) => headsNames(heading) === 2),
    texts.filter(({ heading }) => headsNames(heading) === 1),
    texts.filter(({ heading }) => !headsOtherNumbers(heading)),
    texts,
    // Samples are often known only by a number.
    columns.filter(({ heading }) => headsNames(heading) > 0 || /^(id|no\.?|#)$/i.test(heading)),
  ];
  const candidates = tiers.find((tier) => tier.length > 0) ?? [];
  // A column of words, such as "Substance", beats one that only counts, such as "Item".
  const name = candidates.find((column) => texts.includes(column)) ?? candidates[0];
  if (candidates.length > 1) {
    notes.push(`took the names from ${list([name])}; --name-column chooses another`);
  }
  return name;
}

function holdsNumbers({ cells }: Column, anyUnit = false): boolean {
  const numbers = cells.filter((cell) => looksLikeAmount(cell, anyUnit)).length;
  return numbers > 0 && 2 * numbers >= cells.length;
}

/** Headed "Unit" and not numbers or, right after the amounts, nothing but units. */
function holdsUnits(column: Column, amount?: Column): boolean {
  if (headsUnits(column.heading)) return !holdsNumbers(column);
  const mayBe = amount ? column.index > amount.index && headsNames(column.heading) === 0 : true;
  return mayBe && column.cells.length > 0 && column.cells.every(isKnownUnit);
}

/** Whether it is a column with no heading that counts the rows, as data frames write one. */
function isIndex({ heading, cells }: Column): boolean {
  return (
    heading === '' &&
    Number(cells[0]) <= 1 &&
    cells.every((cell, row) => Number(cell) === Number(cells[0]) + row)
  );
}

const LISTED_COLUMNS = 8;

function list(columns: readonly Column[]): string {
  const names = columns
    .slice(0, LISTED_COLUMNS)
    .map(({ index, heading }) =>
      heading === '' ? columnLetters(index) : `${columnLetters(index)} (${quoteCell(heading)})`,
    );
  return `column ${names.join(' or ')}${columns.length > LISTED_COLUMNS ? ' or a later one' : ''}`;
}
