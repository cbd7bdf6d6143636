// The second stage: which rows hold substances, and which columns their names, amounts and units.
import { InputError } from '../../words/inputError.js';
import {
  type Cell,
  filledCount,
  type Grid,
  looksLikeAmount,
  quoteCell,
  type Row,
  rowError,
  textOf,
  UNCALCULATED,
} from '../cells/grid.js';
import { listRows, noteRows } from '../notes.js';
import { isKnownUnit } from '../quantities/units.js';
import type { TableOptions } from '../table.js';
import { findAmountColumn } from './amountColumn.js';
import { chosenColumn, type Column, isCounter, survey } from './columns.js';
import { findHeader, findHeaderAbove } from './header.js';
import { headsAmounts, headsNames, headsOtherNumbers, isLabel, unitInHeading } from './headings.js';
import { findNameColumn } from './nameColumn.js';
import { pickRows } from './pickRows.js';
import { findUnitColumns, unitColumnOf } from './unitColumns.js';

export interface Layout {
  /** The rows of substances, and of any totals among them. */
  readonly body: readonly Row[];
  readonly amount: Column;
  readonly name: Column | undefined;
  readonly unit: Column | undefined;
  readonly classes: Column | undefined;
  /** The unit of an amount that has none in its row, or ''. */
  readonly defaultUnit: string;
  readonly separator: string | undefined;
}

export function findLayout(grid: Grid, options: TableOptions, notes: string[]): Layout {
  const { above, header, rows } = cutRows(grid, options);
  const top = header[0] ?? rows[0];
  const columns = survey(header, rows);
  const units = findUnitColumns(columns);

  const chosenName = chosenColumn(columns, options.nameColumn, '--name-column');
  const classes = chosenColumn(columns, options.keepApart, '--keep-apart');
  const amount =
    chosenColumn(columns, options.amountColumn, '--amount-column') ??
    findAmountColumn(
      columns.filter((column) => column !== chosenName && column !== classes),
      units,
      top,
      notes,
    );
  if (amount === chosenName) {
    throw new InputError('--name-column and --amount-column are the same column');
  }
  const beside = unitColumnOf(amount, units);
  const unit = beside === chosenName ? undefined : beside;
  const free = columns.filter(
    (column) => column !== amount && !units.has(column) && column.cells.length > 0,
  );
  const name =
    chosenName ??
    findNameColumn(
      free.filter(
        (column) => column !== classes || headsNames(column.heading) === 2 || free.length === 1,
      ),
      amount,
      notes,
    );

  const body = withMerged(
    withMerged(rowsWithSubstances(rows, [name, amount], notes), grid, unit),
    grid,
    classes,
  );
  const defaultUnit = amount.unit || unitAbove(above, amount, options, notes);
  const layout = { body, amount, name, unit, classes, defaultUnit, separator: grid.separator };

  if (options.rows === undefined) skipTitle(above, top, layout, notes);
  if (header.length > 0 && !columns.some(({ heading }) => headsAmounts(heading))) {
    notes.push(`took ${listRows(header)} for the header`);
  }
  refuseUncalculated(body, [name, amount, unit, classes]);
  if (grid.separator) refuseLongRows(body, header, grid.separator);
  if (header.length === 0) refuseOtherLists(layout);
  return layout;
}

/** The name in a row, or '' if it is blank or the table has no names. */
export function nameIn({ cells }: Row, { name }: Layout): string {
  return name ? textOf(cells[name.index]) : '';
}

function cutRows(
  grid: Grid,
  { rows: choice, amountColumn }: TableOptions,
): Record<'above' | 'header' | 'rows', Row[]> {
  const all = grid.rows;
  if (all.length === 0) throw new InputError('the table is empty');
  const picked = choice === undefined ? undefined : pickRows(all, choice);
  const cut = picked
    ? findHeaderAbove(grid, all.indexOf(picked[0]), amountColumn)
    : findHeader(grid, amountColumn);
  let header = all.slice(cut.header ?? cut.start, cut.start);
  // A row that the user picks is a substance, unless its words show it to be the header.
  const isWorded = header.some(({ cells }) => cells.some((cell) => headsAmounts(textOf(cell))));
  if (picked && !isWorded) header = header.filter((row) => row.number < picked[0].number);
  const rows =
    picked?.filter((row) => row.number > (header.at(-1)?.number ?? 0)) ?? all.slice(cut.start);
  if (rows.length === 0) throw rowError(header.at(-1)!, 'no substances follow the header');
  return { above: all.slice(0, cut.header ?? cut.start), header, rows };
}

/** Leaves out rows that only have something beside the table. */
function rowsWithSubstances(
  rows: Row[],
  [name, amount]: [Column | undefined, Column],
  notes: string[],
): Row[] {
  const isBeside = ({ cells }: Row): boolean =>
    !!name && !cells[name.index] && !cells[amount.index];
  const beside = rows.filter(isBeside);
  if (beside.length === 0 || beside.length === rows.length) return rows;
  noteRows(notes, beside, (list) => `skipped ${list}, with neither name nor amount`);
  return rows.filter((row) => !isBeside(row));
}

/** Gives every row the content of a cell that is merged down a column. */
function withMerged(rows: Row[], { rows: all, merges }: Grid, column: Column | undefined): Row[] {
  const down = merges.filter(({ left, top, bottom }) => left === column?.index && top < bottom);
  if (!column || down.length === 0) return rows;
  const bottomOf = new Map(down.map(({ top, bottom }) => [top, bottom]));
  const contents = new Map<number, Cell>();
  let [content, until]: [Cell, number] = ['', 0];
  for (const { number, cells } of all) {
    if (bottomOf.has(number)) [content, until] = [cells[column.index] ?? '', bottomOf.get(number)!];
    else if (number <= until) contents.set(number, content);
  }
  return rows.map((row) => {
    const merged = contents.get(row.number);
    if (merged === undefined) return row;
    const length = Math.max(row.cells.length, column.index + 1);
    return {
      ...row,
      cells: Array.from({ length }, (_, at) =>
        at === column.index ? merged : (row.cells[at] ?? ''),
      ),
    };
  });
}

/** The unit in a title such as "Stock, in mL", or in a heading that spans the amounts' own. */
function unitAbove(
  above: readonly Row[],
  amount: Column,
  { rows }: TableOptions,
  notes: string[],
): string {
  for (const row of above.slice(rows === undefined ? 0 : -1).toReversed()) {
    const text = textOf(row.cells.slice(0, amount.index + 1).findLast((cell) => cell !== ''));
    const unit = unitInHeading(text);
    if (!isKnownUnit(unit) || headsOtherNumbers(text) || !/[([]|\b(in|units?:?) /i.test(text)) {
      continue;
    }
    notes.push(`took the unit ${quoteCell(unit)} from row ${row.number}`);
    return unit;
  }
  return '';
}

/** What stands above the table is skipped, unless it could be substances. */
function skipTitle(above: readonly Row[], top: Row, layout: Layout, notes: string[]): void {
  const likeData = above.filter((row) => {
    const label = nameIn(row, layout);
    const hasName = layout.name ? label !== '' && !isLabel(label) : filledCount(row) === 1;
    return hasName && looksLikeAmount(row.cells[layout.amount.index]);
  });
  if (likeData.length > 1 || likeData[0]?.number === top.number - 1) {
    const cause = `looks like a substance, but stands above the header in row ${top.number}`;
    throw rowError(likeData[0], `${cause}; move it, or pick the substances with --rows`);
  }
  const words = quoteCell(above[0]?.cells.find((cell) => cell !== ''));
  noteRows(notes, above, (list) => `skipped ${list} (${words}) as a title`);
}

function refuseUncalculated(rows: readonly Row[], columns: readonly (Column | undefined)[]): void {
  const row = rows.find(({ cells }) =>
    columns.some((column) => column && cells[column.index] === UNCALCULATED),
  );
  if (!row) return;
  throw rowError(
    row,
    'a formula has no stored result; open the workbook in a spreadsheet program, recalculate it and save it',
  );
}

/** An unquoted separator in a name or an amount would cut it short. */
function refuseLongRows(body: readonly Row[], header: readonly Row[], separator: string): void {
  const [upper = body[0], lower = upper] = header;
  const width = Math.max(upper.cells.length, lower.cells.length);
  const long = body.find(({ cells }) => cells.findLastIndex((cell) => cell !== '') >= width);
  if (!long) return;
  const cure = /\s/.test(separator)
    ? 'give the extra column a heading'
    : `put quotes around a cell that has "${separator}" in it`;
  throw rowError(long, `has more cells than row ${upper.number}; ${cure}`);
}

/** The judge's "3 100" could pass for a number, and "Sample 1, Sample 2" for names with amounts. */
function refuseOtherLists({ body, name, amount, separator }: Layout): void {
  const count = /^(\d+) \d+$/.exec(textOf(body[0].cells[0]))?.[1];
  if (!separator && Number(count) === body.length - 1) {
    throw rowError(
      body[0],
      'this looks like the judge\'s "n k"; solve it as that, or put a header above it',
    );
  }
  if (
    separator === ' ' &&
    body.length > 1 &&
    new Set(name?.cells).size === 1 &&
    isCounter(amount)
  ) {
    throw rowError(
      body[0],
      'these look like numbered names with no amounts; add the amounts, or a header',
    );
  }
}
