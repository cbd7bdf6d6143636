// What the user is told of the rows that are combined, and of those that could be.
import type { Message } from '../../messages/message.js';
import { flagOf } from '../../messages/wording.js';
import { writtenText } from '../../table/cells/cell.js';
import { cellAt } from '../../table/cells/grid.js';
import { listNames } from '../../table/findings/lists.js';
import { flagsOf } from '../../table/flags.js';
import { sourceOf } from '../../table/source/sourceRow.js';
import type { Substance, Table } from '../../table/table.js';
import { listRowsOf, offerToCombine } from './combineOffer.js';
import type { Gathered } from './gatherRows.js';
import { shownCell } from './shownCells.js';

export function* notesOnCombining(table: Table, gathered: Gathered): Generator<Message> {
  const { namesakes, combinable, combine } = gathered;
  const offer = offerToCombine(table, gathered);
  if (offer) {
    const flags = [...flagsOf({ nameColumn: offer.nameColumn }), flagOf('combine')].join(' ');
    const text = `${offer.text}; ${flags} takes rows of one name for one substance`;
    yield { rank: 'note', text, offers: 'combine' };
  }
  if (!combine) return;

  // No list of words knows every strength, so the user is told of whatever else differs.
  const differing = findDifferingColumns(table, combinable).map((name) => ({ name }));
  if (differing.length > 0) {
    const text = `rows that were combined differ in ${listNames(differing)}; check that they are one substance`;
    yield { rank: 'note', text, isKey: true };
  }
  const sizeOfSet = new Map(combinable.map((set) => [set[0], set.length]));
  const separate = namesakes.filter((set) => sizeOfSet.get(set[0]) !== set.length);
  if (separate.length > 0) {
    const text = `${listRowsOf(table, separate)} were not all combined: they differ in class, hazard, strength or grade, or some are not known or are kept alone`;
    yield { rank: 'note', text, isKey: true };
  }
}

/** The headings under which two rows of one set have different cells. */
function findDifferingColumns({ substances }: Table, sets: Gathered['combinable']): string[] {
  const differing = new Set<string>();
  for (const set of sets) {
    const firstTexts = new Map<string, string>();
    for (const [heading, text] of set.flatMap((index) => otherCells(substances[index]))) {
      const folded = text.toLowerCase();
      if (!firstTexts.has(heading)) firstTexts.set(heading, folded);
      else if (firstTexts.get(heading) !== folded) differing.add(heading);
    }
  }
  return [...differing];
}

/** All that is known of a row besides its name and its amount, as headings and texts. */
function otherCells(row: Substance): [string, string][] {
  const source = sourceOf(row);
  if (!source) {
    return Object.keys(row.shown ?? {}).map((heading) => [heading, shownCell(row, heading)]);
  }
  const { headings, spare } = source.columns;
  return spare.map((index) => [headings[index], writtenText(cellAt(source.row, index))]);
}
