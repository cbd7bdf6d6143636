// What typing, pasting and "Bring my text back" do to the work. A text is set aside because of what
// the user did, and never because of how the next text looks.
import { areEqual } from './columnKey.js';
import { withoutFile } from './files.js';
import { forAnotherText, withSetAside } from './setAside.js';
import { isUsersOwn, type ListInBox, type Work } from './work.js';

/** The selection that an edit has replaced. It is empty for most keys. */
export interface Replaced {
  readonly start: number;
  readonly end: number;
  readonly isByPaste: boolean;
}

/** The user has edited the text in the box into `text`. */
export function withEdit(work: Work, text: string, replaced?: Replaced): Work {
  const { box } = work;
  const edited = { ...box, text, isExample: false };
  if (!replaced) return { ...work, box: edited };

  const { start, end, isByPaste } = replaced;
  const isWhole = (box.text.slice(0, start) + box.text.slice(end)).trim() === '';
  const hasSeveralLines = box.text.slice(start, end).trim().includes('\n');
  // To retype a line or to cut a few is plain editing, and such drafts would crowd out the real texts.
  const isSetAside = isByPaste ? isWhole || hasSeveralLines : isWhole && hasSeveralLines;
  const next = isWhole ? { text, choices: forAnotherText(box.choices) } : edited;
  return isSetAside ? withInBox(work, next) : { ...work, box: next };
}

/** A text takes the place of whatever the page shows, and has the box's choices. */
export function withText(work: Work, given: Omit<ListInBox, 'choices'>): Work {
  const rest = withoutFile(work);
  return withInBox(rest, { ...given, choices: forAnotherText(rest.box.choices) });
}

/** The same for a text that brings its own choices. */
export function withInBox(work: Work, box: ListInBox): Work {
  const rest = withSetAside(withoutFile(work), work.box);
  const isInBox = ({ text, choices }: ListInBox): boolean =>
    text === box.text && areEqual(choices, box.choices);
  return { ...rest, box, setAside: rest.setAside.filter((list) => !isInBox(list)) };
}

export function hasTextToBringBack(work: Work): boolean {
  return isBehindFile(work) || work.setAside.length > 0;
}

/** Brings back the latest text. Doing so again goes round all the texts. */
export function withTextBack(work: Work): Work {
  if (isBehindFile(work)) return withoutFile(work);
  const [latest, ...older] = work.setAside;
  const rest = withoutFile({ ...work, setAside: older });
  const others = rest.setAside.filter(({ text }) => text !== work.box.text);
  return { ...rest, box: latest, setAside: [...others, work.box].filter(isUsersOwn) };
}

function isBehindFile({ file, box }: Work): boolean {
  return file !== undefined && isUsersOwn(box);
}
