// The lines that say what is kept apart and who is kept alone, with the buttons that change that.
import type { NamedRow } from '../table/findings/finding.js';
import type { ClassColumn } from './calls.js';
import { button, make, replaceItems } from './dom.js';
import { describeClasses } from './wording.js';

export function showClasses(
  classes: readonly ClassColumn[],
  onKeepApart: (columns: readonly ClassColumn[], isKeptApart: boolean) => void,
): void {
  const items = describeClasses(classes).map(({ rank, text, columns, isKeptApart }) => {
    const label = isKeptApart ? 'Let them mix' : 'Keep them apart';
    const change = button(label, () => onKeepApart(columns, !isKeptApart));
    return make('li', [make('p', [text]), change], `message ${rank}`);
  });
  replaceItems('classes', items);
}

/** It needs no plan, so a wish that leaves none can still be undone. */
export function showKeptAlone(keptAlone: readonly NamedRow[], onUndo: (row: number) => void): void {
  const items = keptAlone.map(({ number, name }) => {
    const undo = button('Undo', () => onUndo(number));
    undo.ariaLabel = `Undo keeping ${name} alone`;
    return make('li', [make('p', ['Kept alone: ', make('b', [name])]), undo]);
  });
  replaceItems('alone', items);
}
