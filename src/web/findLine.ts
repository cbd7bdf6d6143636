import type { Line } from './work/ticks.js';

/**
 * The index of the one of a text's `lines` that a row was read from. Most often the row's number
 * gives it, but a quoted cell can run over several lines, and one line can list several substances.
 */
export function findLine(lines: readonly string[], { number, content }: Line): number {
  const [firstLine] = content.split('\n');
  const words = firstLine.match(/[\p{L}\p{N}]+/gu) ?? [];
  const hasWords = (line: string): boolean => words.every((word) => line.includes(word));
  const expected = Math.min(number, lines.length) - 1;
  const places = [
    lines.findIndex((line, index) => index >= expected && hasWords(line)),
    lines.findLastIndex(hasWords),
  ];
  return places.find((index) => index >= 0) ?? expected;
}
