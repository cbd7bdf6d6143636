// The columns in which two substances that share a container differ. No list of words knows every
// hazard, so the user is told of them all.
import { keyOfLabel } from './classKeys.js';
import { headsClasses } from './words.js';

export interface ComparedColumn {
  readonly heading: string;
  /** A row is given by its index in the table. */
  readonly textAt: (row: number) => string;
}

/** The rows that go into one container. A combined substance may bring several. */
export type Mixture = readonly number[];

const SAMPLE_MIXTURES = 100;

/**
 * The likeliest to hold classes come first: a heading such as Group, and then the fewest different
 * cells. A column of dates or of codes comes last. O(cells).
 */
export function findDifferences<Column extends ComparedColumn>(
  columns: readonly Column[],
  mixtures: readonly Mixture[],
): Column[] {
  const sample = mixtures.slice(0, SAMPLE_MIXTURES).flat();
  const rankOf = ({ heading, textAt }: Column): number =>
    headsClasses(heading) ? 0 : new Set(sample.map(textAt)).size;
  return columns
    .filter((column) => mixtures.some((rows) => differ(rows, column)))
    .map((column) => ({ column, rank: rankOf(column) }))
    .sort((one, other) => one.rank - other.rank)
    .map(({ column }) => column);
}

/** As classes would, so that to keep the column apart parts the rows. */
function differ(rows: Mixture, { textAt }: ComparedColumn): boolean {
  const first = textAt(rows[0]);
  return rows.some((row) => textAt(row) !== first && keyOfLabel(textAt(row)) !== keyOfLabel(first));
}
