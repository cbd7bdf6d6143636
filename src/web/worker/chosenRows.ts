// The rows that the user keeps alone or combines, as the options that `plan` takes.
import { shownName } from '../../messages/names.js';
import { rowFinder } from '../../mixing/keptAlone.js';
import { listRowsOf, offerToCombine } from '../../plan/rows/combineOffer.js';
import { gatherRows } from '../../plan/rows/gatherRows.js';
import { shownText } from '../../table/cells/cell.js';
import { cellAt } from '../../table/cells/grid.js';
import { sourceOf } from '../../table/source/sourceRow.js';
import type { Substance, Table } from '../../table/table.js';
import type { ChosenRows } from '../calls.js';
import type { AloneChoice, Choices } from '../work/choices.js';
import { contentOf } from './lines.js';

/** The rows that a choice keeps alone, by their indices, and how the option `keepAlone` gives them. */
interface AloneRows {
  readonly indices: readonly number[];
  readonly option: readonly string[];
}

export function chooseRows(table: Table, { alone, combine = false }: Choices): ChosenRows {
  const found = findAloneRows(table.substances, alone);
  const keepAlone = [...new Set(found.flatMap(({ option }) => option))];
  const gathered = gatherRows(table, { keepAlone, combine });
  const { nameOfRow, combinable } = gathered;
  return {
    keptAlone: found.map(({ indices }, place) => ({
      choice: alone[place],
      names: [...new Set(indices.map((index) => shownName(nameOfRow[index])))],
    })),
    aloneOption: keepAlone,
    combineOffer: offerToCombine(table, gathered),
    combined: combine && combinable.length > 0 ? listRowsOf(table, combinable) : undefined,
  };
}

function findAloneRows(rows: readonly Substance[], choices: readonly AloneChoice[]): AloneRows[] {
  if (choices.length === 0) return [];
  const find = rowFinder(rows);
  const byNumber = (indices: readonly number[]): AloneRows => ({
    indices,
    option: indices.map((index) => `row ${rows[index].row}`),
  });
  return choices.map(({ name, namesake }) => {
    const { byName, byCode } = find(name);
    const indices = [...byName, ...byCode];
    if (namesake) {
      const copies = indices.filter((index) => says(rows[index], namesake.content));
      if (namesake.copy < copies.length) return byNumber([copies[namesake.copy]]);
    }
    return name === '' || indices.length === 0 ? byNumber(indices) : { indices, option: [name] };
  });
}

/** Work that was saved in format 2 or 3 knows a namesake by its amount alone. */
function says(substance: Substance, content: string): boolean {
  const { row, columns } = sourceOf(substance)!;
  return content === contentOf(row) || content === shownText(cellAt(row, columns.amount));
}
