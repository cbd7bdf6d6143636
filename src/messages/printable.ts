/** Controls, line breaks, and the marks that reorder the text around them. */
export const UNPRINTABLE =
  /[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ufffe\uffff]/g;

/** Users' text as one harmless line: what a terminal would obey is shown as an escape. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, escapeCharacter);
}

/** Text with everything but printable ASCII shown as an escape. */
export function asciiOnly(text: string): string {
  return text.replace(/[^ -~]/g, escapeCharacter);
}

const SHOWN_TOKEN_BYTES = 24;

/** A token from the scanner, one character a byte, in quotes: short and pure ASCII. */
export function quoteToken(token: string): string {
  const shown = asciiOnly(token.slice(0, SHOWN_TOKEN_BYTES));
  return `"${shown}${token.length > SHOWN_TOKEN_BYTES ? '...' : ''}"`;
}

function escapeCharacter(character: string): string {
  const hex = character.charCodeAt(0).toString(16);
  return hex.length > 2 ? `\\u${hex.padStart(4, '0')}` : `\\x${hex.padStart(2, '0')}`;
}
