import { onTestFinished, vi } from 'vitest';

/** Gives the test a tab's storage that holds `room` characters, and returns its items. */
export function stubStorage(room = Infinity, saved = {}) {
  const items = new Map(Object.entries(saved));
  vi.stubGlobal('sessionStorage', {
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => items.delete(key),
    setItem(key, value) {
      const used = [...items.values(), value].join('').length;
      if (used > room) throw new Error('the storage is full');
      items.set(key, value);
    },
  });
  onTestFinished(() => vi.unstubAllGlobals());
  return items;
}
