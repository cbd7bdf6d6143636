// What people see beside a name, so that they know which row is meant.
import { repeatsOf } from '../../core/groupBy.js';
import { clipped } from '../../messages/clipped.js';
import type { Substance } from '../../table/table.js';
import { shownName } from '../../messages/names.js';
import { describeRows, listUpTo, rowNumber } from './rowNumbers.js';
import { differentTexts, shownCell, shownHeadings } from './shownCells.js';

/** The heading above "row 3". */
const ROW_HEADING = 'From';
/** People are shown this much. The JSON, the CSV and the joining sheet have it all. */
const CELL_CHARACTERS = 100;
const LISTED_ROWS = 100;

/** All its texts are harmless lines. A row is given by its index in the table. */
export class BesideNames {
  /** Those of the shown columns, and then one for the rows' numbers if any are needed. */
  readonly headings: readonly string[];
  private readonly tableHeadings: readonly string[];
  /** The cells of each shown column, by row. */
  private readonly columns: readonly (readonly string[])[];
  /** By row, 1 where only its number tells it from a namesake. */
  private readonly needsNumber: Uint8Array;

  constructor(
    private readonly rows: readonly Substance[],
    namesakes: readonly (readonly number[])[],
  ) {
    this.tableHeadings = shownHeadings(rows);
    this.columns = this.tableHeadings.map((heading) =>
      rows.map((row) => forPeople(shownCell(row, heading))),
    );
    // Column by column, fewer rows are left that look the same.
    const alike = this.columns.reduce(
      (sets, cells) => sets.flatMap((set) => repeatsOf(set, (index) => cells[index])),
      namesakes,
    );
    this.needsNumber = new Uint8Array(rows.length);
    for (const set of alike) {
      for (const index of set) this.needsNumber[index] = Number(rows[index].row !== undefined);
    }
    const hasNumbers = this.needsNumber.includes(1);
    this.headings = [...this.tableHeadings.map(forPeople), ...(hasNumbers ? [ROW_HEADING] : [])];
  }

  /** What these rows have under each of the headings. */
  of(indices: readonly number[]): string[] {
    const texts = this.columns.map((cells) => {
      if (indices.length === 1) return cells[indices[0]];
      return listUpTo(differentTexts(indices.map((index) => cells[index])), LISTED_ROWS);
    });
    if (this.headings.length > texts.length) texts.push(this.numbersOf(indices));
    return texts;
  }

  /** Where one of the table's headings stands among `headings`. */
  placeOf(heading: string): number {
    return this.tableHeadings.indexOf(heading);
  }

  private numbersOf(indices: readonly number[]): string {
    if (!indices.some((index) => this.needsNumber[index] === 1)) return '';
    const numbers = indices.map((index) => rowNumber(this.rows, index));
    return describeRows(numbers, LISTED_ROWS);
  }
}

function forPeople(text: string): string {
  return shownName(clipped(text, CELL_CHARACTERS));
}
