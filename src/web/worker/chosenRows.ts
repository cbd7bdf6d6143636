// The rows that the user keeps alone or combines, as the options that `plan` takes.
import { givenName, shownName } from '../../messages/names.js';
import { listRowsOf, offerToCombine } from '../../plan/rows/combineOffer.js';
import { gatherRows } from '../../plan/rows/gatherRows.js';
import type { Substance, Table } from '../../table/table.js';
import type { ChosenRows } from '../calls.js';
import type { Choices } from '../work/choices.js';

/** `alone` has the numbers of the rows that are kept alone one by one. */
export function chooseRows(
  table: Table,
  alone: ReadonlySet<number>,
  { combine = false, aloneNames = [] }: Choices,
): ChosenRows {
  const rows = table.substances;
  // A name stays alone as a shown cell, when another column becomes the names.
  const textsOf = (row: Substance): string[] => [givenName(row), ...Object.values(row.shown ?? {})];
  const spellings = aloneNames.length > 0 ? [...new Set(rows.flatMap(textsOf))] : [];
  const spellingsOf = (name: string): string[] =>
    spellings.filter((spelling) => spelling.toLowerCase() === name.toLowerCase());
  const byName = aloneNames.flatMap(spellingsOf);
  // A row that is kept alone by its number is never combined.
  const byNumber = [...alone].map((number) => `row ${number}`);
  const gathered = gatherRows(table, {
    keepAlone: [...byName, ...byNumber],
    combine,
  });
  const { members, names, combinable } = gathered;

  const keptAlone = members.flatMap(([first], substance) => {
    const number = rows[first].row!;
    return alone.has(number) ? { number, name: shownName(names[substance]) } : [];
  });
  return {
    keptAlone,
    namesKeptAlone: aloneNames.filter((name) => spellingsOf(name).length > 0),
    aloneOption: [...byName, ...(combine ? byNumber : keptAlone.map(({ name }) => name))],
    combineOffer: offerToCombine(table, gathered),
    combined: combine && combinable.length > 0 ? listRowsOf(table, combinable) : undefined,
  };
}
