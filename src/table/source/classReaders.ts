// Has the rules about mixing read the cells of a section's rows.
import { memoize } from '../../core/memoize.js';
import { type ClassCell, classCell, type Statement } from '../../mixing/cells.js';
import { kindOf } from '../../mixing/columnKind.js';
import { ABSENT, classOfRow, type RowClass } from '../../mixing/rowClass.js';
import { columnLetters, type Row } from '../cells/grid.js';
import type { Column, Section } from '../reading/reading.js';
import { asTextColumn, textAt } from '../reading/textColumns.js';

/** Gives each row of a section its class, from all the columns that are kept apart. */
export function classReader(section: Section): (row: Row) => RowClass {
  if (!section.classes.some(Boolean)) return () => ({});
  const readers = section.classes.map((column) => column && cellReader(column, section));
  return (row) => classOfRow(readers.map((read) => read?.(row) ?? ABSENT));
}

/** Gives all that a row tells of its hazards and its class, whether or not they are kept apart. */
export function hazardReader(section: Section): (row: Row) => Statement[] {
  // A callback that used `section` would keep the whole reading in memory as long as the table.
  const readers: ((row: Row) => ClassCell)[] = [];
  const telling = new Set([...section.hazards, ...section.classes]);
  for (const column of section.columns) {
    if (telling.has(column)) readers.push(cellReader(column, section));
  }
  return (row) => readers.flatMap((read) => read(row).told ?? []);
}

function cellReader(column: Column, section: Section): (row: Row) => ClassCell {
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
