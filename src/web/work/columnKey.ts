// How a choice names a column, so that it is found again wherever an edit puts it.
import { groupBy } from '../../core/groupBy.js';

/** A column by its heading or, for want of one, by some of its texts. */
export interface ColumnKey {
  readonly heading: string;
  readonly texts: readonly string[];
}

/** A column of one of the file's tables. */
export interface ColumnInTable {
  readonly table: readonly ColumnKey[];
  readonly index: number;
}

/** Gives the index of the one column that has a key's heading or, failing that, most of its texts. */
export function columnFinder(
  columns: readonly ColumnKey[],
): (key: ColumnKey) => number | undefined {
  const byHeading = groupBy([...columns.keys()], (index) => columns[index].heading.toLowerCase());
  return (key) => {
    const headed = byHeading.get(key.heading.toLowerCase()) ?? [];
    if (key.heading !== '' && headed.length === 1) return headed[0];
    const hasTexts = ({ texts }: ColumnKey): boolean =>
      2 * key.texts.filter((text) => texts.includes(text)).length > key.texts.length;
    const alike = headed.filter((index) => hasTexts(columns[index]));
    return alike.length === 1 ? alike[0] : undefined;
  };
}

/** Gives those of the columns that a key stands for, one at most in each table. */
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

/** Choices are copied to the worker and to the storage, so equal ones are not the same object. */
export function areEqual<Choice>(one: Choice, other: Choice): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}
