// Has the rules about mixing read the cells of a section's rows.
import { memoize } from '../../core/memoize.js';
import { type ClassCell, classCell, type Statement } from '../../mixing/cells.js';
import { kindOf } from '../../mixing/columnKind.js';
import { ABSENT, classOfRow, type RowClass } from '../../mixing/rowClass.js';
import { columnLetters, type Row } from '../cells/grid.js';
import type { Column, Section } from '../reading/reading.js';
import { asTextColumn, textAt } from '../reading/textColumns.js';

type CellReader = (row: Row) => ClassCell;
export type CellReaders = ReadonlyMap<Column, CellReader>;

/** A reader for each column that tells of hazards or is kept apart, from left to right. */
export function cellReadersOf(section: Section): CellReaders {
  const telling = new Set([...section.hazards, ...section.classes]);
  const columns = section.columns.filter((column) => telling.has(column));
  return new Map(columns.map((column) => [column, cellReader(column, section)]));
}

/** Gives each row of a section its class, from all the columns that are kept apart. */
export function classReader({ classes }: Section, byColumn: CellReaders): (row: Row) => RowClass {
  if (!classes.some(Boolean)) return () => ({});
  const readers = classes.map((column) => column && byColumn.get(column));
  return (row) => classOfRow(readers.map((read) => read?.(row) ?? ABSENT));
}

/** Gives all that a row tells of its hazards and its class, whether or not they are kept apart. */
export function hazardReader(byColumn: CellReaders): (row: Row) => Statement[] {
  // A callback that used the section would keep the whole reading in memory as long as the table.
  const readers = [...byColumn.values()];
  return (row) => readers.flatMap((read) => read(row).told ?? []);
}

function cellReader(column: Column, section: Section): CellReader {
  const kind = kindOf(asTextColumn(column, section, section.substances), section.yesMeans);
  const heading = headingOf(column);
  const read = memoize((text: string) => classCell(kind, heading, text));
  return (row) => read(textAt(row, column));
}

/** As a statement: "Flammable? (Y/N)" is "Flammable". */
export function headingOf({ heading, subheading, index }: Column): string {
  const plain = (subheading || heading).replace(/\((y(es)?\/no?|x)\)|\?|:$/gi, '').trim();
  return plain || `Column ${columnLetters(index)}`;
}
