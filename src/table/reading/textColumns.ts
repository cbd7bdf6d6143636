// A section's columns as plain text, which is all that the rules about mixing know.
import { findHazardColumns } from '../../mixing/hazardColumns.js';
import type { TextColumn } from '../../mixing/textColumn.js';
import { headsClasses } from '../../mixing/words.js';
import { isBlank, isFormulaZero } from '../cells/cell.js';
import { areApart, cellAt, type Row } from '../cells/grid.js';
import { type Column, type Entry, type Layout, type Section, spareColumns } from './reading.js';

export function hazardColumnsOf(layout: Layout, substances: readonly Entry[]): Column[] {
  const spare = spareColumns(layout).map((column) => asTextColumn(column, layout, substances));
  return findHazardColumns(spare).map((index) => layout.columns[index]);
}

/** The first column with a heading such as Group, which may be worth keeping apart too. */
export function findGroupColumn(section: Section): Column | undefined {
  return spareColumns(section).find(
    ({ heading, index }) =>
      headsClasses(heading) && section.substances.some(({ row }) => !isBlank(cellAt(row, index))),
  );
}

export function asTextColumn(
  column: Column,
  { titles, header }: Layout,
  substances: readonly Entry[],
): TextColumn {
  const { index, heading } = column;
  const title = titles.at(-1);
  const isAbove = title && header.length > 0 && !areApart(title, header[0]);
  return {
    index,
    heading,
    // Above the first column stands the title of the whole table.
    above: isAbove && index > 0 ? cellAt(title, index).text : '',
    readTexts: () => substances.map(({ row }) => textAt(row, column)),
  };
}

export function textAt(row: Row, { index }: Column): string {
  const cell = cellAt(row, index);
  return isFormulaZero(cell) ? '' : (cell.original ?? cell.text);
}
