// A card for each container, to cut out and stick on. It must make sense with nothing beside it.
import type { ShownContainer, ShownPortion, Solved } from './calls.js';
import { make } from './dom.js';
import { shownCellElement } from './planView.js';

/** In the largest type, a longer statement would take a label's whole height. */
const LARGE_CHARACTERS = 40;

export function labelElements({ containers, steps }: Solved, date: string): HTMLElement[] {
  return containers.map((container) => labelElement(container, steps, date));
}

function labelElement(container: ShownContainer, count: number, date: string): HTMLElement {
  const { number, portions } = container;
  const head = [make('strong', [`Container ${number} of ${count}`]), make('span', [date])];
  const parts = [make('p', head, 'head'), ...portions.map(portionElement)];
  if (portions.length > 1) parts.push(make('p', ['Mixture: check that these two do not react.']));
  return make('div', parts, 'label');
}

function portionElement({ name, amount, origin }: ShownPortion): HTMLElement {
  const { cells = [], hazards = [] } = origin ?? {};
  const contents = [
    make('span', [name, ...cells.flatMap((cell) => [' ', shownCellElement(cell)])]),
    make('span', [amount], 'number'),
  ];
  const statements = hazards.map(({ heading, text }) => {
    const statement = make('strong', [text], text.length > LARGE_CHARACTERS ? 'sentence' : '');
    return make('span', [heading ? `${heading}: ` : '', statement]);
  });
  return make('div', [make('p', contents, 'contents'), make('p', statements, 'hazards')]);
}
