// Texts that are too wide for their place in a picture.
import { groupBy } from '../core/groupBy.js';
import { fitting, textWidth } from './textWidth.js';

/** Of the room, the share that is for a text's end. */
const TAIL_SHARE = 0.3;
/** So many characters before a difference are kept, for its sense. */
const LEAD_IN = 5;

/** Shortens text in the middle, since long names tend to differ at their ends. */
export function shorten(text: string, width: number): string {
  const characters = [...text];
  if (fitting(characters, width + 0.01) === characters.length) return text;
  const room = width - textWidth('…');
  const tail = characters
    .slice(characters.length - fitting(characters.toReversed(), TAIL_SHARE * room))
    .join('');
  const head = startOf(characters, room - textWidth(tail));
  return `${head.trimEnd()}…${tail.trimStart()}`;
}

/**
 * Shortens all the texts, so that no two different texts become the same. Where two would, each
 * keeps the part in which it differs or, if even that does not tell them apart, stays whole.
 */
export function shortenApart(texts: readonly string[], width: number): string[] {
  const shortOf = new Map(texts.map((text) => [text, shorten(text, width)]));
  for (const alike of findAlike(shortOf)) {
    for (const text of alike) shortOf.set(text, shortenAt(text, differenceOf(text, alike), width));
  }
  // A whole text may look like another's short form, if it has a "…" of its own.
  for (let alike = findAlike(shortOf); alike.length > 0; alike = findAlike(shortOf)) {
    for (const text of alike.flat()) shortOf.set(text, text);
  }
  return texts.map((text) => shortOf.get(text)!);
}

/** The sets of texts that have one short form. */
function findAlike(shortOf: ReadonlyMap<string, string>): string[][] {
  const byShortForm = groupBy([...shortOf.keys()], (text) => shortOf.get(text)!);
  return [...byShortForm.values()].filter((alike) => alike.length > 1);
}

/** The index at which a text parts from the last of the others. */
function differenceOf(text: string, others: readonly string[]): number {
  let index = 0;
  for (const other of others) {
    if (other === text) continue;
    while (index < text.length && other.startsWith(text.slice(0, index + 1))) index++;
  }
  return index;
}

/** The text's start, and the stretch from just before `index`. */
function shortenAt(text: string, index: number, width: number): string {
  const before = [...text.slice(0, index)];
  const start = before.slice(0, -LEAD_IN).join('');
  const rest = text.slice(start.length);
  const room = width - textWidth('……');
  const head = startOf([...start], TAIL_SHARE * room);
  const stretch = startOf([...rest], room - textWidth(head));
  return `${head}${head === start ? '' : '…'}${stretch}${stretch === rest ? '' : '…'}`;
}

function startOf(characters: readonly string[], width: number): string {
  return characters.slice(0, fitting(characters, width)).join('');
}
