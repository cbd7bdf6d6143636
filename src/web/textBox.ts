// What the text box does for its reader, whatever the list in it.
import { findLine } from './findLine.js';
import type { Line } from './work/ticks.js';

const MEASURED_LINES = 200;

/** Sets the tab stops by the widest cell that a tab follows, so that pasted cells stand in columns. */
export function alignCells(box: HTMLTextAreaElement, amountColumn = 0): void {
  const lines = box.value.split('\n', MEASURED_LINES);
  const cells = lines.flatMap((line) => line.trimEnd().split('\t').slice(0, -1));
  const ruler = document.createElement('canvas').getContext('2d')!;
  const { fontSize, fontFamily } = getComputedStyle(box);
  ruler.font = `${fontSize} ${fontFamily}`;
  const widest = cells.reduce((most, cell) => Math.max(most, ruler.measureText(cell).width), 0);
  box.style.setProperty('--widest-cell', `${widest / parseFloat(fontSize)}em`);
  box.style.setProperty('--tabs-before-amount', String(Math.max(amountColumn, 1)));
}

/** Selects the line that a row was read from, and brings it into sight. */
export function goToRow(box: HTMLTextAreaElement, row: Line): void {
  const lines = box.value.split('\n');
  const index = findLine(lines, row);
  const start = lines.slice(0, index).reduce((sum, { length }) => sum + length + 1, 0);
  box.focus({ preventScroll: true });
  box.setSelectionRange(start, start + lines[index].length);
  const lineHeight = parseFloat(getComputedStyle(box).lineHeight);
  box.scrollTo(0, (index + 1) * lineHeight - box.clientHeight / 2);
  box.scrollIntoView({ block: 'nearest' });
}
