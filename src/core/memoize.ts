const MAX_CACHED = 10_000;

/** Longer cells seldom repeat, and a Map is slow to tell very long texts apart. */
const MAX_CACHED_LENGTH = 200;

/**
 * The same function, but it shares its results among equal arguments, which saves time and memory
 * where a long list repeats itself.
 */
export function memoize<Key, Result>(work: (key: Key) => Result): (key: Key) => Result {
  const results = new Map<Key, Result>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) {
      result = work(key);
      if (results.size === MAX_CACHED) results.clear();
      results.set(key, result);
    }
    return result;
  };
}

/**
 * The same, for the cells of one column. A column either repeats a few texts or has a new one in
 * every row, so once the cache is full, it is not worth looking into.
 */
export function memoizeColumn<Result>(work: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    if (results.size === MAX_CACHED || text.length > MAX_CACHED_LENGTH) return work(text);
    let result = results.get(text);
    if (result === undefined) {
      result = work(text);
      results.set(text, result);
    }
    return result;
  };
}
