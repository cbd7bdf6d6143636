// What a single check reports. Observations of one kind are gathered into one finding.
import type { Row } from '../../cells/grid.js';
import type { Fact } from '../../findings/facts.js';
import type { Cure, Rank } from '../../findings/finding.js';
import { LISTED_CHOICES } from '../../findings/lists.js';
import type { TableOptions } from '../../table.js';
import { choiceOf, choicesIn, choiceToIgnore } from '../columns.js';
import type { Column, Reading, Section } from '../reading.js';

export type Observation = Fact & {
  readonly rank: Rank;
  readonly row?: Row;
  readonly column?: number;
  /** What tells it from others of its kind in that column, if it is not to be gathered with them. */
  readonly subject?: string;
  readonly cures?: readonly Cure[];
  /** The ways to settle it by picking rows, the likeliest first. */
  readonly choices?: readonly RowChoice[];
  /** Whether the cures of other findings may not take its first choice for granted. Most may. */
  readonly isOpen?: boolean;
};

/** A change to the rows that are taken for substances. The empty one keeps the reading. */
export interface RowChoice {
  readonly without?: readonly Row[];
  readonly with?: readonly Row[];
}

/** The choices for rows that are counted. In a doubt, they are likelier to be no substances. */
export function dropOrKeep(rank: Rank, rows: readonly Row[]): RowChoice[] {
  return rank === 'doubt' ? [{ without: rows }, {}] : [{}, { without: rows }];
}

/** The rows whose role the choices call into question. */
export function rowsInQuestion(choices: readonly RowChoice[] = []): Row[] {
  return [
    ...new Set(choices.flatMap((choice) => [...(choice.with ?? []), ...(choice.without ?? [])])),
  ];
}

/** A cure for each column that could have the role. To keep the amounts is to keep their count too. */
export function choose(
  role: 'amount' | 'count' | 'name',
  some: readonly Column[],
  { columns, roles }: Section,
): Cure[] {
  return some.slice(0, LISTED_CHOICES).map((column) => {
    const confirms = column === roles[role];
    const count = role === 'amount' && confirms ? roles.count : undefined;
    const options = {
      [`${role}Column`]: choiceOf(column, columns),
      ...(count && { countColumn: choiceOf(count, columns) }),
    };
    return { options, outcome: column.heading || `${column.cells[0]?.text ?? ''}, ...`, confirms };
  });
}

/** The cure that ignores these columns too, and so keeps the reading. */
export function ignore(
  some: readonly Column[],
  { columns }: Section,
  { sections }: Reading,
  options: TableOptions,
): Cure {
  const choices = some.map((column) => choiceToIgnore(column, columns, sections.length));
  const ignoreColumns = [...choicesIn(options, 'ignoreColumns'), ...choices].join(',');
  return { options: { ignoreColumns }, confirms: true };
}
