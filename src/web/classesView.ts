// The lines that say what is kept apart, kept alone or combined, with the buttons that change that.
import { printable } from '../messages/printable.js';
import type { ClassColumn, TableRead } from './calls.js';
import { button, make, replaceItems } from './dom.js';
import { asSentence, describeClasses } from './wording.js';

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

export interface UndoAlone {
  readonly ofRow: (row: number) => void;
  readonly ofName: (name: string) => void;
}

/** It needs no plan, so a wish that leaves none can still be undone. */
export function showKeptAlone(table: TableRead | undefined, undo: UndoAlone): void {
  const { keptAlone = [], namesKeptAlone = [] } = table ?? {};
  replaceItems('alone', [
    ...keptAlone.map(({ number, name }) => aloneItem(name, () => undo.ofRow(number))),
    ...namesKeptAlone.map((name) => aloneItem(printable(name), () => undo.ofName(name))),
  ]);
}

function aloneItem(name: string, onUndo: () => void): HTMLElement {
  const undo = button('Undo', onUndo);
  undo.ariaLabel = `Undo keeping ${name} alone`;
  return make('li', [make('p', ['Kept alone: ', make('b', [name])]), undo]);
}

/** The line needs no plan, since to combine may be what makes the list fit. */
export function showCombining(
  table: TableRead | undefined,
  onCombine: (combine: boolean) => void,
): void {
  const { combineOffer, combined } = table ?? {};
  const item = (text: string, label: string, combine: boolean): HTMLElement =>
    make('li', [make('p', [asSentence(text)]), button(label, () => onCombine(combine))]);
  const items: HTMLElement[] = [];
  if (combineOffer) items.push(item(combineOffer.text, 'Combine rows', true));
  if (combined) items.push(item(`${combined} are combined by name`, 'Keep rows separate', false));
  replaceItems('combining', items);
}
