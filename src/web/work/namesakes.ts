// Tells rows of one name apart, by their other cells, after the list has been edited.
import { groupBy, groupByEach } from '../../core/groupBy.js';
import { areEqual } from './columnKey.js';

interface NamedRow {
  readonly name: string;
  /** All its cells, with tabs between them. */
  readonly content: string;
}

/** Gives each row of `now` the row of `before` that it was. A new row has none. O(cells). */
export function matchNamesakes<Before extends NamedRow & { choice?: object }, Now extends NamedRow>(
  before: readonly Before[],
  now: readonly Now[],
): Map<Now, Before> {
  const matches = new Map<Now, Before>();
  const gone = new Set(before);
  const fresh = new Set(now);
  const match = (old: Before, line: Now | undefined): void => {
    if (!line || !fresh.delete(line)) return;
    gone.delete(old);
    matches.set(line, old);
  };

  // A row is unchanged. Of equal rows, it is the one in the same place, or else any.
  for (const [place, old] of before.entries()) {
    if (now.at(place)?.content === old.content) match(old, now[place]);
  }
  const byContent = groupBy([...fresh].reverse(), ({ content }) => content);
  for (const old of gone) match(old, byContent.get(old.content)?.pop());

  // A row has changed, but for a cell that only it has, such as a lot number.
  const goneByCell = groupByEach([...gone], cellsOf);
  const freshByCell = groupByEach([...fresh], cellsOf);
  const isTelling = (cell: string): boolean =>
    goneByCell.get(cell)?.length === 1 && freshByCell.get(cell)?.length === 1;
  for (const old of gone) {
    const telling = cellsOf(old).filter(isTelling);
    // Another row may have come to the same amount, so a cell that starts with no digit is surer.
    const surest = telling.find((cell) => /^\D/.test(cell)) ?? telling.at(0);
    if (surest) match(old, freshByCell.get(surest)![0]);
  }

  // Nothing tells the rest apart. If as many are new as are gone, they were edited where they stand.
  const edited = [...gone];
  const isByName = hasOneChoice(edited) && (edited[0].name !== '' || fresh.size < edited.length);
  for (const [place, line] of [...fresh].entries()) {
    if (fresh.size === edited.length) matches.set(line, edited[place]);
    else if (isByName) matches.set(line, edited[0]);
  }
  return matches;
}

/** If all the rows that are gone had the same choice, then it does not matter which a new row was. */
function hasOneChoice(rows: readonly { choice?: object }[]): boolean {
  return rows.length > 0 && rows.every(({ choice }) => areEqual(choice, rows[0].choice));
}

function cellsOf({ content }: NamedRow): string[] {
  return content.split('\t').filter((cell) => cell !== '');
}
