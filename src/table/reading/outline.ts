// The rows of a grid, gathered under their headers.
import { filledCount, firstText, type Grid, hasQuantity, type Row } from '../cells/grid.js';
import { pickRows } from '../rowList.js';
import type { TableOptions } from '../table.js';
import {
  findHeaderByPlace,
  findHeaderByWords,
  hasAmountHeading,
  HEADER_ROWS,
  headerFrom,
  isLaterHeader,
  withHeadingsApart,
} from './header.js';
import { unitInRemark } from './headings.js';
import type { Outline } from './reading.js';

/** The sections of a grid. With `--rows`, each has only the rows that are picked. */
export function findOutlines(grid: Grid, options: TableOptions): Outline[] {
  const rows = grid.pattern ? grid.rows.map(withHeadingsApart) : grid.rows;
  if (rows.length === 0) return [];
  const find = (some: readonly Row[]): Outline[] => outlinesOf(some, options);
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

/** A picked row is a header only if its words show that. */
function withOnly(outline: Outline, isPicked: (row: Row) => boolean): Outline {
  const { header, rows } = outline;
  const isHeader = !header.some(isPicked) || header.some(hasAmountHeading);
  return {
    ...outline,
    titles: linesAbove(outline),
    header: isHeader ? header : [],
    rows: (isHeader ? rows : [...header, ...rows]).filter(isPicked),
  };
}

/** The titles, and the lines before the first amount. They may give its unit. */
export function linesAbove({ titles, rows }: Outline): Row[] {
  return [...titles, ...rows.slice(0, rows.findIndex(hasQuantity))];
}

/** A later header, or a caption, starts another outline. */
function outlinesOf(rows: readonly Row[], { amountColumn }: TableOptions): Outline[] {
  const top = rows.slice(0, HEADER_ROWS);
  const headerAt = findHeaderByWords(top, amountColumn) ?? findHeaderByPlace(top);
  const titles = rows.slice(0, headerAt ?? 0);
  let current: Outline & { rows: Row[] } = {
    titles,
    header: headerAt === undefined ? [] : headerFrom(rows, headerAt),
    rows: [],
  };
  const outlines = [current];

  for (let at = titles.length + current.header.length; at < rows.length; at++) {
    const mayStartTable = current.rows.length > 0 && !hasQuantity(rows[at]);
    if (mayStartTable && isLaterHeader(rows, at)) {
      const between = current.rows.slice(current.rows.findLastIndex(hasQuantity) + 1);
      current = { titles: [...titles, ...between], header: headerFrom(rows, at), rows: [] };
      outlines.push(current);
      at += current.header.length - 1;
    } else if (mayStartTable && isCaption(rows, at)) {
      current = { ...current, caption: rows[at], rows: [] };
      outlines.push(current);
    } else current.rows.push(rows[at]);
  }
  return outlines;
}

/** "Small ones (mL) / Oil, 200". Above "Oil, 200 mL" it would change nothing. */
function isCaption(rows: readonly Row[], at: number): boolean {
  const isOverBareAmount = rows.at(at + 1)?.cells.some(({ unit }) => unit === '') ?? false;
  return (
    isOverBareAmount && filledCount(rows[at]) === 1 && unitInRemark(firstText(rows[at])) !== ''
  );
}
