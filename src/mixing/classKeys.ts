// When two classes are the same.
import { isUnknown } from './notKnown.js';
import type { Substance } from './substance.js';

/** What may stand between the hazards of one cell. Only the first that a cell has counts. */
const SEPARATORS = [/[;\n；]/, /[,，、]/, /[/|&]|\+(?= ?[\p{L}\d])| and /u, /(?<=\d) (?=[a-z]+\d)/];

/** A substance's class in each column. */
export function labelsOf(substance: Substance): string[] {
  const labels = substance.classes?.length ? substance.classes : [substance.class];
  return labels.map((label) => String(label ?? '').trim());
}

export function hasClass(substance: Substance): boolean {
  const isGiven = substance.class !== undefined || substance.classes !== undefined;
  return isGiven && labelsOf(substance).some((label) => label !== '');
}

/** Equal for substances that agree in every column, and undefined for one that is not known in some. */
export function classKeys(substances: readonly Substance[]): (string | undefined)[] {
  const labels = substances.map(labelsOf);
  const length = labels.reduce((most, some) => Math.max(most, some.length), 0);
  const columns = Array.from({ length }, (_, column) =>
    knownKeys(labels.map((some) => some[column] ?? '')),
  );
  return labels.map((some) => {
    const keys = columns.map((known, column) => known.get(some[column]));
    return keys.includes(undefined) ? undefined : keys.join('');
  });
}

/** The key of each of a column's labels that names a class. Case does not count. */
function knownKeys(labels: readonly string[]): Map<string, string> {
  const keys = new Map<string, string>();
  for (const label of new Set(labels)) {
    if (!isUnknown(folded(label))) keys.set(label, keyOfLabel(label));
  }
  // Among classes that are words, a 0 is what a lookup made of a blank.
  if ([...keys.keys()].some(hasLetter)) keys.delete('0');
  return keys;
}

/** Equal for two spellings of one class. */
export function keyOfLabel(label: string): string {
  return JSON.stringify(termsOf(folded(label)));
}

function folded(label: string): string {
  return label.normalize().toUpperCase().toLowerCase();
}

/** "flammable, toxic" is "toxic, flammable". The order of numbers counts: "1,4" is not "4,1". */
function termsOf(label: string): string[] {
  const separator = SEPARATORS.find((candidate) => candidate.test(label));
  const terms = separator ? label.split(separator).map((term) => term.trim()) : [];
  const named = terms.filter((term) => term !== '');
  return named.length > 0 && named.every(hasLetter) ? named.sort() : [label];
}

function hasLetter(text: string): boolean {
  return /\p{L}/u.test(text);
}
