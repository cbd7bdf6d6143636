// What the button under a doubt or a warning does. The command's options become the page's choices.
import type { Cure, Finding, NamedRow } from '../table/findings/finding.js';
import type { TableRead } from './calls.js';
import { type Choices, type ColumnChoice, notationOf, withTicks } from './work/choices.js';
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
  const counted = countColumn ? withRoleByOption(choices, table, countColumn, 'count') : choices;
  if (amountColumn) return withRoleByOption(counted, table, amountColumn, 'amount');
  if (countColumn) return counted;
  // The columns before the last are ignored already.
  const toIgnore = ignoreColumns?.split(',').at(-1);
  if (toIgnore) return withRoleByOption(choices, table, toIgnore, 'ignored');
  if (nameColumn) {
    // That a typed line is cut right is said of these lines, and not of any that are typed later.
    const confirmed = new Map(ticked(table.preview.isTyped ? cells : [], true));
    const withLines = withTicks(choices, table.lines, confirmed);
    return withRoleByOption(withLines, table, nameColumn, 'name');
  }
  const notation = notationOf((option) => options[option] ?? choices.notation[option]);
  return { ...choices, notation };
}

/** The option may give a column that only a later table has. It is then taken for a heading. */
export function withRoleByOption(
  choices: Choices,
  { columns, columnOptions }: TableRead,
  option: string | number,
  role: Exclude<ColumnChoice['role'], 'shown'>,
): Choices {
  const given = String(option);
  const index = columns.findIndex(
    ({ heading }, place) => columnOptions[place] === given || heading === given,
  );
  if (index >= 0) return withRole(choices, columns, index, role);
  return withRole(choices, [{ heading: given, texts: [] }], 0, role);
}

function ticked(rows: readonly NamedRow[], isTicked: boolean): [number, boolean][] {
  return rows.map(({ number }) => [number, isTicked]);
}
