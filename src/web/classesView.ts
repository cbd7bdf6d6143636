// The lines that say what is kept apart, kept alone or combined, with the buttons that change that.
import type { ClassColumn, TableRead } from './calls.js';
import { button, make, replaceItems } from './dom.js';
import {
  describeClasses,
  describeUnmetAlone,
  describeUnmetPick,
  listAlone,
  nameOfKey,
} from './mixingWording.js';
import { asSentence } from './wording.js';
import type { AloneChoice } from './work/choices.js';
import type { ColumnKey } from './work/columnKey.js';

export interface ClassEvents {
  readonly onLetMix: (columns: readonly ClassColumn[]) => void;
  readonly onKeepApart: (columns: readonly ClassColumn[]) => void;
  readonly onUndoPick: (column: ColumnKey) => void;
}

export function showClasses(table: TableRead | undefined, events: ClassEvents): void {
  const { classes = [], unmetPicks = [] } = table ?? {};
  const undoPick = (pick: ColumnKey, label: string): HTMLElement =>
    undoButton(label, `Undo keeping apart by ${nameOfKey(pick)}`, () => events.onUndoPick(pick));

  const lines = describeClasses(classes).map(({ rank, text, columns, isKeptApart }) => {
    const change = isKeptApart
      ? button('Let them mix', () => events.onLetMix(columns))
      : button('Keep them apart', () => events.onKeepApart(columns));
    const picks = new Set(columns.flatMap(({ pick }) => (isKeptApart && pick ? pick : [])));
    const undoes = [...picks].map((pick) => undoPick(pick, `Undo ${nameOfKey(pick)}`));
    const buttons = make('p', [...undoes, change], 'row');
    return make('li', [make('p', [text]), buttons], `message ${rank}`);
  });
  const unmet = unmetPicks.map((pick) =>
    make('li', [make('p', [describeUnmetPick(pick)]), undoPick(pick, 'Undo')], 'unmet'),
  );
  replaceItems('classes', [...lines, ...unmet]);
}

/** The lines need no plan, so a choice that leaves none can still be undone. */
export function showKeptAlone(
  table: TableRead | undefined,
  onUndo: (choice: AloneChoice) => void,
): void {
  const items = (table?.keptAlone ?? []).map(({ choice, names }) => {
    const who = listAlone({ choice, names });
    const undo = undoButton('Undo', `Undo keeping ${who} alone`, () => onUndo(choice));
    if (names.length === 0) {
      return make('li', [make('p', [describeUnmetAlone(choice)]), undo], 'unmet');
    }
    return make('li', [make('p', ['Kept alone: ', make('b', [who])]), undo]);
  });
  replaceItems('alone', items);
}

function undoButton(label: string, ariaLabel: string, onUndo: () => void): HTMLElement {
  return Object.assign(button(label, onUndo), { ariaLabel });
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
