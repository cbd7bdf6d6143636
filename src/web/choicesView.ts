// The list of choices above the plan. It needs no plan, so a choice that leaves none can be undone.
import { button, make, replaceItems } from './dom.js';
import type { ListedChoice } from './listedChoices.js';

export function showChoices(
  listed: readonly ListedChoice[],
  onUndo: (undo: ListedChoice['undo']) => void,
): void {
  const items = listed.map(({ text, look, undo }) => {
    const undoButton = button('Undo', () => onUndo(undo));
    undoButton.ariaLabel = `Undo: ${text}`;
    return make('li', [make('p', [text]), undoButton], look);
  });
  replaceItems('choices', items);
}
