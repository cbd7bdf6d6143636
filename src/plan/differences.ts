// What the user is told of the columns in which the pairs of a plan differ.
import type { Packing } from '../core/packing.js';
import type { Message } from '../messages/message.js';
import { flagOf } from '../messages/wording.js';
import { type ComparedColumn, findDifferences, type Mixture } from '../mixing/differences.js';
import { cellAt } from '../table/cells/grid.js';
import { writtenText } from '../table/cells/cell.js';
import { listAllColumns } from '../table/findings/lists.js';
import { type FreeColumn, type SourceColumns, sourceOf } from '../table/source/sourceRow.js';
import type { Substance } from '../table/table.js';
import type { Origins } from './rows/origins.js';

/** A column as the first of the file's tables has it. */
export interface Difference extends FreeColumn, ComparedColumn {
  readonly section: number;
}

export function differencesIn(packing: Packing, origins: Origins): Difference[] {
  const columns = comparedColumns(origins.table.substances);
  return columns.length === 0 ? [] : findDifferences(columns, mixturesIn(packing, origins));
}

/** One heading stands for that column in every table. A table that lacks it has a blank. */
function comparedColumns(substances: readonly Substance[]): Difference[] {
  const sources = substances.map(sourceOf);
  const byHeading = new Map<string, Map<SourceColumns, FreeColumn>>();
  for (const table of new Set(sources.map((source) => source?.columns))) {
    if (!table) continue;
    for (const column of table.free) {
      const heading = table.headings[column.index];
      if (!byHeading.has(heading)) byHeading.set(heading, new Map());
      byHeading.get(heading)!.set(table, column);
    }
  }
  return [...byHeading.values()].map((byTable) => {
    const [[{ section }, column]] = byTable;
    const textAt = (row: number): string => {
      const source = sources[row];
      return source ? writtenText(cellAt(source.row, byTable.get(source.columns)?.index)) : '';
    };
    return { ...column, section, textAt };
  });
}

function mixturesIn({ amounts }: Packing, origins: Origins): Mixture[] {
  const mixtures: Mixture[] = [];
  for (let slot = 0; slot < amounts.length; slot += 2) {
    if (amounts[slot] === 0 || amounts[slot + 1] === 0) continue;
    mixtures.push(origins.rowsAt(slot).concat(origins.rowsAt(slot + 1)));
  }
  return mixtures;
}

export function* notesOnDifferences(differences: readonly Difference[]): Generator<Message> {
  const unused = differences.filter(({ isKeptNotes }) => !isKeptNotes);
  if (unused.length > 0) {
    const cure = `${flagOf('keepApart')} with such a column parts them`;
    const text = `some substances that share a container differ in ${listAllColumns(unused)}; ${cure}`;
    yield { rank: 'note', text, offers: 'keepApart' };
  }
  const notes = differences.filter(({ isKeptNotes }) => isKeptNotes);
  if (notes.length > 0) {
    const cure = `${flagOf('keepAlone')} parts a pair`;
    const text = `some substances that share a container differ in ${listAllColumns(notes)}, where only hazards are kept apart; ${cure}`;
    yield { rank: 'note', text, offers: 'keepAlone' };
  }
}
