// A workbook's sheet as text that can be corrected in the page's box.
import Papa from 'papaparse';
import type { DecimalMark } from '../../quantity/numeral.js';
import {
  type Cell,
  isFormulaZero,
  isQuantity,
  shownText,
  tagText,
} from '../../table/cells/cell.js';
import type { Row } from '../../table/cells/grid.js';
import type { Reading } from '../../table/reading/reading.js';
import type { Edited } from '../calls.js';
import type { Choices } from '../work/choices.js';
import { lineOf } from './lines.js';
import { findTicks, ticksFor } from '../work/ticks.js';

/** Text has no formulas to show which rows are sums, so those are unticked. */
export function sheetAsText({ grid, mark = '.' }: Reading, choices: Choices): Edited {
  const isSum = ({ cells }: Row): boolean => cells.some(({ stored }) => stored?.formula === 'sum');
  const sums = new Map(grid.rows.filter(isSum).map(({ number }) => [number, false]));
  const byNumber = new Map([...sums, ...findTicks(choices.ticks, grid.rows.map(lineOf))]);

  const texts: string[][] = Array.from({ length: grid.rows.at(-1)?.number ?? 0 }, () => []);
  for (const { number, cells } of grid.rows) {
    texts[number - 1] = cells.map((cell) => textOf(cell, mark));
  }
  const lines = texts.map((cells, index) =>
    lineOf({ number: index + 1, cells: cells.map(tagText) }),
  );
  const text = Papa.unparse(texts, { delimiter: '\t', newline: '\n' });
  const ticks = ticksFor(lines, byNumber);
  // A workbook's 1.125 is never a thousand, but as text it could be.
  const notation = { ...choices.notation, decimal: mark };
  return { text, choices: { ...choices, sheet: undefined, notation, ticks } };
}

function textOf(cell: Cell, mark: DecimalMark): string {
  // Written out again, a merged amount would count twice.
  if (cell.isMerged && isQuantity(cell)) return '';
  // As text, the 0 would become a class.
  if (isFormulaZero(cell)) return '';
  return shownText(cell.stored ? { ...cell, text: cell.text.replace('.', mark) } : cell);
}
