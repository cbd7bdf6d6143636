/** The items of each key, in their order. `Map.groupBy` does this, but Node 20 lacks it. */
export function groupBy<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => string,
): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(item);
  }
  return groups;
}

/** The groups of two or more items that have one key. */
export function repeatsOf<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[][] {
  const firsts = new Map<string, Item>();
  const repeats = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!firsts.has(key)) firsts.set(key, item);
    else if (repeats.has(key)) repeats.get(key)!.push(item);
    else repeats.set(key, [firsts.get(key)!, item]);
  }
  return [...repeats.values()];
}
