// Keeps the user's work for the life of the tab. In format 4, the key `work` has it as JSON, and
// `file` has the copy of the open file. The form's other fields are saved by `settings.ts`.
import { strToU8 } from 'fflate';
import { NO_LIST_CHOICES } from './choices.js';
import { EARLIER_KEYS, fromFormat3, loadEarlierWork } from './earlierFormats.js';
import { load, loadJson, save } from './storage.js';
import { NO_WORK, withChoices, withoutContent, type Work } from './work.js';

const FORMAT = 4;

/** How much of the work a reload would bring back. */
export type Saved = 'all' | 'allButFile' | 'part';

export function saveWork(work: Work): Saved {
  for (const key of EARLIER_KEYS) save(key, undefined);
  const whole = { ...work, file: work.file && withoutContent(work.file) };
  const copy = work.file?.copy;
  // To write a large file again at every choice would be felt.
  if (load('file') !== copy || !saveAsJson(whole)) {
    // The file gets the room that is left, since only it can be opened again.
    save('file', undefined);
    if (!saveAsJson(whole)) {
      savePart(whole);
      return 'part';
    }
    save('file', copy);
  }
  return work.file && load('file') === undefined ? 'allButFile' : 'all';
}

/** Gives up the oldest lists one by one, and then this list's own choices. */
function savePart(work: Work): void {
  let part = work;
  while (part.setAside.length + part.closed.length > 0) {
    part = { ...part, setAside: part.setAside.slice(0, -1), closed: part.closed.slice(0, -1) };
    if (saveAsJson(part)) return;
  }
  saveAsJson(withChoices(part, { ...NO_LIST_CHOICES, ...part.tab }));
}

function saveAsJson(work: Work): boolean {
  return save('work', JSON.stringify({ format: FORMAT, ...work }));
}

export function loadWork(): Work {
  // Saving removes an earlier format, so one that is there is the newer work.
  if (EARLIER_KEYS.some((key) => load(key))) return loadEarlierWork();
  const { format, ...saved } = loadJson('work') as Work & { format?: number };
  if (format !== FORMAT && format !== 3) return NO_WORK;
  const work = format === 3 ? fromFormat3(saved) : saved;
  const copy = load('file');
  if (!work.file || copy === undefined) return work;
  return { ...work, file: { ...work.file, copy, content: strToU8(copy, true) } };
}
