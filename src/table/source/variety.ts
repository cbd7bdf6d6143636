// What makes rows of one name different substances: a strength, a grade or a hazard.
import { memoizeColumn } from '../../core/memoize.js';
import { isHazardNote } from '../../mixing/cells.js';
import { writtenText } from '../cells/cell.js';
import { cellAt, type Row } from '../cells/grid.js';
import { type Column, filledSpareColumns, type Section } from '../reading/reading.js';
import { strengthTest } from '../reading/strengths.js';
import { holdsHazardNotes } from '../reading/textColumns.js';

/** Gives a row's variety, from the cells that are no part of its class. Ignored columns count too. */
export function varietyReader(section: Section, headings: readonly string[]): (row: Row) => string {
  const classes = new Set(section.classes);
  const hazards = new Set(section.hazards);
  const testFor = (column: Column): ((text: string) => boolean) => {
    const isStrength = strengthTest(column);
    if (hazards.has(column) && holdsHazardNotes(column, section)) {
      if (classes.has(column)) return isStrength;
      return memoizeColumn((text) => isStrength(text) || isHazardNote(text));
    }
    if (classes.has(column)) return () => false;
    return hazards.has(column) ? () => true : isStrength;
  };
  const columns = filledSpareColumns(section).map((column) => ({
    index: column.index,
    counts: testFor(column),
  }));
  return (row) => {
    const statements: string[] = [];
    for (const { index, counts } of columns) {
      const text = writtenText(cellAt(row, index));
      if (text !== '' && counts(text)) statements.push(`${headings[index]}: ${text}`);
    }
    return statements.join('; ');
  };
}
