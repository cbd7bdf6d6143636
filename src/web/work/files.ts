// What opening a file, closing it and going to another sheet do to the work.
import { type ListChoices, NO_GOALS, NO_LIST_CHOICES, withGoal } from './choices.js';
import { MAX_EDITED_BYTES, type OpenedFile, textOf } from './readFile.js';
import { forAnotherText, withSetAside } from './setAside.js';
import {
  choicesOf,
  type ListInFile,
  withCapacityOf,
  withChoices,
  withoutContent,
  type Work,
} from './work.js';

export function withFile(work: Work, opened: OpenedFile): Work {
  const rest = withoutFile(work);
  const namesakes = rest.closed.filter(({ name }) => name === opened.name);
  const unchanged = namesakes.find(({ fingerprint }) => fingerprint === opened.fingerprint);
  const earlier = unchanged ?? (opened.name === undefined ? undefined : namesakes.at(0));
  const choices = unchanged?.choices ?? choicesForNewBytes(work, opened, earlier);
  const file = { otherSheets: [], ...earlier, ...opened, choices };
  const closed = rest.closed.filter((other) => other !== earlier);
  return withCapacityOf(work, { ...rest, file, closed });
}

/** `earlier` is the last file of the same name. */
function choicesForNewBytes(work: Work, { name }: OpenedFile, earlier?: ListInFile): ListChoices {
  // A capacity that was tried on one judge's input would give a wrong answer for the next.
  if (earlier) return withGoal(earlier.choices, 'task', NO_GOALS.task);
  if (name !== undefined) return NO_LIST_CHOICES;
  // A long paste has the choices of the text that it replaces, just as a short paste has.
  const { file, box } = work;
  return forAnotherText((file && file.name === undefined ? file : box).choices);
}

/** A file can be opened again, but a long paste cannot, so its text is set aside. */
export function withoutFile(work: Work): Work {
  const { file } = work;
  if (!file) return work;
  const { name, content, choices } = file;
  const closed = [withoutContent(file), ...work.closed];
  const rest = withCapacityOf(work, { ...work, file: undefined, closed });
  if (name !== undefined || !content || content.length > MAX_EDITED_BYTES) return rest;
  return withSetAside(rest, { text: textOf(content), choices });
}

/** Goes from one sheet of the open workbook to another. */
export function withSheet(work: Work, from: string, to: string): Work {
  const file = work.file!;
  const guessedSheet = file.choices.sheet === undefined ? from : file.guessedSheet;
  const sheets = [{ ...file.choices, sheet: from }, ...file.otherSheets];
  const known = sheets.find(({ sheet }) => sheet === to);
  const choices = known ?? { ...NO_LIST_CHOICES, sheet: to };
  const otherSheets = sheets.filter((other) => other !== known);
  return withCapacityOf(work, { ...work, file: { ...file, choices, otherSheets, guessedSheet } });
}

/** Undoes the choice of a sheet. The guess then has the choices that it had before. */
export function withoutSheet(work: Work): Work {
  const { choices, guessedSheet } = work.file!;
  const back = withSheet(work, choices.sheet!, guessedSheet ?? choices.sheet!);
  return withChoices(back, { ...choicesOf(back), sheet: undefined });
}
