// What the user has chosen about a table. A choice is about content, such as this line or this heading,
// and never about a position, so it cannot pass to whatever an edit puts in that place.
import type { Role } from '../../table/reading/reading.js';
import type { TableOptions } from '../../table/table.js';
import { columnFinder, type ColumnKey } from './columnKey.js';
import { findTicks, type Line, type Tick, ticksFor } from './ticks.js';

export interface ColumnChoice {
  readonly column: ColumnKey;
  readonly role: 'name' | 'amount' | 'count' | 'shown' | 'ignored';
}

/** How a list writes its numbers, its letters and its ticks. Each option has a field of the same name. */
export type Notation = Pick<
  TableOptions,
  'decimal' | 'thousands' | 'encoding' | 'yesMeans' | 'blankCount'
>;

/** A substance to keep alone. Its name finds it, as that of `--keep-alone` would. */
export interface AloneChoice {
  readonly name: string;
  /**
   * Where one of several namesakes was chosen: what its row said, and how many namesakes above it
   * said the same. While no row says that, all the rows of the name are kept alone.
   */
  readonly namesake?: { readonly content: string; readonly copy: number };
}

/** What keeps substances apart holds for every list in the tab, until the user undoes it. */
export interface TabChoices {
  /** The columns that the user has picked to keep apart. */
  readonly classes: readonly ColumnKey[];
  readonly alone: readonly AloneChoice[];
}

/** The other choices belong to one list. */
export interface ListChoices {
  readonly sheet?: string;
  readonly notation: Notation;
  readonly ticks: readonly Tick[];
  readonly columns: readonly ColumnChoice[];
  /** The unit of the rows to plan, in a list that has several kinds. */
  readonly onlyUnit?: string;
  /** Whether rows of one name are one substance. */
  readonly combine?: boolean;
  /**
   * To ignore a column that would be kept apart lets these substances mix, and no others. Undefined
   * stands for the substances of the list that is read next.
   */
  readonly leaveToMix?: readonly string[];
  /** The picked columns that the list lacks, and that the user has said to go on without. */
  readonly goesWithout?: readonly ColumnKey[];
}

export type Choices = ListChoices & TabChoices;

export const NO_TAB_CHOICES: TabChoices = { classes: [], alone: [] };
export const NO_LIST_CHOICES: ListChoices = { notation: {}, ticks: [], columns: [] };
export const NO_CHOICES: Choices = { ...NO_LIST_CHOICES, ...NO_TAB_CHOICES };

/** `valueOf` gives nothing, or '', for an option that is left to the guess. */
export function notationOf(valueOf: (option: keyof Notation) => string | undefined): Notation {
  return {
    decimal: (valueOf('decimal') || undefined) as Notation['decimal'],
    thousands: (valueOf('thousands') || undefined) as Notation['thousands'],
    encoding: valueOf('encoding') || undefined,
    yesMeans: (valueOf('yesMeans') || undefined) as Notation['yesMeans'],
    blankCount: (valueOf('blankCount') || undefined) as Notation['blankCount'],
  };
}

/** The choices for a list that is to be planned though it lacks this picked column, if there is one. */
export function goingWithout(choices: Choices, column: ColumnKey | undefined): Choices {
  return column ? { ...choices, goesWithout: [...(choices.goesWithout ?? []), column] } : choices;
}

/** The choices with the rows of these numbers ticked or not. */
export function withTicks(
  choices: Choices,
  lines: readonly Line[],
  changed: ReadonlyMap<number, boolean>,
): Choices {
  const byNumber = new Map([...findTicks(choices.ticks, lines), ...changed]);
  return { ...choices, ticks: ticksFor(lines, byNumber) };
}

/** The choices with another role for one of `columns`. Undefined is for one that is to have none. */
export function withRole(
  choices: Choices,
  columns: readonly ColumnKey[],
  index: number,
  role: Exclude<Role, 'shown'> | undefined,
): Choices {
  const column = columns[index];
  const findColumn = columnFinder(columns);
  const isThis = (key: ColumnKey): boolean => findColumn(key) === index;
  const others = choices.columns.filter((choice) => !isThis(choice.column) && choice.role !== role);
  const otherClasses = choices.classes.filter((key) => !isThis(key));
  if (role === 'class') return { ...choices, columns: others, classes: [...otherClasses, column] };
  if (role === 'unit') return { ...choices, columns: others };
  if (role) return { ...choices, columns: [...others, { column, role }] };
  return {
    ...choices,
    columns: [...others, { column, role: 'ignored' }],
    classes: otherClasses,
    leaveToMix: undefined,
  };
}

/** The same for a role that is picked in the grid, where a column of classes stands in for a lacking one. */
export function withPickedRole(
  choices: Choices,
  { columns, lacking }: { columns: readonly ColumnKey[]; lacking: ColumnKey | undefined },
  index: number,
  role: Exclude<Role, 'shown'> | undefined,
): Choices {
  const kept = role === 'class' ? goingWithout(choices, lacking) : choices;
  return withRole(kept, columns, index, role);
}

/**
 * The choices with one of `columns` shown, and in no other role. `roles` are those that the columns
 * have now, by index. A column of hazards stays kept apart, or mixed, as it was.
 */
export function withShown(
  choices: Choices,
  columns: readonly ColumnKey[],
  roles: ReadonlyMap<number, Role | undefined>,
  index: number,
): Choices {
  const findColumn = columnFinder(columns);
  const show = (made: Choices, shownIndex: number): Choices => {
    const isThis = (key: ColumnKey): boolean => findColumn(key) === shownIndex;
    const others = made.columns.filter(({ column, role }) => !isThis(column) || role === 'ignored');
    return { ...made, columns: [...others, { column: columns[shownIndex], role: 'shown' }] };
  };
  // The option `show` leaves a column its role, which only `ignoreColumns` takes away.
  const role = roles.get(index);
  if (role && role !== 'class') return show(withRole(choices, columns, index, undefined), index);
  // What is shown unasked would give way to the new column, so it becomes a choice too.
  const shown = [...roles.keys()].filter((other) => roles.get(other) === 'shown');
  const classes = choices.classes.filter((key) => findColumn(key) !== index);
  return [...shown, index].reduce(show, { ...choices, classes });
}
