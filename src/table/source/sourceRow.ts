// A substance carries the row that it was read from, and every output draws on that.
import type { Statement } from '../../mixing/cells.js';
import type { DecimalMark } from '../../quantity/numeral.js';
import type { Row } from '../cells/grid.js';
import type { NamedColumn } from '../findings/facts.js';
import type { Substance } from '../table.js';

export interface SourceRow {
  readonly row: Row;
  readonly columns: SourceColumns;
}

/** What the rows under one header share. */
export interface SourceColumns {
  /** The place of their table among those that are read. */
  readonly section: number;
  /** One for each column, and no two the same. */
  readonly headings: readonly string[];
  /** The indices of those that have a heading, or a cell that is not blank. */
  readonly filled: readonly number[];
  readonly amount: number | undefined;
  /** The indices of those that are not the names, the amounts or their units. */
  readonly spare: readonly number[];
  /** The spare columns in which two substances may differ and still share a container. */
  readonly free: readonly FreeColumn[];
  readonly contents: ContentsColumn | undefined;
  /** The heading of the column that is kept apart, if just one is. */
  readonly classHeading: string | undefined;
  readonly readHazards: (row: Row) => Statement[];
  /** The units that the file's amounts were written in. */
  readonly units: readonly string[];
  readonly isWorkbook: boolean;
  /** The decimal mark of a text's numbers, if anything shows it. */
  readonly mark: DecimalMark | undefined;
}

export interface FreeColumn extends NamedColumn {
  /** Whether it is kept apart, but only by the hazards among its notes. */
  readonly isKeptNotes: boolean;
}

/** The column that says what the rows are, where the names are codes. */
export interface ContentsColumn {
  readonly heading: string;
  /** How `nameColumn` gives it, if it is headed as what the rows are, as Customer is not. */
  readonly asNames: string | undefined;
}

/** No member of a program's own has this key. The copies for import and require share it. */
const SOURCE = Symbol.for('twofill.source');

/** The row is not enumerable, so that a table stays plain data. A copy has only the public members. */
export function withSource(substance: Substance, source: SourceRow): Substance {
  return Object.defineProperty(substance, SOURCE, { value: source });
}

/** Undefined for a substance that a program made. */
export function sourceOf(substance: Substance): SourceRow | undefined {
  return (substance as { [SOURCE]?: SourceRow })[SOURCE];
}

/** All that a row tells of its hazards and its class, whether or not they are kept apart. */
export function hazardsOf({ row, columns }: SourceRow): Statement[] {
  return columns.readHazards(row);
}
