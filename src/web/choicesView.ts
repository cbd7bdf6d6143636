// The list of choices above the plan. It needs no plan, so a choice that leaves none can be undone.
import { button, make, replaceItems } from './dom.js';
import type { ChoiceLine } from './listedChoices.js';

export function showChoices(lines: readonly (ChoiceLine & { onUndo: () => void })[]): void {
  const items = lines.map(({ text, look, onUndo }) => {
    const undo = Object.assign(button('Undo', onUndo), { ariaLabel: `Undo: ${text}` });
    return make('li', [make('p', [text]), undo], look);
  });
  replaceItems('choices', items);
}
