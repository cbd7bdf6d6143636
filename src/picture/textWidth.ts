// An SVG cannot measure its text, so widths are estimated, on the wide side of common fonts.
import { FONT_SIZE } from './svg.js';

/** Widths in ems. The first pattern that matches counts. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[\p{M}\p{Cf}]/u, 0],
  [/[ijlI.,:;'|! ]/, 0.33],
  [/[ftr()[\]/\\-]/, 0.42],
  [/[mwMW@%…ЖШЩЮжшщюÆæŒœ]/, 1],
  [/[\p{Lu}<>=+&#~^]/u, 0.8],
  [/\p{Emoji_Presentation}/u, 1.3],
  [/[\u1100-\u{10ffff}]/u, 1.02],
  [/^/, 0.64],
];

function characterWidth(character: string): number {
  return FONT_SIZE * WIDTHS.find(([pattern]) => pattern.test(character))![1];
}

export function textWidth(text: string): number {
  return [...text].reduce((sum, character) => sum + characterWidth(character), 0);
}

/** How much wider bold type is. */
export const BOLD_STRETCH = 1.12;

export function boldWidth(text: string): number {
  return BOLD_STRETCH * textWidth(text);
}

/** How many of these characters fit in `width`. */
export function fitting(characters: readonly string[], width: number): number {
  let room = width;
  for (const [count, character] of characters.entries()) {
    room -= characterWidth(character);
    if (room < 0) return count;
  }
  return characters.length;
}

/** Breaks text into lines at its spaces, and inside a word that is wider than a line. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(...breakWord(word, width));
  }
  return lines;
}

function breakWord(word: string, width: number): string[] {
  const characters = [...word];
  const lines: string[] = [];
  while (characters.length > 0) {
    const count = Math.max(fitting(characters, width), 1);
    lines.push(characters.splice(0, count).join(''));
  }
  return lines;
}
