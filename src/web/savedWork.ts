// Keeps the user's work for the life of the tab. The page works the same where storage is refused.
import { type Choices, type ColumnKey, NO_CHOICES } from './choices.js';

/** The choices are JSON. All else is a plain string under its own key, which any release can open. */
const CHOICES_VERSION = 2;

export function load(key: string): string | undefined {
  try {
    return sessionStorage.getItem(`twofill.${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function save(key: string, value: string | undefined): void {
  try {
    // First, so that if the storage is full, a reload does not bring back an older value.
    sessionStorage.removeItem(`twofill.${key}`);
    if (value !== undefined) sessionStorage.setItem(`twofill.${key}`, value);
  } catch {
    // The work is still on the page.
  }
}

export function loadChoices(): Choices {
  try {
    const { version, ...choices } = JSON.parse(load('choices') ?? '{}') as { version?: number };
    if (version === 1) return fromVersion1(choices);
    return version === CHOICES_VERSION ? { ...NO_CHOICES, ...choices } : NO_CHOICES;
  } catch {
    return NO_CHOICES;
  }
}

/** It kept at most one column apart. Its leave to mix is for the list that was saved with it. */
function fromVersion1({ classes, ...choices }: { classes?: ColumnKey }): Choices {
  return { ...NO_CHOICES, ...choices, classes: classes ? [classes] : [] };
}

export function saveChoices(choices: Choices): void {
  save('choices', JSON.stringify({ version: CHOICES_VERSION, ...choices }));
}
