// A choice is anything that the user has set about a list. It is about a name or a heading, and never
// about a position. While the list lacks that name or heading, the choice waits. Only the user ends it.
import type { TableOptions } from '../../table/table.js';
import type { ColumnKey } from './columnKey.js';
import { findTicks, type Line, type RowChoice, type Tick, ticksFor } from './ticks.js';

export interface ColumnChoice {
  readonly column: ColumnKey;
  readonly role: 'name' | 'amount' | 'count' | 'shown' | 'ignored';
  /**
   * To ignore a column of hazards lets substances mix, but only the substances that the user saw.
   * Each is listed here, as its name, a tab and its cell. The next reading fills the list in.
   */
  readonly mayMix?: readonly string[];
}

/** How a list writes its numbers, its letters and its ticks. Each option has a field of the same name. */
export type Notation = Pick<
  TableOptions,
  'decimal' | 'thousands' | 'encoding' | 'yesMeans' | 'blankCount'
>;

/** A substance to keep alone. It is found by its name, just as with `--keep-alone`. */
export interface AloneChoice {
  readonly name: string;
  /**
   * Given if the user chose one of several rows of that name: the content of the row, and how many
   * rows above it had the same content. While no row fits, all the rows of the name are kept alone.
   */
  readonly namesake?: { readonly content: string; readonly copy: number };
}

/** `task` is the judge's input. */
export type Kind = 'table' | 'task';

/** The fields "Capacity" and "Containers", as they were typed. */
export interface Goal {
  readonly capacity: string;
  readonly count: string;
  readonly isFewest: boolean;
}

/** The choices that hold for every list in the tab. */
export interface TabChoices {
  /** The columns that the user has picked to keep apart. */
  readonly classes: readonly ColumnKey[];
  readonly alone: readonly AloneChoice[];
  /** What to read the input as. '' leaves that to the guess. */
  readonly kind: Kind | '';
  readonly timeLimit: string;
}

/** The choices that belong to the text box, or to a file and its sheet. */
export interface ListChoices {
  /** The judge's input brings its own k and n, so a table's capacity must not apply to it. */
  readonly goals: Readonly<Record<Kind, Goal>>;
  readonly sheet?: string;
  readonly notation: Notation;
  readonly ticks: readonly Tick[];
  /** If several columns of the list are chosen for the names, the amounts or the count, the last counts. */
  readonly columns: readonly ColumnChoice[];
  /** The unit of the rows to plan, in a list that has several kinds. */
  readonly onlyUnit?: string;
  /** Whether rows of one name are one substance. */
  readonly combine?: boolean;
  /** A list that lacks a column in `classes` gets no plan, unless the user has put that column here. */
  readonly goesWithout?: readonly ColumnKey[];
  /** The rows that were hidden or struck out before "Edit as text". Text cannot show that. */
  readonly carriedWarnings?: readonly Tick[];
}

export type Choices = ListChoices & TabChoices;

export const NO_TAB_CHOICES: TabChoices = { classes: [], alone: [], kind: '', timeLimit: '' };
export const NO_GOALS: ListChoices['goals'] = {
  table: { capacity: '', count: '', isFewest: true },
  task: { capacity: '', count: '', isFewest: false },
};
export const NO_LIST_CHOICES: ListChoices = {
  goals: NO_GOALS,
  notation: {},
  ticks: [],
  columns: [],
};
export const NO_CHOICES: Choices = { ...NO_LIST_CHOICES, ...NO_TAB_CHOICES };

/** `valueOf` gives undefined or '' for an option that is left to the guess. */
export function notationOf(valueOf: (option: keyof Notation) => string | undefined): Notation {
  return {
    decimal: (valueOf('decimal') || undefined) as Notation['decimal'],
    thousands: (valueOf('thousands') || undefined) as Notation['thousands'],
    encoding: valueOf('encoding') || undefined,
    yesMeans: (valueOf('yesMeans') || undefined) as Notation['yesMeans'],
    blankCount: (valueOf('blankCount') || undefined) as Notation['blankCount'],
  };
}

export function withGoal<Some extends ListChoices>(
  choices: Some,
  kind: Kind,
  change: Partial<Goal>,
): Some {
  const { goals } = choices;
  return { ...choices, goals: { ...goals, [kind]: { ...goals[kind], ...change } } };
}

/** Ticks or unticks rows, given by their numbers. Undefined leaves a row to the guess again. */
export function withTicks(
  choices: Choices,
  lines: readonly Line[],
  changed: ReadonlyMap<number, boolean | undefined>,
): Choices {
  const found = findTicks(choices.ticks, lines);
  const byNumber = new Map<number, RowChoice | undefined>(found.byNumber);
  for (const [number, isTicked] of changed) {
    byNumber.set(number, isTicked === undefined ? undefined : { isTicked });
  }
  return { ...choices, ticks: ticksFor(lines, byNumber, found.waiting) };
}

/** What a click in the grid does. To put a row back as the reader took it ends the choice about it. */
export function withRangeTicked(
  choices: Choices,
  lines: readonly Line[],
  { from, to }: { readonly from: number; readonly to: number },
  isTicked: boolean,
): Choices {
  const changed = new Map<number, boolean | undefined>();
  for (const { number, isCounted } of lines) {
    if (from <= number && number <= to) {
      changed.set(number, isTicked === isCounted ? undefined : isTicked);
    }
  }
  return withTicks(choices, lines, changed);
}
