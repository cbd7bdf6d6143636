import { type Decimal, finestPlaces, formatFixed, inUnits } from './quantities/decimal.js';
import { type ColumnChoices, type Columns, findColumns, nameIn } from './layout/findColumns.js';
import { type Grid, quoteCell, rowError, textOf } from './cells/grid.js';
import { namesTotal } from './layout/headings.js';
import { MAX_NAME_LENGTH } from './limits.js';
import type { DecimalMark } from './quantities/numeral.js';
import { readAmounts } from './quantities/readAmounts.js';

export interface Substance {
  /** If it is blank, or not the only one of its kind, the plan gives it a number. */
  readonly name?: string;
  /** Digits with a decimal point, such as "2.5". A number is read to 15 significant digits. */
  readonly amount: string | number;
  /** Where it stands in its file, for messages. */
  readonly row?: number;
}

/** The substances to plan for. */
export interface Table {
  readonly substances: readonly Substance[];
  /** The unit of every amount, if they have one. */
  readonly unit?: string;
  /** The decimal mark that the file has, which a capacity such as "1,500" is then read by. */
  readonly decimal?: DecimalMark;
  /** What was skipped or chosen in reading the file. Show these to the user. */
  readonly notes?: readonly string[];
}

export interface GridOptions extends ColumnChoices {
  readonly decimal?: DecimalMark;
}

/** The substances in a grid. Throws an InputError with the row and the cure. */
export function tableOf(grid: Grid, options: GridOptions, notes: string[]): Table {
  const found = findColumns(grid, options, notes);
  const columns = { ...found, body: rowsWithSubstances(found, notes) };
  if (grid.separator) refuseLongRows(columns, grid.separator);
  else refuseJudgesInput(columns);
  refuseNamedTotal(columns);
  const { values, unit, mark } = readAmounts(columns, options.decimal, grid.separator === ',');

  const substances = columns.body.map((row, index) => {
    const name = nameIn(row, columns);
    if (name.length > MAX_NAME_LENGTH) {
      throw rowError(
        row,
        `the name is longer than the limit of ${MAX_NAME_LENGTH} characters; is a quote misplaced?`,
      );
    }
    return {
      name,
      amount: formatFixed(values[index].digits, values[index].places),
      row: row.number,
    };
  });
  refuseUnnamedTotal(columns, values, substances.at(-1)!.name);
  return { substances, unit: unit || undefined, decimal: mark, notes };
}

/** Leaves out rows that only have something beside the table. */
function rowsWithSubstances({ body, name, amount }: Columns, notes: string[]): Columns['body'] {
  if (name === undefined) return body;
  const kept = body.filter(
    ({ cells }) => textOf(cells[name]) !== '' || textOf(cells[amount]) !== '',
  );
  if (kept.length === 0 || kept.length === body.length) return body;
  const first = body.find((row, index) => row !== kept[index])!;
  notes.push(`skipped rows with neither name nor amount, such as row ${first.number}`);
  return kept;
}

/** An unquoted separator in a name or an amount would cut it short. */
function refuseLongRows({ header, body }: Columns, separator: string): void {
  const width = (header ?? body[0]).cells.length;
  const long = body.find(({ cells }) => cells.findLastIndex((cell) => cell !== '') >= width);
  if (!long) return;
  const cure =
    separator === '\t'
      ? 'give the extra column a heading'
      : `put quotes around a cell that has "${separator}" in it`;
  throw rowError(long, `has more cells than row ${(header ?? body[0]).number}; ${cure}`);
}

/** Its first line, such as "3 100", could pass for a number with a space for thousands. */
function refuseJudgesInput({ header, body }: Columns): void {
  const count = /^(\d+) \d+$/.exec(textOf(body[0].cells[0]))?.[1];
  if (header || Number(count) !== body.length - 1) return;
  throw rowError(
    body[0],
    'this looks like the judge\'s "n k"; use solve or draw, or put a header above it',
  );
}

function refuseNamedTotal(columns: Columns): void {
  for (const row of columns.body) {
    const own = nameIn(row, columns);
    const label = (own === '' ? row.cells.map(textOf) : [own]).find(namesTotal);
    if (label) {
      throw rowError(
        row,
        `${quoteCell(label)} is a total; delete the row, or rename it if it is a substance`,
      );
    }
  }
}

/** A named substance is too often the sum of two others by chance to be refused for that. */
function refuseUnnamedTotal(
  { body, name }: Columns,
  values: readonly Decimal[],
  lastName: string,
): void {
  const leastOthers = name !== undefined && lastName === '' ? 2 : 3;
  if (values.filter(({ digits }) => digits > 0n).length <= leastOthers) return;
  const places = finestPlaces(values);
  const total = values.reduce((sum, value) => sum + inUnits(value, places), 0n);
  if (total !== 2n * inUnits(values.at(-1)!, places)) return;
  throw rowError(
    body.at(-1)!,
    'the last amount is the total of the others; delete the row, or move it up if it is a substance',
  );
}
