// The quiet line that names the columns in which a pair differs, each with a button to keep it apart.
import { LISTED_CHOICES } from '../table/findings/lists.js';
import type { Differences } from './calls.js';
import { button, make, replaceItems } from './dom.js';
import { describeDifferences, nameOfColumn } from './mixingWording.js';
import type { ColumnInTable } from './work/columnKey.js';

export type OnKeepApart = (column: ColumnInTable) => void;

export function showDifferences(
  differences: Differences | undefined,
  onKeepApart?: OnKeepApart,
): void {
  const lines = differences ? describeDifferences(differences) : [];
  const items = lines.map((line) => make('li', [line]));
  if (differences?.unused.length && onKeepApart) {
    items.push(make('li', [offersElement(differences.unused, onKeepApart)]));
  }
  replaceItems('differences', items);
}

function offersElement(columns: readonly ColumnInTable[], onKeepApart: OnKeepApart): HTMLElement {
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
  return offers;
}
