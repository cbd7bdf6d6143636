import type { Packing } from '../core/packing.js';
import { quoted } from '../messages/quoted.js';
import { listRows } from '../table/rowList.js';
import type { Substance, Table } from '../table/table.js';
import { counted } from '../messages/counted.js';
import type { Message } from '../messages/message.js';
import { classKeys, hasClass, labelsOf } from './classKeys.js';

/** Which substances may share a container. */
export interface Classes {
  /** Equal for those that may, and rising class by class, as the classes first appear. */
  readonly classOf: Int32Array;
  /**
   * Each substance's class as the table first spells it, or '' if it is not known. Undefined if
   * no classes are kept apart.
   */
  readonly classNames: readonly string[] | undefined;
}

/** The substances of one class or, with no label, a single one whose class is not known. */
interface FoundClass {
  readonly label: string;
  readonly members: number[];
}

const LISTED_CLASSES = 8;

/** A substance shares with nothing if it is one of `keptAlone`, or if its class is not known. */
export function classesOf(
  { substances, keepApart }: Table,
  keptAlone: ReadonlySet<number>,
  messages: Message[],
): Classes {
  const classes = keepApart
    ? findClasses(substances)
    : [{ label: '', members: [...substances.keys()] }];
  const classOf = new Int32Array(substances.length);
  let next = 0;
  for (const { members } of classes) {
    const shared = next++;
    for (const member of members) classOf[member] = keptAlone.has(member) ? next++ : shared;
  }
  if (!keepApart) return { classOf, classNames: undefined };

  const classNames = substances.map(() => '');
  for (const { label, members } of classes) {
    for (const member of members) classNames[member] = label;
  }
  messages.push(...notesOn(classes, substances));
  return { classOf, classNames };
}

/** A program that gives its substances classes has most likely forgotten `keepApart`. */
export function warnOfMixedClasses(
  { substances, keepApart }: Table,
  packing: Packing,
  messages: Message[],
): void {
  if (keepApart || !substances.some(hasClass)) return;
  const keys = classKeys(substances);
  for (let index = 0; index < packing.length; index++) {
    const pair = packing.at(index)!.map(({ substance }) => substance);
    if (pair.length < 2 || !pair.every((member) => hasClass(substances[member]))) continue;
    if (keys[pair[0]] !== undefined && keys[pair[0]] === keys[pair[1]]) continue;
    const classes = pair.map((member) => quoted(labelOf(substances[member]))).join(' and ');
    messages.push({
      rank: 'warning',
      text: `the classes ${classes} share container ${index + 1}; to keep classes apart, give the table keepApart: true`,
    });
    return;
  }
}

/** In the order in which they first appear. */
function findClasses(substances: readonly Substance[]): FoundClass[] {
  const classes = new Map<string | number, FoundClass>();
  classKeys(substances).forEach((key, index) => {
    const id = key ?? index;
    if (!classes.has(id)) {
      classes.set(id, { label: key ? labelOf(substances[index]) : '', members: [] });
    }
    classes.get(id)!.members.push(index);
  });
  return [...classes.values()];
}

function labelOf(substance: Substance): string {
  return String(substance.class ?? '').trim() || labelsOf(substance).join('; ');
}

function* notesOn(
  classes: readonly FoundClass[],
  substances: readonly Substance[],
): Generator<Message> {
  const known = classes.filter(({ label }) => label !== '');
  if (known.length > 0) yield { rank: 'note', text: `found ${listClasses(known)}` };

  const unknown = classes.flatMap(({ label, members }) => (label === '' ? members : []));
  if (unknown.length === 0) return;
  const where = listSubstances(unknown, substances);
  const text = `the class is blank or not known in ${where}; such a substance shares with nothing`;
  yield { rank: 'note', text };
}

function listClasses(classes: readonly FoundClass[]): string {
  const listed = classes
    .slice(0, LISTED_CLASSES)
    .map(({ label, members }) => `${quoted(label)} (${counted(members.length, 'substance')})`);
  if (classes.length > LISTED_CLASSES) listed.push(`and ${classes.length - LISTED_CLASSES} more`);
  return `${classes.length} ${classes.length === 1 ? 'class' : 'classes'}: ${listed.join(', ')}`;
}

/** A table that a program made may have no rows, and its substances then count from 1. */
function listSubstances(indices: readonly number[], substances: readonly Substance[]): string {
  const hasRows = indices.every((index) => substances[index].row !== undefined);
  const rows = indices.map((index) => ({ number: hasRows ? substances[index].row! : index + 1 }));
  return listRows(rows, hasRows ? 'row' : 'substance');
}
