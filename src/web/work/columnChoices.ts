// What giving a column a role does to the choices.
import type { Preview } from '../../table/preview.js';
import type { Role } from '../../table/reading/reading.js';
import type { Choices, ColumnChoice } from './choices.js';
import { areEqual, columnFinder, type ColumnKey } from './columnKey.js';
import { goingWithout } from './mixingChoices.js';

/** As much of the table as a choice of a role needs. */
interface TableColumns {
  readonly columns: readonly ColumnKey[];
  readonly preview: Pick<Preview, 'columns'>;
  readonly lacking: ColumnKey | undefined;
}

/** Gives a column a role in place of its last. A column that the user keeps apart stays so. */
export function withRole(
  choices: Choices,
  columns: readonly ColumnKey[],
  index: number,
  role: Exclude<ColumnChoice['role'], 'shown'>,
): Choices {
  const others = withoutRole(choices, columns, index).columns;
  return { ...choices, columns: [...others, { column: columns[index], role }] };
}

export function withoutColumnChoice(choices: Choices, { column, role }: ColumnChoice): Choices {
  const isSame = (other: ColumnChoice): boolean =>
    other.role === role && areEqual(other.column, column);
  return { ...choices, columns: choices.columns.filter((other) => !isSame(other)) };
}

/** What the menu above a column does. The role replaces any other, "Keep apart" too. Undefined ignores the column. */
export function withRoleFromMenu(
  choices: Choices,
  table: TableColumns,
  index: number,
  role: Role | undefined,
): Choices {
  const { columns, lacking } = table;
  const findColumn = columnFinder(columns);
  const classes = choices.classes.filter((key) => findColumn(key) !== index);
  const unpicked = { ...choices, classes };
  switch (role) {
    case 'class': {
      // The user who is told that a column is lacking, and picks another, means the one for the other.
      const cleared = withoutRole(goingWithout(unpicked, lacking), columns, index);
      return { ...cleared, classes: [...classes, columns[index]] };
    }
    case 'shown':
      return withShown(unpicked, table, index);
    case 'unit':
      return withoutRole(unpicked, columns, index);
    default:
      return withRole(unpicked, columns, index, role ?? 'ignored');
  }
}

function withoutRole(choices: Choices, columns: readonly ColumnKey[], index: number): Choices {
  const findColumn = columnFinder(columns);
  const others = choices.columns.filter(({ column }) => findColumn(column) !== index);
  return { ...choices, columns: others };
}

/** Shows a column, and takes any other role from it. A column of hazards stays kept apart, or mixed. */
function withShown(choices: Choices, { columns, preview }: TableColumns, index: number): Choices {
  const roles = new Map(preview.columns.map((column) => [column.index, column.role]));
  const findColumn = columnFinder(columns);
  const show = (made: Choices, shownIndex: number): Choices => {
    const isThis = (key: ColumnKey): boolean => findColumn(key) === shownIndex;
    const others = made.columns.filter(({ column, role }) => !isThis(column) || role === 'ignored');
    return { ...made, columns: [...others, { column: columns[shownIndex], role: 'shown' }] };
  };
  // The option `show` leaves a column its role, which only `ignoreColumns` takes away.
  const role = roles.get(index);
  if (role && role !== 'class') return show(withRole(choices, columns, index, 'ignored'), index);
  // The columns that are shown unasked would give way to this column, so they become choices too.
  const shown = [...roles.keys()].filter((other) => roles.get(other) === 'shown');
  return [...shown, index].reduce(show, choices);
}
