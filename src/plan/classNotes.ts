// What the user is told of the classes of a plan.
import { memoize } from '../core/memoize.js';
import type { Packing } from '../core/packing.js';
import { counted } from '../messages/counted.js';
import type { Message } from '../messages/message.js';
import { quoted, quotedApart } from '../messages/quoted.js';
import { type FoundClass, labelOf, mixedClassesTest } from '../mixing/classes.js';
import { hasClass } from '../mixing/classKeys.js';
import { captionOfClass } from '../mixing/classNames.js';
import { listRows } from '../table/rowList.js';
import { sourceOf } from '../table/source/sourceRow.js';
import type { Substance, Table } from '../table/table.js';

const LISTED_CLASSES = 8;

/** A program that gives its substances classes has most likely forgotten `keepApart`. */
export function warnOfMixedClasses(
  { substances, keepApart }: Table,
  packing: Packing,
  messages: Message[],
): void {
  if (keepApart || !substances.some(hasClass)) return;
  const areMixed = mixedClassesTest(substances);
  for (let index = 0; index < packing.length; index++) {
    const pair = packing.at(index)!.map(({ substance }) => substance);
    if (pair.length < 2 || !areMixed(pair[0], pair[1])) continue;
    const classes = pair.map((member) => quoted(labelOf(substances[member]))).join(' and ');
    messages.push({
      rank: 'warning',
      text: `the classes ${classes} share container ${index + 1}; to keep classes apart, give the table keepApart: true`,
    });
    return;
  }
}

/** The names of the substances' classes as people are shown them. */
export function captionsOf(
  classNames: readonly string[],
  substances: readonly Substance[],
): string[] {
  const captionsUnder = memoize((heading: string | undefined) =>
    memoize((name: string) => captionOfClass(name, heading)),
  );
  return classNames.map((name, index) =>
    captionsUnder(sourceOf(substances[index])?.columns.classHeading)(name),
  );
}

export function* notesOnClasses(
  classes: readonly FoundClass[],
  substances: readonly Substance[],
): Generator<Message> {
  const known = classes.filter(({ isKnown }) => isKnown);
  if (known.length > 0) yield { rank: 'note', text: `found ${listClasses(known)}` };

  const unknown = classes.flatMap(({ isKnown, members }) => (isKnown ? [] : members));
  if (unknown.length === 0) return;
  const where = listSubstances(unknown, substances);
  const text = `the class is blank or not known in ${where}; such a substance shares with nothing`;
  yield { rank: 'note', text };
}

function listClasses(classes: readonly FoundClass[]): string {
  const labels = quotedApart(classes.slice(0, LISTED_CLASSES).map(({ label }) => label));
  const listed = labels.map(
    (label, place) => `${label} (${counted(classes[place].members.length, 'substance')})`,
  );
  if (classes.length > LISTED_CLASSES) listed.push(`and ${classes.length - LISTED_CLASSES} more`);
  return `${classes.length} ${classes.length === 1 ? 'class' : 'classes'}: ${listed.join(', ')}`;
}

/** A table that a program made may have no rows, and its substances then count from 1. */
function listSubstances(indices: readonly number[], substances: readonly Substance[]): string {
  const hasRows = indices.every((index) => substances[index].row !== undefined);
  const rows = indices.map((index) => ({ number: hasRows ? substances[index].row! : index + 1 }));
  return listRows(rows, hasRows ? 'row' : 'substance');
}
