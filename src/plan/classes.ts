import type { Table } from '../table/table.js';

/** Which substances may share a container. */
export interface Classes {
  /** Equal for those that may, and rising in the order in which the classes first appear. */
  readonly classOf: Int32Array;
  /** Each substance's class as the table first spells it, or undefined if none are kept apart. */
  readonly labels: readonly string[] | undefined;
}

/** Case and the spaces around a class do not count, and a blank one is like no other. */
export function classesOf({ substances, keepApart }: Table): Classes {
  const classOf = new Int32Array(substances.length);
  if (!keepApart) return { classOf, labels: undefined };
  const labels = substances.map((substance) => String(substance.class ?? '').trim());
  const firstOf = new Map<string, number>();
  labels.forEach((label, substance) => {
    const key = label.normalize().toUpperCase().toLowerCase();
    if (label === '' || !firstOf.has(key)) firstOf.set(key, substance);
    classOf[substance] = firstOf.get(key)!;
  });
  return { classOf, labels: Array.from(classOf, (first) => labels[first]) };
}
