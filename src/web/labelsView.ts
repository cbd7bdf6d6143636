// A card for each container, to cut out and stick on. It must make sense with nothing beside it.
import { clipped } from '../messages/clipped.js';
import { shownName } from '../messages/names.js';
import type { Statement } from '../mixing/cells.js';
import type { ShownContainer, ShownHazard, ShownPortion, Solved } from './calls.js';
import { make } from './dom.js';
import { shownCellElement } from './planView.js';

/** A longer name, or a longer statement of a hazard, would take several lines in the usual type. */
const NAME_CHARACTERS = 20;
const HAZARD_CHARACTERS = 40;
/** Every card is as tall as the tallest, so a long list of bottles is left to the printed plan. */
const CELL_CHARACTERS = 160;

export function labelElements({ containers, steps }: Solved, date: string): HTMLElement[] {
  return containers.map((container) => labelElement(container, steps, date));
}

function labelElement(container: ShownContainer, count: number, date: string): HTMLElement {
  const { number, portions } = container;
  const [first, second] = portions.map(({ origin }) => origin?.hazards ?? []);
  const ofSecond = keysOf(second ?? []);
  const shared = first.filter(({ key }) => ofSecond.has(key));
  const head = [make('strong', [`Container ${number} of ${count}`]), make('span', [date])];
  const parts = [
    make('p', head, 'head'),
    ...portions.map((portion) => portionElement(portion, shared)),
  ];
  if (portions.length > 1) parts.push(mixtureElement(shared));
  return make('div', parts, 'label');
}

/** The contents lead: the name, without the number that the plan may add, and what a code stands for. */
function portionElement(
  { name, amount, origin }: ShownPortion,
  shared: readonly ShownHazard[],
): HTMLElement {
  const { cells = [], hazards = [] } = origin ?? {};
  const contents = cells.filter(({ isContents }) => isContents);
  const title = [shownName(origin?.name || name), ...contents.map(({ text }) => text)].join(' · ');
  const titleElement = make('span', [title], title.length > NAME_CHARACTERS ? 'long' : '');

  // A column may be both shown and of hazards, and is then told once.
  const others = cells
    .filter((cell) => !cell.isContents && !isAmong(hazards, cell))
    .map((cell) => shownCellElement({ ...cell, text: clipped(cell.text, CELL_CHARACTERS) }));
  const ofBoth = keysOf(shared);
  const own = hazards.filter((hazard) => !isAmong(contents, hazard) && !ofBoth.has(hazard.key));
  return make('div', [
    make('p', [titleElement, make('span', [amount], 'number')], 'contents'),
    make('p', [...others, ...own.map(hazardElement)], 'details'),
  ]);
}

function mixtureElement(shared: readonly ShownHazard[]): HTMLElement {
  const both = shared.length > 0 ? [make('b', ['Both']), ...shared.map(hazardElement)] : [];
  const caution = make('p', ['Mixture: check that these two do not react.']);
  return make('div', [make('p', both, 'details'), caution], 'mixture');
}

function hazardElement({ heading, text }: Statement): HTMLElement {
  const statement = make('strong', [text], text.length > HAZARD_CHARACTERS ? 'long' : '');
  return make('span', [heading ? `${heading}: ` : '', statement], 'hazard');
}

function keysOf(hazards: readonly ShownHazard[]): Set<string> {
  return new Set(hazards.map(({ key }) => key));
}

function isAmong(statements: readonly Statement[], { heading, text }: Statement): boolean {
  return statements.some((other) => other.heading === heading && other.text === text);
}
