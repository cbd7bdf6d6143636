// The plan as a table to pour from: a row for each portion, and each container drawn beside its rows.
import type { ShownCell, ShownContainer, ShownOrigin, ShownPortion, Solved } from './calls.js';
import { button, make } from './dom.js';

export type OnKeepAlone = (origin: ShownOrigin) => void;

/** `newPairs` has the numbers of the containers to mark. Without `onKeepAlone`, there are no buttons. */
export function planElement(
  { containers }: Solved,
  newPairs: ReadonlySet<number>,
  onKeepAlone?: OnKeepAlone,
): HTMLElement {
  const headings = [
    make('th', ['No.'], 'place'),
    make('th', ['Pour in']),
    make('th', ['Amount'], 'number'),
    make('th', ['Done'], 'tick'),
    make('th', ['Container'], 'drawn'),
  ];
  for (const heading of headings) heading.scope = 'col';
  return make('table', [
    make('thead', [make('tr', headings)]),
    ...runsOf(containers).flatMap((run, index, runs) => [
      ...(run[0].class === runs[index - 1]?.[0].class ? [] : classHeading(run[0], headings.length)),
      ...run.map((container, place) =>
        containerElement(
          container,
          place === 0 ? run.length : 0,
          newPairs.has(container.number),
          onKeepAlone,
        ),
      ),
    ]),
  ]);
}

/** A class may be a sentence, so on screen it heads its containers, and has no column. */
function classHeading(container: ShownContainer, columns: number): HTMLElement[] {
  return classRow(container, columns).map((row) => make('tbody', [row], 'class-heading'));
}

function classRow(container: ShownContainer, columns: number): HTMLElement[] {
  if (container.class === undefined) return [];
  // "Toxic: yes" has a heading of its own.
  const cell = make('td', [
    /^[^;]*: /.test(container.class) ? '' : 'Class: ',
    make('b', [container.class]),
  ]);
  cell.colSpan = columns;
  return [make('tr', [cell], 'class')];
}

/** Neighbours with the same contents. */
function runsOf(containers: readonly ShownContainer[]): ShownContainer[][] {
  const contentsOf = (container: ShownContainer): string => JSON.stringify(container.portions);
  const runs: ShownContainer[][] = [];
  for (const container of containers) {
    const run = runs.at(-1);
    if (run && contentsOf(run[0]) === contentsOf(container)) run.push(container);
    else runs.push([container]);
  }
  return runs;
}

/**
 * On screen the first of a run stands for all `runLength` of it, and the rest, with 0, are hidden.
 * On paper each has its own rows, to be ticked off, and its class, as a sheet may start with it.
 */
function containerElement(
  container: ShownContainer,
  runLength: number,
  isNewPair: boolean,
  onKeepAlone: OnKeepAlone | undefined,
): HTMLElement {
  const { number, portions } = container;
  const onScreen = (text: string): HTMLElement[] =>
    runLength > 1 ? [make('span', [text], 'run')] : [];
  const rows: HTMLElement[] = portions.map((portion) =>
    make('tr', [
      substanceCell(portion, portions.length > 1 ? onKeepAlone : undefined),
      make('td', [portion.amount, ...onScreen(' each')], 'number'),
      make('td', [], 'tick'),
    ]),
  );
  rows.push(...classRow(container, rows[0].children.length));
  const place = make('th', [String(number), ...onScreen(`–${number + runLength - 1}`)], 'place');
  place.scope = 'rowgroup';
  const drawn = make('td', [barOf(container), make('small', [container.free])], 'drawn');
  if (isNewPair) drawn.prepend(make('mark', ['new pair']));
  for (const cell of [place, drawn]) cell.rowSpan = rows.length;
  rows[0].prepend(place);
  rows[0].append(drawn);
  return make('tbody', rows, runLength === 0 ? 'repeat' : '');
}

function substanceCell(portion: ShownPortion, onKeepAlone: OnKeepAlone | undefined): HTMLElement {
  const { name, origin, isKeptAlone } = portion;
  const cells = origin?.cells.flatMap((cell) => [' ', shownCellElement(cell)]) ?? [];
  const text = make('span', [name, ...cells]);
  const parts: HTMLElement[] = [make('span', [coloured(portion, 'swatch'), text], 'name')];
  if (isKeptAlone) parts.push(make('small', ['kept alone']));
  if (onKeepAlone && origin) {
    const keep = button('Keep alone', () => onKeepAlone(origin));
    parts.push(Object.assign(keep, { className: 'link', ariaLabel: `Keep alone: ${name}` }));
  }
  return make('td', [make('div', parts, 'substance')]);
}

export function shownCellElement({ heading, text }: ShownCell): HTMLElement {
  return make('span', [make('small', [`${heading}:`]), ' ', text], 'shown');
}

/** The portions to scale, in the order of their rows. What is left of the bar is the free room. */
function barOf({ portions }: ShownContainer): HTMLElement {
  const parts = portions.map((portion) => {
    const part = coloured(portion, '');
    part.style.width = `${100 * portion.share}%`;
    return part;
  });
  return make('div', parts, 'bar');
}

function coloured({ colour }: ShownPortion, className: string): HTMLElement {
  const element = make('i', [], className);
  element.style.background = colour;
  return element;
}
