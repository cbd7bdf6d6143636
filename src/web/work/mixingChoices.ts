// What the buttons about mixing do to the choices.
import type { AloneChoice, Choices } from './choices.js';
import { areEqual, type ColumnInTable, type ColumnKey, columnsFinder } from './columnKey.js';
import type { Line } from './ticks.js';

/** Keeps every row of a name alone or, if a `row` is given, only that row. */
export function withAlone(
  choices: Choices,
  name: string,
  row?: { readonly number: number; readonly lines: readonly Line[] },
): Choices {
  const choice = row ? { name, namesake: namesakeAt(row.number, row.lines) } : { name };
  return { ...choices, alone: [...withoutAlone(choices, choice).alone, choice] };
}

function namesakeAt(number: number, lines: readonly Line[]): AloneChoice['namesake'] {
  const { content } = lines.find((line) => line.number === number)!;
  const copies = lines.filter((line) => line.content === content && line.number < number);
  return { content, copy: copies.length };
}

export function withoutAlone(choices: Choices, choice: AloneChoice): Choices {
  return { ...choices, alone: choices.alone.filter((other) => !areEqual(other, choice)) };
}

export function withPicked(choices: Choices, column: ColumnInTable): Choices {
  const classes = [...choices.classes, column.table[column.index]];
  return { ...withoutMixing(choices, [column]), classes };
}

export function withoutPicked(choices: Choices, key: ColumnKey): Choices {
  return { ...choices, classes: choices.classes.filter((other) => !areEqual(other, key)) };
}

/** Has the list planned though it lacks this picked column. */
export function goingWithout(choices: Choices, column: ColumnKey | undefined): Choices {
  return column ? { ...choices, goesWithout: [...(choices.goesWithout ?? []), column] } : choices;
}

/** "Let them mix" ignores the columns in this list. A picked column stays picked, for other lists. */
export function withMixing(choices: Choices, columns: readonly ColumnInTable[]): Choices {
  const ignored = columns.map(
    ({ table, index }) => ({ column: table[index], role: 'ignored' }) as const,
  );
  return { ...choices, columns: [...withoutMixing(choices, columns).columns, ...ignored] };
}

export function withoutMixing(choices: Choices, columns: readonly ColumnInTable[]): Choices {
  const find = columnsFinder(columns);
  const others = choices.columns.filter(
    ({ column, role }) => role !== 'ignored' || find(column).length === 0,
  );
  return { ...choices, columns: others };
}
