// What the text box does for its reader, whatever the list in it.
import { findLine } from './findLine.js';
import type { Line } from './ticks.js';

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
