// Each row gets its kind here, once. Each rule has an example, in which "/" stands between two rows.
import { isBlank } from '../cells/cell.js';
import {
  areApart,
  cellAt,
  filledCount,
  firstText,
  type Grid,
  hasQuantity,
  type Row,
} from '../cells/grid.js';
import type { TableOptions } from '../table.js';
import {
  findFirstAmount,
  findHeaderByPlace,
  findHeaderByWords,
  HEADER_ROWS,
  headerFrom,
  isLaterHeader,
  spansColumns,
} from './header.js';
import { mentions, unitInRemark } from './headings.js';
import { findRemarksInList, findRemarksInTable } from './remarks.js';

/**
 * - A `title` stands above the first header, or with no header above the first entry.
 * - A `header` names the columns.
 * - A `caption` gives the rows under it another unit: "Small ones (mL)".
 * - A `remark` is a heading between groups, or a footer.
 * - An `entry` is a substance or a total, whether or not its amount can be read.
 */
export type RowKind = 'title' | 'header' | 'caption' | 'remark' | 'entry';

export function findRowKinds(rows: readonly Row[], grid: Grid, options: TableOptions): RowKind[] {
  const kinds = new Array<RowKind>(rows.length).fill('entry');
  const top = rows.slice(0, HEADER_ROWS);
  const headerAt = findHeaderByWords(top, options.amountColumn) ?? findHeaderByPlace(top);
  const titlesEnd = headerAt ?? (grid.pattern ? 0 : countTitles(top, grid));
  kinds.fill('title', 0, titlesEnd);

  for (let at = titlesEnd; at < rows.length; at++) {
    const followsEntry = kinds[at - 1] === 'entry';
    if (at !== headerAt && (!followsEntry || hasQuantity(rows[at]))) continue;
    if (at === headerAt || isLaterHeader(rows, at)) {
      const { length } = headerFrom(rows, at);
      kinds.fill('header', at, at + length);
      at += length - 1;
    } else if (isCaption(rows, at)) kinds[at] = 'caption';
  }

  const entries = rows.filter((_, at) => kinds[at] === 'entry');
  const remarks = grid.pattern
    ? findRemarksInList(entries, grid.pattern)
    : findRemarksInTable(entries);
  if (remarks.size === 0) return kinds;
  const firstOther = rows.findIndex((row) => !remarks.has(row));
  return kinds.map((kind, at) => {
    if (!remarks.has(rows[at])) return kind;
    return at < firstOther ? 'title' : 'remark';
  });
}

/** In a table with no header, the titles are the rows above the first amount that are no blank entry. */
function countTitles(rows: readonly Row[], { separator }: Grid): number {
  const { at, column } = findFirstAmount(rows);
  const hasNoAmount = (row: Row): boolean =>
    isBlank(cellAt(row, column)) || spansColumns(row, rows);
  const above = rows.slice(
    0,
    rows.findIndex((row, index) => index === at || !hasNoAmount(row)),
  );
  const rules: ((row: Row, next: Row) => boolean)[] = [
    // "Stock, / (blank) / Oil, 2".
    areApart,
    // "Volumes to pool / 5, Water".
    (row) => spansColumns(row, rows),
    // "Stock / Oil, 2": it has no separator, as "Gin," would.
    (row) => !!separator && row.cells.length === 1 && !mentions(firstText(row), 'noAmount'),
  ];
  return above.findLastIndex((row, index) => rules.some((rule) => rule(row, rows[index + 1]))) + 1;
}

/** "Small ones (mL) / Oil, 200". Above "Oil, 200 mL" it would change nothing. */
function isCaption(rows: readonly Row[], at: number): boolean {
  const isOverBareAmount = rows.at(at + 1)?.cells.some(({ unit }) => unit === '') ?? false;
  return (
    isOverBareAmount && filledCount(rows[at]) === 1 && unitInRemark(firstText(rows[at])) !== ''
  );
}
