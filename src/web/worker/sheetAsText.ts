// A workbook's sheet as text that can be corrected in the page's box.
import Papa from 'papaparse';
import type { DecimalMark } from '../../quantity/numeral.js';
import { type Cell, isFormulaZero, isQuantity, shownText } from '../../table/cells/cell.js';
import type { Grid, Row } from '../../table/cells/grid.js';
import type { Edited } from '../calls.js';
import { NO_CHOICES } from '../work/choices.js';
import { findTicks, ticksFor } from '../work/ticks.js';
import { type ChosenTable, readWithChoices } from './readWithChoices.js';

/** The text has each row under the number that it has in the sheet. */
export async function sheetAsText({ audited, lines, choices }: ChosenTable): Promise<Edited> {
  const { grid, mark = '.' } = audited.reading;
  const text = textOfGrid(grid, mark);
  // A workbook's 1.125 is never a thousand, but as text it could be.
  const notation = { ...choices.notation, decimal: mark };
  const asText = await readWithChoices(text, { ...NO_CHOICES, notation });

  // Text has no formulas to show which rows are sums, so those rows are unticked.
  const sums = grid.rows.filter(isSum).map(({ number }) => [number, { isTicked: false }] as const);
  const { byNumber, waiting } = findTicks(choices.ticks, lines);
  const ticks = ticksFor(asText.lines, new Map([...sums, ...byNumber]), waiting);
  return { text, choices: { ...choices, sheet: undefined, notation, ticks } };
}

function isSum({ cells }: Row): boolean {
  return cells.some(({ stored }) => stored?.formula === 'sum');
}

function textOfGrid({ rows }: Grid, mark: DecimalMark): string {
  const texts: string[][] = Array.from({ length: rows.at(-1)?.number ?? 0 }, () => []);
  for (const { number, cells } of rows) texts[number - 1] = cells.map((cell) => textOf(cell, mark));
  return Papa.unparse(texts, { delimiter: '\t', newline: '\n' });
}

function textOf(cell: Cell, mark: DecimalMark): string {
  // Written out again, a merged amount would count twice.
  if (cell.isMerged && isQuantity(cell)) return '';
  // As text, the 0 would become a class.
  if (isFormulaZero(cell)) return '';
  return shownText(cell.stored ? { ...cell, text: cell.text.replace('.', mark) } : cell);
}
