// What the user has chosen about a table. A choice is about content, such as this line or this heading,
// and never about a position, so it cannot pass to whatever an edit puts in that place.
import type { Role } from '../table/reading/reading.js';

/** A row of the table, by its number and by all that it says. */
export interface Line {
  readonly number: number;
  readonly content: string;
}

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
  /** For the content of a line, whether each of its copies is ticked, or undefined if that is left to the guess. */
  readonly ticks: ReadonlyMap<string, readonly (boolean | undefined)[]>;
  readonly columns: readonly ColumnChoice[];
  /** The request to keep classes apart. Unlike the rest, it stands when its column is gone. */
  readonly classes?: ColumnKey;
}

export const NO_CHOICES: Choices = { ticks: new Map(), columns: [] };

/** What is left of the choices for another file, or after "Undo my choices". */
export function onlyClasses({ classes }: Choices): Choices {
  return { ...NO_CHOICES, classes };
}

/** The numbers of the lines with each content. */
function numbersByContent(
  lines: readonly Line[],
  wanted: ReadonlySet<string>,
): Map<string, number[]> {
  const numbers = new Map([...wanted].map((content) => [content, [] as number[]]));
  for (const { number, content } of lines) numbers.get(content)?.push(number);
  return numbers;
}

/** The choices with the rows of these numbers ticked or not. */
export function withTicks(
  choices: Choices,
  lines: readonly Line[],
  changed: ReadonlyMap<number, boolean>,
): Choices {
  const contents = lines.filter(({ number }) => changed.has(number)).map(({ content }) => content);
  const ticks = new Map(choices.ticks);
  for (const [content, numbers] of numbersByContent(lines, new Set(contents))) {
    const before = ticks.get(content) ?? [];
    ticks.set(
      content,
      numbers.map((number, copy) => changed.get(number) ?? before[copy]),
    );
  }
  return { ...choices, ticks };
}

/** The ticks that still have their lines, and those by the numbers that the lines have now. */
export function findTicks(
  { ticks }: Choices,
  lines: readonly Line[],
): { ticks: Choices['ticks']; byNumber: Map<number, boolean> } {
  const found = new Map<string, (boolean | undefined)[]>();
  const byNumber = new Map<number, boolean>();
  for (const [content, numbers] of numbersByContent(lines, new Set(ticks.keys()))) {
    const before = ticks.get(content)!;
    // Of two equal lines one is gone, and nothing shows which.
    if (numbers.length < before.length) continue;
    found.set(
      content,
      numbers.map((_, copy) => before[copy]),
    );
    for (const [copy, isTicked] of before.entries()) {
      if (isTicked !== undefined) byNumber.set(numbers[copy], isTicked);
    }
  }
  return { ticks: found, byNumber };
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
  // Classes are never guessed, so their column need not be ignored to be rid of them.
  if (!role && isThis(choices.classes)) return { ...choices, columns: others, classes: undefined };
  return { ...choices, columns: [...others, { column, role: role ?? 'ignored' }] };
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
