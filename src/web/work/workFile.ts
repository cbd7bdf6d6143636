// The file that "Save my work" writes. It is JSON: `twofill` says what the file is, `format` is that of
// the tab's storage, `saved` has the list with its choices, and `checksum` is the CRC-32 of `saved`.
import crc32 from 'crc-32';
import { strFromU8, strToU8 } from 'fflate';
import type { TabChoices } from './choices.js';
import { columnFinder, eachOnce } from './columnKey.js';
import { withFile } from './files.js';
import { fileFrom, textOf } from './readFile.js';
import { FORMAT } from './savedWork.js';
import { withInBox } from './texts.js';
import { type ListInBox, type ListInFile, listOf, withoutContent, type Work } from './work.js';

const EXTENSION = '.twofill';
const START = /^\s*\{\s*"twofill"\s*:/;
const SNIFFED_BYTES = 64;
/** The largest list takes a third more in Base64, and its choices may name every row. */
export const MAX_WORK_FILE_BYTES = 256 * 2 ** 20;

/** Only the list that the page shows is saved, as the file may be passed on. */
interface SavedList {
  readonly tab: TabChoices;
  readonly box?: ListInBox;
  readonly file?: ListInFile & { readonly base64: string };
}

interface WorkFile {
  readonly twofill: 'saved work';
  readonly format: number;
  readonly checksum: number;
  readonly saved: SavedList;
}

/** The open file must have its content. */
export function writeWorkFile(work: Work): { name: string; text: string } {
  const { tab, box, file } = work;
  const saved: SavedList = file
    ? { tab, file: { ...withoutContent(file), base64: btoa(strFromU8(file.content!, true)) } }
    : { tab, box };
  const whole: WorkFile = {
    twofill: 'saved work',
    format: FORMAT,
    checksum: checksumOf(saved),
    saved,
  };
  // The name may go on after its extension, as "stock.xlsx, June" does.
  const stem = listOf(work).name?.replace(/\.\w+(?=, |$)/, '') || 'my work';
  return { name: stem + EXTENSION, text: JSON.stringify(whole) };
}

export function isNamedAsWorkFile(name: string | undefined): boolean {
  return name?.toLowerCase().endsWith(EXTENSION) ?? false;
}

export function startsAsWorkFile(bytes: Uint8Array): boolean {
  return START.test(textOf(bytes.subarray(0, SNIFFED_BYTES)));
}

/**
 * The saved list takes the place of the one that is shown. What the tab keeps apart or alone stays so.
 *
 * @throws if the file is damaged, or is of a later release.
 */
export function withWorkFile(work: Work, bytes: Uint8Array): Work {
  const { tab: savedTab, box, file } = readWorkFile(bytes);
  const findSaved = columnFinder(savedTab.classes);
  const unsaved = work.tab.classes.filter((key) => findSaved(key) === undefined);
  const tab = {
    ...savedTab,
    classes: eachOnce([...unsaved, ...savedTab.classes]),
    alone: eachOnce([...work.tab.alone, ...savedTab.alone]),
  };
  if (!file) return { ...withInBox(work, box!), tab };
  const { base64, ...list } = file;
  const opened = fileFrom(strToU8(atob(base64), true), list.name);
  return { ...withFile(work, opened), tab, file: { ...list, ...opened } };
}

function readWorkFile(bytes: Uint8Array): SavedList {
  const { format = 0, checksum, saved } = parse(textOf(bytes));
  if (format > FORMAT) {
    throw new Error('this work was saved by a later release of twofill; open it in that release');
  }
  if (format !== FORMAT || !saved || checksum !== checksumOf(saved)) {
    throw new Error('this saved work is damaged, so nothing has changed; open another copy of it');
  }
  return saved;
}

/** An empty object stands for text that is no JSON. */
function parse(text: string): Partial<WorkFile> {
  try {
    return { ...(JSON.parse(text) as object) };
  } catch {
    return {};
  }
}

/** It is taken of the data and not of the file's bytes, which an editor or a mail program may change. */
function checksumOf(saved: SavedList): number {
  return crc32.str(JSON.stringify(saved));
}
