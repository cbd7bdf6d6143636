const MAX_CACHED = 10_000;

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
