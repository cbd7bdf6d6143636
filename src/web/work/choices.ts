// What the user has chosen about a table. A choice is about content, such as this line or this heading,
// and never about a position, so it cannot pass to whatever an edit puts in that place.
import type { Role } from '../../table/reading/reading.js';
import type { TableOptions } from '../../table/table.js';
import { findAlone, wishesFor } from './aloneChoices.js';
import { findTicks, type Line, type Tick, ticksFor } from './ticks.js';

/** A column by its heading or, for want of one, by some of its texts. */
export interface ColumnKey {
  readonly heading: string;
  readonly texts: readonly string[];
}

export interface ColumnChoice {
  readonly column: ColumnKey;
  readonly role: 'name' | 'amount' | 'shown' | 'ignored';
}

/** How a list writes its numbers, its letters and its ticks. Each option has a field of the same name. */
export type Notation = Pick<TableOptions, 'decimal' | 'thousands' | 'encoding' | 'yesMeans'>;

export interface Choices {
  readonly sheet?: string;
  readonly notation: Notation;
  readonly ticks: readonly Tick[];
  readonly columns: readonly ColumnChoice[];
  /** The requests to keep a column apart. Each stands when its column is gone. */
  readonly classes: readonly ColumnKey[];
  /** The rows to keep alone. */
  readonly alone: readonly Tick[];
  /** The combined substances to keep alone. Each holds for all the rows of its name. */
  readonly aloneNames?: readonly string[];
  /**
   * The numbers of the rows that were kept alone when a column changed its role, and so perhaps gave
   * them other names. The next reading moves them into `alone`.
   */
  readonly aloneBeforeRenaming?: readonly number[];
  /** Whether rows of one name are one substance. Another list starts without it. */
  readonly combine?: boolean;
  /**
   * The substances whose hazards may mix while their column is ignored. Undefined stands for those
   * of the list that is read next.
   */
  readonly leaveToMix?: readonly string[];
}

export const NO_CHOICES: Choices = { notation: {}, ticks: [], columns: [], classes: [], alone: [] };

/** `valueOf` gives nothing, or '', for an option that is left to the guess. */
export function notationOf(valueOf: (option: keyof Notation) => string | undefined): Notation {
  return {
    decimal: (valueOf('decimal') || undefined) as Notation['decimal'],
    thousands: (valueOf('thousands') || undefined) as Notation['thousands'],
    encoding: valueOf('encoding') || undefined,
    yesMeans: (valueOf('yesMeans') || undefined) as Notation['yesMeans'],
  };
}

/** What a new list starts with: whatever keeps substances apart. */
export function onlyRequests({ classes, alone, aloneNames }: Choices): Choices {
  return { ...NO_CHOICES, classes, alone, aloneNames };
}

/** The choices with the substance in this row kept alone, or not. */
export function withAlone(
  choices: Choices,
  substances: readonly Line[],
  row: number,
  isAlone: boolean,
): Choices {
  const rows = findAlone(choices.alone, substances);
  if (isAlone) rows.add(row);
  else rows.delete(row);
  return { ...choices, alone: wishesFor(rows, substances, choices.alone) };
}

/** The choices with all the rows of this name kept alone, or not. */
export function withNameAlone(choices: Choices, name: string, isAlone: boolean): Choices {
  const others = choices.aloneNames?.filter((other) => other !== name) ?? [];
  return { ...choices, aloneNames: isAlone ? [...others, name] : others };
}

/** The choices without the request at this index of `classes`, if there is one. */
export function withoutRequest(choices: Choices, request: number | undefined): Choices {
  return { ...choices, classes: choices.classes.filter((_, index) => index !== request) };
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
  const isThis = (key: ColumnKey): boolean => findColumn(key, columns) === index;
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

/** The same for a role that is picked in the grid, where a column of classes replaces a lost one. */
export function withPickedRole(
  choices: Choices,
  { columns, lostRequest }: { columns: readonly ColumnKey[]; lostRequest: number | undefined },
  index: number,
  role: Exclude<Role, 'shown'> | undefined,
): Choices {
  const kept = role === 'class' ? withoutRequest(choices, lostRequest) : choices;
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
  const show = (made: Choices, shownIndex: number): Choices => {
    const isThis = (key: ColumnKey): boolean => findColumn(key, columns) === shownIndex;
    const others = made.columns.filter(({ column, role }) => !isThis(column) || role === 'ignored');
    return {
      ...made,
      columns: [...others, { column: columns[shownIndex], role: 'shown' }],
      classes: made.classes.filter((key) => !isThis(key)),
    };
  };
  // The option `show` leaves a column its role, which only `ignoreColumns` takes away.
  const role = roles.get(index);
  if (role && role !== 'class') return show(withRole(choices, columns, index, undefined), index);
  // What is shown unasked would give way to the new column, so it becomes a choice too.
  const shown = [...roles.keys()].filter((other) => roles.get(other) === 'shown');
  return [...shown, index].reduce(show, choices);
}

/** The index of the one column that has the heading or, failing that, most of the texts. */
export function findColumn(key: ColumnKey, columns: readonly ColumnKey[]): number | undefined {
  const headed = [...columns.keys()].filter(
    (index) => columns[index].heading.toLowerCase() === key.heading.toLowerCase(),
  );
  if (key.heading !== '' && headed.length === 1) return headed[0];
  const hasTexts = ({ texts }: ColumnKey): boolean =>
    2 * key.texts.filter((text) => texts.includes(text)).length > key.texts.length;
  const alike = headed.filter((index) => hasTexts(columns[index]));
  return alike.length === 1 ? alike[0] : undefined;
}
