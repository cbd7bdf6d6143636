// The line that says that only one kind of unit is planned, with the button that ends that.
import { quoted } from '../messages/quoted.js';
import type { TableRead } from './calls.js';
import { button, make, replaceItems } from './dom.js';

/** The line needs no plan, so a choice that leaves none can still be undone. */
export function showOnlyUnit(table: TableRead | undefined, onUndo: () => void): void {
  const unit = table?.choices.onlyUnit;
  if (unit === undefined) return replaceItems('only-unit', []);
  const rows = `the rows whose unit converts to ${quoted(unit)}`;
  const isMet = table!.options.onlyUnit !== undefined;
  const text = isMet
    ? `Only ${rows} are planned.`
    : `You chose only ${rows}, but this list has none.`;
  const undo = Object.assign(button('Undo', onUndo), { ariaLabel: `Undo planning only ${rows}` });
  replaceItems('only-unit', [make('li', [make('p', [text]), undo], isMet ? '' : 'unmet')]);
}
