// What the button under a doubt or a warning does. The command's options become the page's choices.
import type { Cure, Finding, NamedRow } from '../table/findings/finding.js';
import type { TableRead } from './calls.js';
import { type Choices, notationOf, withTicks } from './work/choices.js';
import { withRole } from './work/columnChoices.js';
import { goingWithout } from './work/mixingChoices.js';

/** For any cure but another sheet, which has choices of its own. */
export function withCure(
  choices: Choices,
  table: TableRead,
  { options, rows }: Cure,
  { cells }: Finding,
): Choices {
  if (rows) {
    // A line with no amount cannot be counted, so no cure names it. The user has still seen it.
    const leaveOut = rows.keep.length + rows.leaveOut.length > 0 ? rows.leaveOut : cells;
    const ticks = new Map([...ticked(rows.keep, true), ...ticked(leaveOut, false)]);
    return withTicks(choices, table.lines, ticks);
  }
  if ('keepApart' in options) return goingWithout(choices, table.lacking);

  const { amountColumn, countColumn, nameColumn, ignoreColumns, onlyUnit } = options;
  if (onlyUnit) return { ...choices, onlyUnit };
  const indexOf = (column: string | number): number =>
    table.columns.findIndex(({ option }) => option === column);
  const counted = countColumn
    ? withRole(choices, table.columns, indexOf(countColumn), 'count')
    : choices;
  if (amountColumn) return withRole(counted, table.columns, indexOf(amountColumn), 'amount');
  if (countColumn) return counted;
  // The columns before the last are ignored already.
  const toIgnore = ignoreColumns?.split(',').at(-1);
  if (toIgnore) return withIgnored(choices, table, toIgnore);
  if (nameColumn) {
    // That a typed line is cut right is said of these lines, and not of any that are typed later.
    const confirmed = new Map(ticked(table.preview.isTyped ? cells : [], true));
    const withLines = withTicks(choices, table.lines, confirmed);
    return withRole(withLines, table.columns, indexOf(nameColumn), 'name');
  }
  const notation = notationOf((option) => options[option] ?? choices.notation[option]);
  return { ...choices, notation };
}

/** Of several tables, a column is given by its heading, which the first table may not have. */
function withIgnored(choices: Choices, { columns }: TableRead, given: string): Choices {
  const index = columns.findIndex(({ option, heading }) => option === given || heading === given);
  if (index >= 0) return withRole(choices, columns, index, 'ignored');
  return withRole(choices, [{ heading: given, texts: [] }], 0, 'ignored');
}

function ticked(rows: readonly NamedRow[], isTicked: boolean): [number, boolean][] {
  return rows.map(({ number }) => [number, isTicked]);
}
