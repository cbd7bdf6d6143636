// What makes rows of one name different substances: a strength, a grade or a hazard.
import { writtenText } from '../cells/cell.js';
import { cellAt, type Row } from '../cells/grid.js';
import { type Section, spareColumns } from '../reading/reading.js';
import { strengthTest } from '../reading/strengths.js';

/** Gives a row's variety, from all the columns that are not kept apart. Ignored columns count too. */
export function varietyReader(section: Section, headings: readonly string[]): (row: Row) => string {
  const columns = spareColumns(section)
    .filter((column) => !section.classes.includes(column))
    .map((column) => ({
      index: column.index,
      isHazard: section.hazards.includes(column),
      isStrength: strengthTest(column),
    }));
  return (row) => {
    const statements: string[] = [];
    for (const { index, isHazard, isStrength } of columns) {
      const text = writtenText(cellAt(row, index));
      if (text !== '' && (isHazard || isStrength(text))) {
        statements.push(`${headings[index]}: ${text}`);
      }
    }
    return statements.join('; ');
  };
}
