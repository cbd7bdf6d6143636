// The rows of a grid, gathered under their headers.
import { type Grid, hasQuantity, type Row } from '../cells/grid.js';
import { pickRows } from '../rowList.js';
import type { TableOptions } from '../table.js';
import { hasAmountHeading, withHeadingsApart } from './header.js';
import type { Outline, Remark } from './reading.js';
import { findRowKinds } from './rowKinds.js';

/** The sections of a grid. With `--rows`, each has only the rows that are picked. */
export function findOutlines(grid: Grid, options: TableOptions): Outline[] {
  const rows = grid.pattern ? grid.rows.map(withHeadingsApart) : grid.rows;
  if (rows.length === 0) return [];
  const find = (some: readonly Row[]): Outline[] => outlinesOf(some, grid, options);
  if (options.rows === undefined) return find(rows);

  const picked = new Set(pickRows(rows, options.rows));
  const isPicked = (row: Row): boolean => picked.has(row);
  const pick = (outlines: Outline[]): Outline[] => {
    const [{ titles }] = outlines;
    // Picked rows above the first header make a table of their own.
    const above = titles.some(isPicked) ? pick(find(titles)) : [];
    return [...above, ...outlines.map((outline) => withOnly(outline, isPicked))];
  };
  const outlines = pick(find(rows));
  const used = outlines.filter((outline) => outline.rows.length > 0);
  return used.length > 0 ? used : outlines.slice(0, 1);
}

/** A picked row is an entry, unless its words show it to be a header. */
function withOnly(outline: Outline, isPicked: (row: Row) => boolean): Outline {
  const isHeader = !outline.header.some(isPicked) || outline.header.some(hasAmountHeading);
  const candidates = [
    ...(isHeader ? [] : outline.header),
    ...outline.remarks.map(({ row }) => row),
    ...outline.rows,
  ];
  return {
    ...outline,
    header: isHeader ? outline.header : [],
    rows: candidates.filter(isPicked).sort((one, other) => one.number - other.number),
  };
}

/** A header after entries, or a caption, starts another outline. */
function outlinesOf(rows: readonly Row[], grid: Grid, options: TableOptions): Outline[] {
  const kinds = findRowKinds(rows, grid, options);
  const titles = rows.filter((_, at) => kinds[at] === 'title');
  let current = { titles, header: [] as Row[], remarks: [] as Remark[], rows: [] as Row[] };
  const outlines: Outline[] = [current];

  for (const [at, row] of rows.entries()) {
    const kind = kinds[at];
    if (kind === 'header' && current.rows.length > 0) {
      // What stands between the last amount and this header may give its unit.
      const lastAmount = current.rows.findLast(hasQuantity)?.number ?? 0;
      const between = [...current.rows, ...current.remarks.map((remark) => remark.row)].filter(
        ({ number }) => number > lastAmount,
      );
      current = { titles: [...titles, ...between], header: [], remarks: [], rows: [] };
      outlines.push(current);
    }
    if (kind === 'caption') {
      current = { ...current, remarks: [], rows: [] };
      outlines.push({ ...current, caption: row });
    }
    if (kind === 'header') current.header.push(row);
    if (kind === 'heading' || kind === 'remark') {
      current.remarks.push({ row, isHeading: kind === 'heading' });
    }
    if (kind === 'entry') current.rows.push(row);
  }
  return outlines;
}
