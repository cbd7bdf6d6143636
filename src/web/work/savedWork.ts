// Keeps the user's work for the life of the tab. In format 5, the key `work` has the work as JSON, and
// the key `file` has the copy of the open file.
import { strToU8 } from 'fflate';
import { NO_LIST_CHOICES } from './choices.js';
import {
  EARLIER_KEYS,
  fromFormat3,
  fromFormat4,
  hasFormat1Or2,
  loadFormat1Or2,
} from './earlierFormats.js';
import { load, loadJson, save } from './storage.js';
import { listOf, NO_WORK, withChoices, withoutContent, type Work } from './work.js';

export const FORMAT = 5;

/** How much of the work a reload would bring back. */
export type Saved = 'all' | 'allButFile' | 'part';

export function saveWork(work: Work): Saved {
  for (const key of EARLIER_KEYS) save(key, undefined);
  const whole = { ...work, file: work.file && withoutContent(work.file) };
  const copy = work.file?.copy;
  // To write a large file again at every choice would be felt.
  if (load('file') !== copy || !saveAsJson(whole)) {
    // The file gets the room that is left, since the user can open it again.
    save('file', undefined);
    if (!saveAsJson(whole)) {
      savePart(whole);
      return 'part';
    }
    save('file', copy);
  }
  return work.file && load('file') === undefined ? 'allButFile' : 'all';
}

/** Gives up the oldest lists one by one, and then the choices about this list's rows and columns. */
function savePart(work: Work): void {
  let part = work;
  while (part.setAside.length + part.closed.length > 0) {
    part = { ...part, setAside: part.setAside.slice(0, -1), closed: part.closed.slice(0, -1) };
    if (saveAsJson(part)) return;
  }
  const { goals } = listOf(part).choices;
  saveAsJson(withChoices(part, { ...NO_LIST_CHOICES, goals, ...part.tab }));
}

function saveAsJson(work: Work): boolean {
  return save('work', JSON.stringify({ format: FORMAT, ...work }));
}

export function loadWork(): Work {
  if (hasFormat1Or2()) return fromFormat4(loadFormat1Or2());
  const { format, ...saved } = loadJson('work') as Work & { format?: number };
  switch (format) {
    case FORMAT:
      return withCopy(saved);
    case 4:
      return withCopy(fromFormat4(saved));
    case 3:
      return withCopy(fromFormat4(fromFormat3(saved)));
    default:
      return fromFormat4(NO_WORK);
  }
}

function withCopy(work: Work): Work {
  const copy = load('file');
  if (!work.file || copy === undefined) return work;
  return { ...work, file: { ...work.file, copy, content: strToU8(copy, true) } };
}
