// The quiet line that names the columns in which a pair differs, each with a button to keep it apart.
import { LISTED_CHOICES } from '../table/findings/lists.js';
import { button, make, replaceItems } from './dom.js';
import { describeDifferences, nameOfColumn } from './mixingWording.js';
import type { ColumnInTable } from './work/columnKey.js';

export type OnKeepApart = (column: ColumnInTable) => void;

export function showDifferences(
  columns: readonly ColumnInTable[],
  onKeepApart?: OnKeepApart,
): void {
  if (columns.length === 0 || !onKeepApart) return replaceItems('differences', []);
  const buttons = columns.map((column) => {
    const name = nameOfColumn(column);
    const keep = button(name, () => onKeepApart(column));
    return Object.assign(keep, { className: 'link', ariaLabel: `Keep apart by ${name}` });
  });
  const offers = make('div', ['Keep apart by', ...buttons.slice(0, LISTED_CHOICES)], 'row');
  const others = buttons.slice(LISTED_CHOICES);
  if (others.length > 0) {
    const summary = make('summary', [`${others.length} more`]);
    offers.append(make('details', [summary, make('div', others, 'row')]));
  }
  replaceItems('differences', [make('li', [make('p', [describeDifferences(columns)]), offers])]);
}
