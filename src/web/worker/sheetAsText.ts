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
import type { Grid, Row } from '../../table/cells/grid.js';
import { hasTwoValues } from '../../table/reading/amounts.js';
import type { Edited } from '../calls.js';
import { type Choices, NO_CHOICES } from '../work/choices.js';
import { columnFinder, type ColumnKey } from '../work/columnKey.js';
import { findTicks, ticksFor } from '../work/ticks.js';
import { warningsToCarry } from './carriedWarnings.js';
import { keyOfColumn, tablesOf } from './chosenColumns.js';
import { type ChosenTable, readWithChoices } from './readWithChoices.js';

/**
 * The text has each row and each column in the place that it has in the sheet.
 *
 * @throws if it is in doubt which sheet is meant.
 */
export async function sheetAsText(sheet: ChosenTable): Promise<Edited> {
  const { opened, reading, findings } = sheet.audited;
  if (opened.finding?.kind === 'rivalSheets') {
    throw new Error('only one sheet can be edited as text; choose the sheet first');
  }
  const { grid, mark = '.' } = reading;
  const text = textOfGrid(grid, mark);
  const notation = { ...sheet.choices.notation };
  if (hasAmbiguousNumber(grid, mark)) notation.decimal = mark;
  const asText = await readWithChoices(text, { ...NO_CHOICES, notation });

  // Text has no formulas to show which rows are sums, so those rows are unticked.
  const sums = grid.rows.filter(isSum).map(({ number }) => [number, { isTicked: false }] as const);
  const { byNumber, waiting } = findTicks(sheet.choices.ticks, sheet.lines);
  const choices = {
    ...withHeadingsOf(asText.audited.reading.grid, grid, sheet.choices),
    sheet: undefined,
    notation,
    ticks: ticksFor(asText.lines, new Map([...sums, ...byNumber]), waiting),
    carriedWarnings: ticksFor(asText.lines, warningsToCarry(findings), []),
  };
  return { text, choices };
}

/** Text has no merged cells, so a chosen column may have another heading there than in the sheet. */
function withHeadingsOf(text: Grid, sheet: Grid, choices: Choices): Choices {
  const [inText, inSheet] = [text, sheet].map((grid) => tablesOf(grid)[0]?.map(keyOfColumn) ?? []);
  const findInSheet = columnFinder(inSheet);
  const renamed = (key: ColumnKey): ColumnKey => {
    const index = findInSheet(key);
    return index === undefined ? key : (inText[index] ?? key);
  };
  return {
    ...choices,
    columns: choices.columns.map((choice) => ({ ...choice, column: renamed(choice.column) })),
    classes: choices.classes.map(renamed),
  };
}

/** A workbook's 1.125 is never a thousand, but as text it could be. */
function hasAmbiguousNumber({ rows }: Grid, mark: DecimalMark): boolean {
  const isAmbiguous = (cell: Cell): boolean =>
    cell.stored !== undefined && hasTwoValues(tagText(textOf(cell, mark)));
  return rows.some(({ cells }) => cells.some(isAmbiguous));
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
  // The digits alone would turn the code 007 into 7, and 40% into 0.4 %.
  const { formatted, unit } = cell;
  if (formatted?.format && (unit === '' || unit === '%')) return formatted.text;
  return shownText(cell.stored ? { ...cell, text: cell.text.replace('.', mark) } : cell);
}
