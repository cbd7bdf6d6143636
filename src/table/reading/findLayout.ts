// The second stage: which rows hold substances, and which columns their names, amounts and units.
import { InputError } from '../../words/inputError.js';
import { type Cell, type Grid, type Row, rowError, textOf } from '../cells/grid.js';
import { listRows, noteRows } from '../notes.js';
import type { TableOptions } from '../table.js';
import { findAmountColumn } from './amountColumn.js';
import { chosenColumn, type Column, survey } from './columns.js';
import { findHeader, findHeaderAbove } from './header.js';
import { headsAmounts, headsNames } from './headings.js';
import type { Layout } from './layout.js';
import { findNameColumn } from './nameColumn.js';
import { pickRows } from './pickRows.js';
import { refuseLongRows, refuseOtherLists, refuseUncalculated } from './refusals.js';
import { skipTitle, unitAbove } from './title.js';
import { findUnitColumns, unitColumnOf } from './unitColumns.js';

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
  if (header.length > (columns.some(({ heading }) => headsAmounts(heading)) ? 1 : 0)) {
    notes.push(`took ${listRows(header)} for the header`);
  }
  refuseUncalculated(body, [name, amount, unit, classes]);
  if (grid.separator) refuseLongRows(body, header, grid.separator);
  if (header.length === 0) refuseOtherLists(layout);
  return layout;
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
