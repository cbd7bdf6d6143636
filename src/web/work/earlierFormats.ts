// Opens the work that was saved in format 1 or 2. Those had a plain string under each key, and one
// set of choices, as JSON, for whichever list was shown.
import { type Choices, type ColumnKey, NO_CHOICES, notationOf, onlyRequests } from './choices.js';
import { fileFrom } from './readFile.js';
import { load, loadJson } from './storage.js';
import { type ListInBox, withChoices, withFile, type Work } from './work.js';

export const EARLIER_KEYS = [
  'text',
  'set-aside',
  'pasted',
  'choices',
  'decimal',
  'thousands',
  'encoding',
];

export function loadEarlierWork(): Work {
  const choices = { ...loadChoices(), notation: notationOf(load) };
  // The requests held for every list.
  const listFrom = (text: string): ListInBox => ({ text, choices: onlyRequests(choices) });
  const setAside = load('set-aside');
  const work: Work = {
    box: listFrom(load('text') ?? ''),
    setAside: setAside ? [listFrom(setAside)] : [],
    closed: [],
  };
  const pasted = load('pasted');
  if (!pasted) return withChoices(work, choices);
  const bytes = new TextEncoder().encode(pasted);
  return withChoices(withFile(work, fileFrom(new Blob([bytes]), bytes)), choices);
}

function loadChoices(): Choices {
  const { version, ...choices } = loadJson('choices') as { version?: number };
  return version === 1 ? fromFormat1(choices) : { ...NO_CHOICES, ...choices };
}

/** It kept at most one column apart. Its leave to mix is for the list that was saved with it. */
function fromFormat1({ classes, ...choices }: { classes?: ColumnKey }): Choices {
  return { ...NO_CHOICES, ...choices, classes: classes ? [classes] : [] };
}
