// How much room a text takes in a spreadsheet's cell, on the large side. Not every program makes a
// row tall enough for a text that wraps. Widths are in digits, as those of columns are.
import { displayWidth } from './displayWidth.js';

/** A cell's indent and margins. */
const PADDING = 3;
/** Enough for a Chinese font too. */
const LINE_POINTS = 15;
/** Excel's limit. */
const MAX_ROW_POINTS = 409;

function widthOf(text: string): number {
  const wideLetters = text.match(/[\p{Lu}mw@%]/gu)?.length ?? 0;
  return displayWidth(text) + wideLetters / 2;
}

/** The width of a column that has this text on one line. */
export function columnWidthFor(text: string): number {
  return Math.ceil(widthOf(text)) + PADDING;
}

/** In points. Lines break at spaces, and a word that is longer than a line is cut. */
export function rowHeightFor(text: string, columnWidth: number): number {
  const room = columnWidth - PADDING;
  const words = widthOf(text) > room ? text.split(' ') : [];
  let lines = 1;
  let used = 0;
  for (const word of words) {
    const width = widthOf(word);
    if (used > 0 && used + width > room) {
      lines++;
      used = 0;
    }
    const cuts = Math.max(Math.ceil(width / room) - 1, 0);
    lines += cuts;
    used += width - cuts * room + 1;
  }
  return Math.min(LINE_POINTS * lines + 2, MAX_ROW_POINTS);
}
