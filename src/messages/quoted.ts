import { printable } from './printable.js';

const SHOWN_CHARACTERS = 40;
/** As long as a name may be, with its number. A line that is no substance may be far longer. */
const WHOLE_CHARACTERS = 1010;

/** Users' text in a message: in quotes, short and harmless. */
export function quoted(given: string | number): string {
  return quotedUpTo(String(given), SHOWN_CHARACTERS);
}

/** Each text in quotes. Two different texts that would be cut to the same are given whole. */
export function quotedApart(texts: readonly string[]): string[] {
  const isCutAlike = (text: string): boolean =>
    texts.some((other) => other !== text && quoted(other) === quoted(text));
  return texts.map((text) =>
    isCutAlike(text) ? quotedUpTo(text, WHOLE_CHARACTERS) : quoted(text),
  );
}

function quotedUpTo(text: string, length: number): string {
  const ellipsis = text.length > length ? '...' : '';
  return `"${printable(text.slice(0, length))}${ellipsis}"`;
}
