// How much room a text takes in a spreadsheet's cell, on the large side. Not every program makes a
// row tall enough for a text that wraps. Widths are in digits, as those of columns are.
import { displayWidth } from './displayWidth.js';

/** A cell's indent and margins. */
const PADDING = 3;
/** Enough for a Chinese font too. */
const LINE_POINTS = 15;
/** Excel's limit. */
const MAX_ROW_POINTS = 409;
/** More would not fit in the tallest row of the widest column. */
const MEASURED_CHARACTERS = 3000;
export const LEAST_WIDTH = 12;
/** Any wider, and to print one page wide would take too small a type. */
const MAX_WIDTH = 48;

function widthOf(text: string): number {
  const wideLetters = text.match(/[\p{Lu}mw@%]/gu)?.length ?? 0;
  return displayWidth(text) + wideLetters / 2;
}

/** The width of a column that has this text on one line. */
function columnWidthFor(text: string): number {
  return Math.ceil(widthOf(text)) + PADDING;
}

/** The width of a column that has these texts, within bounds. */
export function widthFor(texts: Iterable<string>): number {
  let widest = LEAST_WIDTH;
  for (const text of texts) {
    widest = Math.max(widest, columnWidthFor(text.slice(0, MEASURED_CHARACTERS)));
  }
  return Math.min(widest, MAX_WIDTH);
}

/** In points. */
export function rowHeightFor(text: string, columnWidth: number): number {
  const paragraphs = text.slice(0, MEASURED_CHARACTERS).split('\n');
  const lines = paragraphs.reduce(
    (sum, paragraph) => sum + linesFor(paragraph, columnWidth - PADDING),
    0,
  );
  return Math.min(LINE_POINTS * lines + 2, MAX_ROW_POINTS);
}

/** Lines break at spaces, and a word that is longer than a line is cut. */
function linesFor(text: string, room: number): number {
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
  return lines;
}
