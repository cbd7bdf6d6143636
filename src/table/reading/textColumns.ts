// A section's columns as plain text, which is all that the rules about mixing know.
import { isHazardColumn } from '../../mixing/hazardColumns.js';
import type { TextColumn } from '../../mixing/textColumn.js';
import { headsClasses } from '../../mixing/words.js';
import { isBlank, isFormulaZero } from '../cells/cell.js';
import { cellAt, type Row } from '../cells/grid.js';
import { type Column, type Entry, type Layout, type Section, spareColumns } from './reading.js';

export function findHazardColumns(layout: Layout, substances: readonly Entry[]): Column[] {
  return spareColumns(layout).filter(({ heading, index }) =>
    isHazardColumn({
      heading,
      readTexts: () => substances.map(({ row }) => cellAt(row, index).text),
    }),
  );
}

/** The first column with a heading such as Group, which may be worth keeping apart too. */
export function findGroupColumn(section: Section): Column | undefined {
  return spareColumns(section).find(
    ({ heading, index }) =>
      headsClasses(heading) && section.substances.some(({ row }) => !isBlank(cellAt(row, index))),
  );
}

export function asTextColumn(column: Column, substances: readonly Entry[]): TextColumn {
  return {
    heading: column.heading,
    readTexts: () => substances.map(({ row }) => textAt(row, column)),
  };
}

export function textAt(row: Row, { index }: Column): string {
  const cell = cellAt(row, index);
  return isFormulaZero(cell) ? '' : (cell.original ?? cell.text);
}
