// The plan as a table to pour from: a row for each portion, and nothing else that looks like an amount.
import type { PlannedContainer } from '../plan/formats/planData.js';
import type { Solved } from './calls.js';
import { make } from './dom.js';

export function planElement({ containers, steps, unit }: Solved): HTMLElement {
  const hasClasses = containers.some((container) => container.class !== undefined);
  const headings = [
    make('th', ['Container']),
    make('th', ['Substance']),
    make('th', ['Amount'], 'number'),
    make('th', ['Poured'], 'tick'),
    ...(hasClasses ? [make('th', ['Class'])] : []),
  ];
  for (const heading of headings) heading.scope = 'col';
  const cut = `The first ${containers.length} of ${steps} containers. The downloads have them all.`;
  return make('table', [
    ...(containers.length < steps ? [make('caption', [cut])] : []),
    make('thead', [make('tr', headings)]),
    ...containers.map((container) => containerElement(container, unit)),
  ]);
}

function containerElement(
  { container, portions, class: className }: PlannedContainer,
  unit: string,
): HTMLElement {
  const rows = portions.map(({ substance, amount }) =>
    make('tr', [
      make('td', [substance]),
      make('td', [`${amount} ${unit}`.trim()], 'number'),
      make('td', [], 'tick'),
    ]),
  );
  const rowSpan = rows.length;
  rows[0].prepend(Object.assign(make('th', [String(container)]), { scope: 'rowgroup', rowSpan }));
  if (className !== undefined) {
    rows[0].append(Object.assign(make('td', [className || 'not known'], 'class'), { rowSpan }));
  }
  return make('tbody', rows);
}
