// What the audit has to say about a reading. It is plain data, and becomes a sentence last of all.
import type { TableOptions } from '../table.js';
import type { Fact } from './facts.js';

/**
 * - A `doubt` stops the plan: two readings are about as likely, or an amount cannot be read.
 * - A `warning` comes with the plan: another reading would change what is poured.
 * - A `note` is anything else that is worth knowing.
 */
export type Rank = 'doubt' | 'warning' | 'note';

export type Finding = Fact & {
  readonly rank: Rank;
  /** The first is the one that the fact tells of, and the others are like it. */
  readonly cells: readonly Place[];
  /** The likeliest first. */
  readonly cures: readonly Cure[];
};

export interface NamedRow {
  readonly number: number;
  /** What a person would call the row. */
  readonly name: string;
}

/** A cell or, with no column, a whole row. */
export interface Place extends NamedRow {
  readonly column?: number;
}

/** A way to settle a finding. */
export interface Cure {
  /** They stand in place of any of the same names. None are given for too long a list of rows. */
  readonly options: TableOptions;
  /** Whether it keeps the reading as it is. */
  readonly confirms?: boolean;
  /** What it comes to in the file's own terms: a column's heading, or the amount as then read. */
  readonly outcome?: string;
  /** How many rows the option `onlyUnit` leaves. */
  readonly planned?: number;
  readonly rows?: RowCure;
}

export interface RowCure {
  /** What it makes of the rows that are in question, for a user who ticks rows one at a time. */
  readonly keep: readonly NamedRow[];
  readonly leaveOut: readonly NamedRow[];
  /** How the option `rows` differs from the reading. It must allow for the other findings too. */
  readonly added: readonly NamedRow[];
  readonly dropped: readonly NamedRow[];
}

export function ofRank(findings: readonly Finding[], wanted: Rank): Finding[] {
  return findings.filter(({ rank }) => rank === wanted);
}

/** Gives the gravest rank of a cell's findings or, with no column, of those about a row as a whole. */
export type FindRank = (row: number, column: number | undefined) => 'doubt' | 'warning' | undefined;

/** A finding may be about every row of a long list, so its cells are gone through only once. */
export function rankFinder(findings: readonly Finding[]): FindRank {
  const ranks = new Map<string, 'doubt' | 'warning'>();
  for (const rank of ['warning', 'doubt'] as const) {
    for (const { cells } of ofRank(findings, rank)) {
      for (const { number, column } of cells) ranks.set(`${number} ${column}`, rank);
    }
  }
  return (row, column) => ranks.get(`${row} ${column}`);
}
