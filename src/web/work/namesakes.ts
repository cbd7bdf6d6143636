// Tells rows of one name apart, by their other cells, after the list has been edited.
import { groupBy, groupByEach } from '../../core/groupBy.js';

export interface NamedLine {
  readonly name: string;
  /** All the cells of the row, with tabs between them. */
  readonly content: string;
}

export function cellsOf({ content }: NamedLine): string[] {
  return content.split('\t').filter((cell) => cell !== '');
}

/**
 * Gives each row of `now` the row of `before` that it was. A new row has none, unless
 * `takesAnyRow`: then the rows that nothing tells apart all stand for a row that is gone. O(cells).
 */
export function matchNamesakes<Before extends NamedLine, Now extends NamedLine>(
  before: readonly Before[],
  now: readonly Now[],
  takesAnyRow: boolean,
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

  // As many rows are new as are gone, so they were edited where they stand.
  const edited = [...gone];
  for (const [place, line] of [...fresh].entries()) {
    if (fresh.size === edited.length) matches.set(line, edited[place]);
    else if (takesAnyRow && edited.length > 0) matches.set(line, edited[0]);
  }
  return matches;
}
