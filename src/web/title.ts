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
export function titleFor(table: TableRead, fileName: string | undefined): string {
  return clipped(table.title ?? nameWithSheet(fileName, table) ?? PLAIN_TITLE, TITLE_CHARACTERS);
}

/** "stock.xlsx, June", if the file has several sheets. */
export function nameWithSheet(fileName: string | undefined, table?: TableRead): string | undefined {
  const { tabs = [], tab } = table?.preview ?? {};
  return fileName !== undefined && tabs.length > 1 ? `${fileName}, ${tab!.name}` : fileName;
}

/** The first line, if it stands above the whole list and does not merely head its first group. */
export function ownTitleOf({ grid, sections }: Reading): string | undefined {
  const [{ titles, remarks, header, rows }] = sections;
  const first = titles.at(0) ?? remarks.at(0);
  const start = header.at(0) ?? rows.at(0);
  if (!first || !start || first.number > start.number) return undefined;
  const text = (first.line?.body ?? firstText(first)).replace(MARKDOWN_HEADING, '');
  return LEADS_ON.test(text) || headsGroup(first, grid.rows) ? undefined : text;
}

/** Whether it stands over its rows just as a later heading does, with as many blank lines between. */
function headsGroup(first: Row, rows: readonly Row[]): boolean {
  const gapUnder = (index: number): number | undefined => {
    const next = rows.at(index + 1);
    return next && !isHeading(next) ? next.number - rows[index].number : undefined;
  };
  const at = rows.findIndex(({ number }) => number === first.number);
  const gap = gapUnder(at);
  if (gap === undefined) return false;
  return rows.some((row, index) => index > at && isHeading(row) && gapUnder(index) === gap);
}

function isHeading(row: Row): boolean {
  return filledCount(row) === 1 && !hasQuantity(row);
}
