// What the printed plan and the workbook are headed with.
import { clipped } from '../messages/clipped.js';
import { filledCount, firstText, hasQuantity, type Row } from '../table/cells/grid.js';
import type { Reading } from '../table/reading/reading.js';
import type { TableRead } from './calls.js';

const PLAIN_TITLE = 'Pouring plan';
/** Browsers repeat the head of a sheet only while it is small. */
const TITLE_CHARACTERS = 120;
/** "Acids:" introduces what follows, and "Hi all," greets. */
const LEADS_ON = /[:：,，!！]$/;
const MARKDOWN_HEADING = /^#+ /;

/** The list's own title, or else the name of its file and its sheet. */
export function titleFor({ title, preview }: TableRead, fileName: string | undefined): string {
  const sheet = preview.tabs.length > 1 ? `, ${preview.tab!.name}` : '';
  const name = fileName === undefined ? PLAIN_TITLE : fileName + sheet;
  return clipped(title ?? name, TITLE_CHARACTERS);
}

/** The first line, if it stands above the whole list and does not merely head its first group. */
export function ownTitleOf({ grid, sections }: Reading): string | undefined {
  const [{ titles, remarks, header, rows }] = sections;
  const first = titles.at(0) ?? remarks.at(0);
  const start = header.at(0) ?? rows.at(0);
  if (!first || !start || first.number > start.number) return undefined;

  const lastEntry = sections.at(-1)!.rows.at(-1) ?? start;
  const isLaterHeading = (row: Row): boolean =>
    start.number < row.number && row.number < lastEntry.number && isHeading(row);
  const headsGroup = first.number + 1 === start.number && grid.rows.some(isLaterHeading);
  const text = (first.line?.body ?? firstText(first)).replace(MARKDOWN_HEADING, '');
  return headsGroup || LEADS_ON.test(text) ? undefined : text;
}

function isHeading(row: Row): boolean {
  return filledCount(row) === 1 && !hasQuantity(row);
}
