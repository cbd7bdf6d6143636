// What the user has chosen about a table. A choice is about content, such as this line or this heading,
// and never about a position, so it cannot pass to whatever an edit puts in that place.
import type { Role } from '../table/reading/reading.js';
import { findTicks, type Line, type Tick, ticksFor } from './ticks.js';

/** A column by its heading or, for want of one, by some of its texts. */
export interface ColumnKey {
  readonly heading: string;
  readonly texts: readonly string[];
}

export interface ColumnChoice {
  readonly column: ColumnKey;
  readonly role: 'name' | 'amount' | 'ignored';
}

export interface Choices {
  readonly sheet?: string;
  readonly ticks: readonly Tick[];
  readonly columns: readonly ColumnChoice[];
  /** The request to keep classes apart. Unlike the rest, it stands when its column is gone. */
  readonly classes?: ColumnKey;
}

export const NO_CHOICES: Choices = { ticks: [], columns: [] };

/** What is left of the choices for another file, or after "Undo my choices". */
export function onlyClasses({ classes }: Choices): Choices {
  return { ...NO_CHOICES, classes };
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
  role: Role | undefined,
): Choices {
  const column = columns[index];
  const isThis = (key: ColumnKey | undefined): boolean =>
    !!key && findColumn(key, columns) === index;
  const others = choices.columns.filter((choice) => !isThis(choice.column) && choice.role !== role);
  if (role === 'class') return { ...choices, columns: others, classes: column };
  if (role === 'unit') return { ...choices, columns: others };
  const classes = isThis(choices.classes) && !role ? undefined : choices.classes;
  return { ...choices, columns: [...others, { column, role: role ?? 'ignored' }], classes };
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
