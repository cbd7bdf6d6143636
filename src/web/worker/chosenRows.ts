// The rows that the user keeps alone or combines, as the options that `plan` takes.
import { givenName, shownName } from '../../plan/names.js';
import { listSets } from '../../plan/rows/combineNotes.js';
import { gatherRows } from '../../plan/rows/gatherRows.js';
import type { Table } from '../../table/table.js';
import type { ChosenRows } from '../calls.js';
import type { Choices } from '../work/choices.js';

/** `alone` has the numbers of the rows that are kept alone one by one. */
export function chooseRows(
  table: Table,
  alone: ReadonlySet<number>,
  { combine = false, aloneNames = [] }: Choices,
): ChosenRows {
  const rows = table.substances;
  const spellings = [...new Set(rows.map(givenName))];
  const spellingsOf = (name: string): string[] =>
    spellings.filter((spelling) => spelling.toLowerCase() === name.toLowerCase());
  const byName = aloneNames.flatMap(spellingsOf);
  // A row that is kept alone by its number is never combined.
  const byNumber = [...alone].map((number) => `row ${number}`);
  const { members, names, combinable } = gatherRows(table, {
    keepAlone: [...byName, ...byNumber],
    combine,
  });

  const keptAlone = members.flatMap(([first], substance) => {
    const number = rows[first].row!;
    return alone.has(number) ? { number, name: shownName(names[substance]) } : [];
  });
  return {
    keptAlone,
    namesKeptAlone: aloneNames.filter((name) => spellingsOf(name).length > 0),
    aloneOption: [...byName, ...(combine ? byNumber : keptAlone.map(({ name }) => name))],
    combinable: combinable.length > 0 ? listSets(table, combinable) : undefined,
  };
}
