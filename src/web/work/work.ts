// The user's work: the text box and every file that they have opened, each with its own choices.
// The page never guesses whether a text is the same list as before. Whatever is in the box has the
// box's choices, and a file has the choices of the last file of its name.
import {
  type Choices,
  type ListChoices,
  NO_LIST_CHOICES,
  NO_TAB_CHOICES,
  type TabChoices,
  withGoal,
} from './choices.js';
import type { Input, OpenedFile } from './readFile.js';

export interface ListInBox {
  readonly text: string;
  /** The name of the file or the example that the text came from. */
  readonly name?: string;
  /** An example is not the user's own text until they edit it. */
  readonly isExample?: boolean;
  readonly choices: ListChoices;
}

export interface ListInFile extends OpenedFile {
  /** In a workbook, the choices about the sheet that is shown. */
  readonly choices: ListChoices;
  /** The choices about each other sheet that the user has seen. */
  readonly otherSheets: readonly ListChoices[];
  /** The sheet that was shown before the user chose any. */
  readonly guessedSheet?: string;
}

export interface Work {
  readonly tab: TabChoices;
  readonly box: ListInBox;
  /** While a file is open, the file is the list, and the box waits behind it. */
  readonly file?: ListInFile;
  /** The user's own texts that something has replaced, the latest first, with the choices that they had. */
  readonly setAside: readonly ListInBox[];
  /** The files that were open earlier, the latest first, without their content. */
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

/** Undefined for a file that a reload has taken away. */
export function inputOf({ file, box }: Work): Input | undefined {
  return file ? file.content : box.text;
}

export function isEmpty({ file, box }: Work): boolean {
  return !file && box.text.trim() === '';
}

export function isUsersOwn({ text, isExample }: ListInBox): boolean {
  return !isExample && text.trim() !== '';
}

/** All the choices that hold for the list that the page shows. */
export function choicesOf(work: Work): Choices {
  return { ...listOf(work).choices, ...work.tab };
}

export function withChoices(work: Work, given: Choices): Work {
  const { classes, alone, kind, timeLimit, ...choices } = given;
  const { file, box } = work;
  const list = file ? { file: { ...file, choices } } : { box: { ...box, choices } };
  return { ...work, ...list, tab: { classes, alone, kind, timeLimit } };
}

/** When one list follows another, and has no capacity of its own yet, the fields stay as they are. */
export function withCapacityOf(before: Work, after: Work): Work {
  const choices = choicesOf(after);
  const { capacity, isFewest } = choices.goals.table;
  if (capacity !== '' || !isFewest) return after;
  return withChoices(after, withGoal(choices, 'table', listOf(before).choices.goals.table));
}

export function withoutContent(file: ListInFile): ListInFile {
  return { ...file, content: undefined, copy: undefined };
}
