// The user's work: every list that they have given, each with its own choices. A list that comes back
// has the choices that it left with. What keeps substances apart belongs to the tab, and holds for all.
import { isAnotherList } from './anotherList.js';
import {
  type Choices,
  type ListChoices,
  NO_LIST_CHOICES,
  NO_TAB_CHOICES,
  type TabChoices,
} from './choices.js';
import type { OpenedFile } from './readFile.js';

export interface ListInBox {
  readonly text: string;
  /** That of the file or the example that the text came from. */
  readonly name?: string;
  /** Until it is edited, an example is not the user's own. */
  readonly isExample?: boolean;
  readonly choices: ListChoices;
}

export interface ListInFile extends OpenedFile {
  readonly choices: ListChoices;
  /** In a workbook, the choices about each of the other sheets that the user has seen. */
  readonly otherSheets: readonly ListChoices[];
}

export interface Work {
  readonly tab: TabChoices;
  readonly box: ListInBox;
  /** While a file is open, it is the list, and the box waits behind it. */
  readonly file?: ListInFile;
  /** The user's own texts that something replaced, the latest first. */
  readonly setAside: readonly ListInBox[];
  /** The files that were open earlier, without their content, the latest first. */
  readonly closed: readonly ListInFile[];
}

export const NO_WORK: Work = {
  tab: NO_TAB_CHOICES,
  box: { text: '', choices: NO_LIST_CHOICES },
  setAside: [],
  closed: [],
};

/** The list that the page shows. */
export function listOf({ file, box }: Work): ListInFile | ListInBox {
  return file ?? box;
}

export function isUsersOwn({ text, isExample }: ListInBox): boolean {
  return !isExample && text.trim() !== '';
}

/** All the choices that hold for the list that the page shows. */
export function choicesOf(work: Work): Choices {
  return { ...listOf(work).choices, ...work.tab };
}

export function withChoices(work: Work, { classes, alone, ...choices }: Choices): Work {
  const { file, box } = work;
  const list = file ? { file: { ...file, choices } } : { box: { ...box, choices } };
  return { ...work, ...list, tab: { classes, alone } };
}

/** Goes from one sheet of the open workbook to another. */
export function withSheet(work: Work, from: string, to: string): Work {
  const file = work.file!;
  const sheets = [{ ...file.choices, sheet: from }, ...file.otherSheets];
  const known = sheets.find(({ sheet }) => sheet === to);
  const choices = known ?? { ...NO_LIST_CHOICES, sheet: to };
  const otherSheets = sheets.filter((other) => other !== known);
  return { ...work, file: { ...file, choices, otherSheets } };
}

export function withFile(work: Work, opened: OpenedFile): Work {
  const files = filesOf(work);
  const namesakes = files.filter(({ name }) => name === opened.name);
  const known = namesakes.find(({ fingerprint }) => fingerprint === opened.fingerprint);
  // With its name and other bytes, it is a file that has been mended.
  const earlier = opened.name === undefined ? undefined : namesakes.at(0);
  const fresh = { choices: NO_LIST_CHOICES, otherSheets: [] };
  const { choices, otherSheets } = known ?? (earlier ? asMended(earlier) : fresh);
  const closed = files.filter((other) => other !== known);
  return { ...work, file: { ...opened, choices, otherSheets }, closed };
}

export function withoutFile(work: Work): Work {
  return withText(work, { text: work.box.text });
}

/** A text takes the place of the list, as after a paste into an empty box. */
export function withText(work: Work, given: Omit<ListInBox, 'choices'>): Work {
  return withInBox(work, findText(work, given.text) ?? { ...given, choices: NO_LIST_CHOICES });
}

/** The text in the box has been edited. That can be one keystroke, or a paste over all of it. */
export function withEdit(work: Work, text: string): Work {
  const { box } = work;
  const known = findText(work, text);
  if (known) return withInBox(work, known);
  if (!isAnotherList(box.text, text)) return { ...work, box: { ...box, text, isExample: false } };
  return withInBox(work, {
    text,
    choices: {
      ...withoutNotation(box.choices),
      combine: undefined,
      onlyUnit: undefined,
      goesWithout: undefined,
    },
  });
}

/** Brings back the latest text that was set aside. Doing so again goes round them all. */
export function withTextBack(work: Work): Work {
  const [latest, ...others] = work.setAside;
  return withInBox({ ...work, box: latest, setAside: [...others, work.box] }, latest);
}

/** Closes any file, and sets aside the text that was in the box. */
export function withInBox(work: Work, box: ListInBox): Work {
  const others = [work.box, ...work.setAside].filter((list) => list !== box);
  return { tab: work.tab, box, setAside: others.filter(isUsersOwn), closed: filesOf(work) };
}

export function withoutContent(file: ListInFile): ListInFile {
  return { ...file, content: undefined, copy: undefined };
}

function filesOf({ file, closed }: Work): readonly ListInFile[] {
  return file ? [withoutContent(file), ...closed] : closed;
}

/** An empty box is no list, and so never comes back. */
function findText({ box, setAside }: Work, text: string): ListInBox | undefined {
  return text.trim() === '' ? undefined : [box, ...setAside].find((list) => list.text === text);
}

function asMended(file: ListInFile): ListInFile {
  const otherSheets = file.otherSheets.map(withoutNotation);
  return { ...file, choices: withoutNotation(file.choices), otherSheets };
}

/** The other choices name their lines and columns, so they apply only where those still are. */
function withoutNotation(choices: ListChoices): ListChoices {
  return { ...choices, notation: {} };
}
