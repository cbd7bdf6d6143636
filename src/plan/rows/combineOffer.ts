// Where rows could be combined, the user is told so, and how.
import { quoted } from '../../messages/quoted.js';
import { listNames } from '../../table/findings/lists.js';
import { sourceOf } from '../../table/source/sourceRow.js';
import type { Table } from '../../table/table.js';
import { givenName } from '../../messages/names.js';
import { findCombinable } from '../../mixing/combinable.js';
import type { Gathered } from './gatherRows.js';
import { findNamesakes } from './namesakes.js';
import { shownCell } from './shownCells.js';

export interface CombineOffer {
  /** A sentence, without the way to take the offer. */
  readonly text: string;
  /** The column that must be the names first, as that option gives it. */
  readonly nameColumn?: string;
}

const LISTED_NAMES = 3;

export function offerToCombine(table: Table, gathered: Gathered): CombineOffer | undefined {
  const { combinable, combine } = gathered;
  if (combinable.length === 0) return offerByContents(table, gathered);
  if (combine) return undefined;
  return { text: `${listRowsOf(table, combinable)} could be combined, which may save containers` };
}

/** Each bottle has a code of its own for its name, and the chemicals repeat beside them. */
function offerByContents(table: Table, { members, keptAlone }: Gathered): CombineOffer | undefined {
  const [first] = table.substances;
  const contents = first && sourceOf(first)?.columns.contents;
  if (!contents?.asNames) return undefined;
  const substances = table.substances.map((row) => ({
    ...row,
    name: shownCell(row, contents.heading),
  }));
  const renamed = { ...table, substances };
  const alone = new Set([...keptAlone].flatMap((substance) => members[substance]));
  const sets = findCombinable(renamed, findNamesakes(substances), alone);
  if (sets.length === 0) return undefined;
  return {
    text: `with the names from ${quoted(contents.heading)}, ${listRowsOf(renamed, sets)} could be combined, which may save containers`,
    nameColumn: contents.asNames,
  };
}

/** 'the rows of "Oil" and "Gin"'. */
export function listRowsOf({ substances }: Table, sets: Gathered['combinable']): string {
  const names = new Set(sets.map(([first]) => givenName(substances[first])));
  const named = [...names].map((name) => ({ name }));
  return `the rows of ${listNames(named, LISTED_NAMES)}`;
}
