// A workbook's sheet as text that can be corrected in the page's box.
import Papa from 'papaparse';
import type { DecimalMark } from '../quantity/numeral.js';
import { type Cell, isFormulaZero, isQuantity, shownText } from '../table/cells/cell.js';
import type { Row } from '../table/cells/grid.js';
import type { Reading } from '../table/reading/reading.js';
import type { Edited } from './calls.js';
import { type Choices, withTicks } from './choices.js';
import { lineOf } from './readWithChoices.js';

/** Text has no formulas to show which rows are sums, so those are unticked. */
export function sheetAsText({ grid, mark = '.' }: Reading, choices: Choices): Edited {
  const isSum = ({ cells }: Row): boolean => cells.some(({ stored }) => stored?.formula === 'sum');
  const sums = new Map(grid.rows.filter(isSum).map(({ number }) => [number, false]));
  const sheetLines = grid.rows.map(lineOf);
  const ticks = new Map([...withTicks(choices, sheetLines, sums).ticks, ...choices.ticks]);

  const texts: string[][] = Array.from({ length: grid.rows.at(-1)?.number ?? 0 }, () => []);
  for (const [index, { number, cells }] of grid.rows.entries()) {
    texts[number - 1] = cells.map((cell) => textOf(cell, mark));
    const tick = ticks.get(sheetLines[index].content);
    if (tick) ticks.set(texts[number - 1].join('\t').trimEnd(), tick);
  }
  const text = Papa.unparse(texts, { delimiter: '\t', newline: '\n' });
  return { text, choices: { ...choices, sheet: undefined, ticks }, decimal: mark };
}

function textOf(cell: Cell, mark: DecimalMark): string {
  // Written out again, a merged amount would count twice.
  if (cell.isMerged && isQuantity(cell)) return '';
  // As text, the 0 would become a class.
  if (isFormulaZero(cell)) return '';
  return shownText(cell.stored ? { ...cell, text: cell.text.replace('.', mark) } : cell);
}
