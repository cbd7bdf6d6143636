// What a plan calls the user's columns.
import { columnLetters } from '../cells/grid.js';
import type { Section } from '../reading/reading.js';

/** A different heading for each column that any row reaches: "Lot", "Lot (D)" or "Column E". */
export function distinctHeadings(section: Section): string[] {
  const { columns, substances } = section;
  const length = substances.reduce(
    (most, { row }) => Math.max(most, row.cells.length),
    columns.length,
  );
  const headings = new Set<string>();
  for (let index = 0; index < length; index++) {
    let heading = headingAt(section, index);
    while (headings.has(heading)) heading += ` (${columnLetters(index)})`;
    headings.add(heading);
  }
  return [...headings];
}

function headingAt({ columns, roles }: Section, index: number): string {
  const { heading = '', unit = '' } = columns.at(index) ?? {};
  // A row of units under the header is part of the heading.
  const hasUnit = heading.toLowerCase().includes(unit.toLowerCase());
  if (heading !== '') return hasUnit ? heading : `${heading} (${unit})`;
  if (index === roles.name?.index) return 'Name';
  return index === roles.amount?.index ? 'Amount' : `Column ${columnLetters(index)}`;
}
