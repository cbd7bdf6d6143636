// Each row gets its kind here, once. Each rule has an example, in which "/" stands between two rows.
import { filledCount, firstText, type Grid, hasQuantity, type Row } from '../cells/grid.js';
import type { TableOptions } from '../table.js';
import {
  findHeaderByPlace,
  findHeaderByWords,
  HEADER_ROWS,
  headerFrom,
  isLaterHeader,
} from './header.js';
import { unitInRemark } from './headings.js';
import { findRemarks } from './remarks.js';

/**
 * - A `title` stands above the first header.
 * - A `header` names the columns.
 * - A `caption` gives the rows under it another unit: "Small ones (mL)".
 * - A `heading` opens a group, and its form shows that it does.
 * - A `remark` is any other row that does not fit the list, such as a greeting or a footer.
 * - An `entry` is a substance or a total, whether or not its amount can be read.
 */
export type RowKind = 'title' | 'header' | 'caption' | 'heading' | 'remark' | 'entry';

export function findRowKinds(rows: readonly Row[], grid: Grid, options: TableOptions): RowKind[] {
  const kinds = new Array<RowKind>(rows.length).fill('entry');
  const top = rows.slice(0, HEADER_ROWS);
  const headerAt = findHeaderByWords(top, options.amountColumn) ?? findHeaderByPlace(top);
  const titlesEnd = headerAt ?? 0;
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
  const remarks = findRemarks(entries, grid, headerAt !== undefined);
  return remarks.size === 0 ? kinds : kinds.map((kind, at) => remarks.get(rows[at]) ?? kind);
}

/** "Small ones (mL) / Oil, 200". Above "Oil, 200 mL" it would change nothing. */
function isCaption(rows: readonly Row[], at: number): boolean {
  const isOverBareAmount = rows.at(at + 1)?.cells.some(({ unit }) => unit === '') ?? false;
  return (
    isOverBareAmount && filledCount(rows[at]) === 1 && unitInRemark(firstText(rows[at])) !== ''
  );
}
