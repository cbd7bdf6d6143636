import { textOf } from '../cells/grid.js';
import { type Column, isCounter, listColumns } from './columns.js';
import { headsAside, headsNames, headsOtherNumbers } from './headings.js';

const isPlainText = ({ heading, isNumeric }: Column): boolean =>
  !isNumeric && !headsAside(heading) && !headsOtherNumbers(heading);
const isAllDifferent = ({ cells }: Column): boolean =>
  new Set(cells.map(textOf)).size === cells.length;

/** The first rule that any column meets decides. */
const RULES: readonly ((column: Column) => boolean)[] = [
  ({ heading, isNumeric }) => headsNames(heading) === 2 && !isNumeric,
  (column) =>
    headsNames(column.heading) === 2 && !isCounter(column) && !/^items?$/i.test(column.heading),
  ({ heading, isNumeric }) =>
    headsNames(heading) === 1 && !isNumeric && !headsOtherNumbers(heading),
  ({ heading, isNumeric }) => headsNames(heading) === 1 && !isNumeric,
  (column) => isPlainText(column) && (column.heading === '' || isAllDifferent(column)),
  // Samples are often known only by a number.
  ({ heading }) => headsNames(heading) === 2,
  isPlainText,
  ({ isNumeric }) => !isNumeric,
  ({ heading }) => headsNames(heading) > 0 || /^(id|no\.?|#)$/i.test(heading),
];

/** Chooses the names when the user has not, from the columns that have no other job. */
export function findNameColumn(
  columns: readonly Column[],
  amount: Column,
  notes: string[],
): Column | undefined {
  const rules = RULES.map((rule) => columns.filter(rule));
  const candidates = rules.find((found) => found.length > 0) ?? [];
  // Of two tables side by side, each has its own names.
  const twin = candidates.findLast(
    ({ heading, index }) =>
      heading !== '' && heading === candidates[0].heading && index < amount.index,
  );
  const name = twin ?? candidates.at(0);
  const rivals = candidates.filter((column) => column !== name);
  if (rivals.length > 0) {
    notes.push(`${listColumns(rivals)} could hold the names too; --name-column chooses it`);
  }
  return name;
}
