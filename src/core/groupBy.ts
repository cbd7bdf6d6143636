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

/** The same where an item has several keys. It is in the group of each, once. */
export function groupByEach<Item>(
  items: readonly Item[],
  keysOf: (item: Item) => readonly string[],
): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    for (const key of new Set(keysOf(item))) {
      if (!groups.has(key)) groups.set(key, []);
      groups.get(key)!.push(item);
    }
  }
  return groups;
}

/** The groups of two or more items that have one key. */
export function repeatsOf<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[][] {
  // Most keys of a long list have one item, and an array for each would be felt.
  const firstIndex = new Map<string, number>();
  const repeats = new Map<number, Item[]>();
  items.forEach((item, index) => {
    const key = keyOf(item);
    const first = firstIndex.get(key);
    if (first === undefined) firstIndex.set(key, index);
    else if (repeats.has(first)) repeats.get(first)!.push(item);
    else repeats.set(first, [items[first], item]);
  });
  return [...repeats.values()];
}
