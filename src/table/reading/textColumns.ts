// A section's columns as plain text, which is all that the rules about mixing know.
import { isForNotes } from '../../mixing/columnKind.js';
import { findHazardColumns } from '../../mixing/hazardColumns.js';
import type { TextColumn } from '../../mixing/textColumn.js';
import { isFormulaZero } from '../cells/cell.js';
import { areApart, cellAt, type Row } from '../cells/grid.js';
import {
  type Column,
  type Entry,
  type Layout,
  type Section,
  type ShownColumns,
  spareColumns,
} from './reading.js';

export function hazardColumnsOf(section: Omit<Section, 'hazards' | keyof ShownColumns>): Column[] {
  const { columns, substances, filled } = section;
  // A column with only a heading has no text to read, but may still lead a run of ticks.
  const spare = spareColumns(section).map((column) =>
    asTextColumn(column, section, filled.has(column.index) ? substances : []),
  );
  return findHazardColumns(spare).map((index) => columns[index]);
}

export function holdsHazardNotes(column: Column, section: Section): boolean {
  return isForNotes(asTextColumn(column, section, section.substances));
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
