// What the page says of what may share a container. It has no DOM, so the worker can use it too.
import { counted } from '../messages/counted.js';
import type { Message } from '../messages/message.js';
import { shownName } from '../messages/names.js';
import { quoted } from '../messages/quoted.js';
import { columnLetters } from '../table/cells/grid.js';
import { LISTED_CHOICES, listSome } from '../table/findings/lists.js';
import type { ClassColumn, Differences, KeptAlone } from './calls.js';
import type { AloneChoice } from './work/choices.js';
import type { ColumnInTable, ColumnKey } from './work/columnKey.js';

export interface ClassesLine extends Message {
  readonly columns: readonly ClassColumn[];
  readonly isKeptApart: boolean;
}

const LISTED_COLUMNS = 20;

/** What is said of the columns that are kept apart, and of those that the user has let mix. */
export function describeClasses(classes: readonly ClassColumn[]): ClassesLine[] {
  return [true, false].flatMap((isKeptApart) => {
    const columns = classes.filter((column) => column.isKeptApart === isKeptApart);
    if (columns.length === 0) return [];
    const names = listSome([...new Set(columns.map(nameOfColumn))], LISTED_COLUMNS);
    const text = isKeptApart
      ? `Kept apart by ${names}: only substances that agree there share a container.`
      : `Not kept apart by ${names}: substances that differ there may share a container.`;
    return { rank: isKeptApart ? 'note' : 'warning', text, columns, isKeptApart };
  });
}

/** A sentence for each sort of column that there is. */
export function describeDifferences({ unused, notes }: Differences): string[] {
  const about = (columns: readonly ColumnInTable[], ending: string): string[] => {
    const names = listSome(columns.map(nameOfColumn), LISTED_CHOICES);
    return columns.length === 0
      ? []
      : [`Some substances that share a container differ in ${names}${ending}`];
  };
  return [...about(notes, ', where only hazards are kept apart.'), ...about(unused, '.')];
}

export function describeNewPairs(count: number): string {
  if (count === 0) return 'No pair is new since the plan before.';
  return `${counted(count, 'pair')} ${count === 1 ? 'is' : 'are'} new since the plan before, and marked for you to check.`;
}

export function describeUnmetPick(key: ColumnKey): string {
  return `You chose to keep apart by ${nameOfKey(key)}, but this list has no such column.`;
}

export function describeUnmetAlone({ name }: AloneChoice): string {
  const who = name === '' ? 'a row with no name' : quoted(name);
  return `You chose to keep ${who} alone, but this list has no such substance.`;
}

/** The substances that a choice keeps alone or, while it finds none, the name that it looks for. */
export function listAlone({ choice, names }: KeptAlone): string {
  return listSome(names, LISTED_CHOICES) || shownName(choice.name);
}

export function nameOfColumn({ table, index }: ColumnInTable): string {
  const { heading } = table[index];
  return heading ? quoted(heading) : `column ${columnLetters(index)}`;
}

export function nameOfKey({ heading, texts }: ColumnKey): string {
  return heading ? quoted(heading) : `the column with ${quoted(texts.at(0) ?? '')}`;
}
