// How a choice names a column, so that the column is found again wherever an edit puts it.
import { groupBy } from '../../core/groupBy.js';

/** A column is known by its heading. Its texts count only if it has no heading, or shares it. */
export interface ColumnKey {
  readonly heading: string;
  readonly texts: readonly string[];
}

/** A column of one of the file's tables. */
export interface ColumnInTable {
  readonly table: readonly ColumnKey[];
  readonly index: number;
}

/** Gives a function that finds the index of a key's column among `columns`, if just one column fits. */
export function columnFinder(
  columns: readonly ColumnKey[],
): (key: ColumnKey) => number | undefined {
  const byHeading = groupBy([...columns.keys()], (index) => columns[index].heading.toLowerCase());
  return (key) => {
    const headed = byHeading.get(key.heading.toLowerCase()) ?? [];
    if (key.heading !== '' && headed.length === 1) return headed[0];
    const shared = headed.map(
      (index) => key.texts.filter((text) => columns[index].texts.includes(text)).length,
    );
    const most = Math.max(...shared, 1);
    const best = headed.filter((_, place) => shared[place] === most);
    return best.length === 1 && 2 * most >= key.texts.length ? best[0] : undefined;
  };
}

/** The same for the columns of several tables. A key finds at most one column in each table. */
export function columnsFinder<Column extends ColumnInTable>(
  columns: readonly Column[],
): (key: ColumnKey) => Column[] {
  const tables = new Map<readonly ColumnKey[], Map<number | undefined, Column>>();
  for (const column of columns) {
    if (!tables.has(column.table)) tables.set(column.table, new Map());
    tables.get(column.table)!.set(column.index, column);
  }
  const finders = [...tables].map(([table, byIndex]) => ({ find: columnFinder(table), byIndex }));
  return (key) => finders.flatMap(({ find, byIndex }) => byIndex.get(find(key)) ?? []);
}

/** Choices are copied to the worker and to the storage, so equal choices are not the same object. */
export function areEqual<Choice>(one: Choice, other: Choice): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}

export function eachOnce<Choice>(choices: readonly Choice[]): Choice[] {
  return [...new Map(choices.map((choice) => [JSON.stringify(choice), choice])).values()];
}
