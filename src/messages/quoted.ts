import { printable } from './printable.js';

const SHOWN_CHARACTERS = 40;

/** Users' text in a message: in quotes, short and harmless. */
export function quoted(given: string | number): string {
  const text = String(given);
  const ellipsis = text.length > SHOWN_CHARACTERS ? '...' : '';
  return `"${printable(text.slice(0, SHOWN_CHARACTERS))}${ellipsis}"`;
}
