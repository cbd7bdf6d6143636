// What substances are called, and when two names are the same.
import { printable } from './printable.js';

export interface Named {
  readonly name?: string;
}

/** Printable ASCII with single spaces, which most names are and which needs no work. */
const isPlain = (name: string): boolean => !/[^ -~]| {2}/.test(name);

/** A name on one harmless line. */
export function shownName(name: string): string {
  return isPlain(name) ? name : printable(name.replace(/\s{2,}|[^\S ]/g, ' '));
}

/** Two names are the same if they look the same. */
export function keyOfName(name: string): string {
  return isPlain(name) ? name : shownName(name).normalize();
}

/** A substance's name as its table has it, or ''. */
export function givenName({ name }: Named): string {
  return String(name ?? '').trim();
}

/** The name of a substance that has none. */
export function numberedName(substance: number): string {
  return `Substance ${substance + 1}`;
}

/** A different name for each substance: "Water (1)" and "Water (2)", or "Substance 7" for none. */
export function distinctNames(substances: readonly Named[]): string[] {
  const names = substances.map((substance, index) => givenName(substance) || numberedName(index));
  const keys = names.map(keyOfName);
  if (new Set(keys).size === keys.length) return names;
  const uses = new Map<string, number>();
  for (const key of keys) uses.set(key, (uses.get(key) ?? 0) + 1);

  const lastNumber = new Map<string, number>();
  return names.map((name, index) => {
    const key = keys[index];
    if (uses.get(key) === 1) return name;
    let number = (lastNumber.get(key) ?? 0) + 1;
    while (uses.has(`${key} (${number})`)) number++;
    lastNumber.set(key, number);
    return `${name} (${number})`;
  });
}
