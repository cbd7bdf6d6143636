// A card for each container, to cut out and stick on. It must make sense with nothing beside it.
import type { ShownContainer, Solved } from './calls.js';
import { make } from './dom.js';

export function labelElements({ containers, steps }: Solved, date: string): HTMLElement[] {
  return containers.map((container) => labelElement(container, steps, date));
}

function labelElement(container: ShownContainer, count: number, date: string): HTMLElement {
  const { number, portions, class: className } = container;
  const head = [make('strong', [`Container ${number} of ${count}`]), make('span', [date])];
  const contents = portions.map(({ name, amount }) =>
    make('p', [make('span', [name]), make('span', [amount], 'number')], 'contents'),
  );
  const foot = [
    className !== undefined && `Class: ${className}`,
    portions.length > 1 && 'Mixture: check that these two do not react.',
  ];
  const lines = foot.flatMap((line) => (line ? make('p', [line]) : []));
  return make('div', [make('p', head, 'head'), ...contents, ...lines], 'label');
}
