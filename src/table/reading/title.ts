// What stands above the header.
import {
  filledCount,
  looksLikeAmount,
  quoteCell,
  type Row,
  rowError,
  textOf,
} from '../cells/grid.js';
import { noteRows } from '../notes.js';
import { isKnownUnit } from '../../quantity/units.js';
import type { TableOptions } from '../table.js';
import type { Column } from './columns.js';
import { headsOtherNumbers, isLabel, unitInHeading } from './headings.js';
import { type Layout, nameIn } from './layout.js';

/** The unit in a title such as "Stock, in mL", or in a heading that spans the amounts' own. */
export function unitAbove(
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
export function skipTitle(above: readonly Row[], top: Row, layout: Layout, notes: string[]): void {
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
