// What the user has chosen in the grid, held as the options that the command would take.
import type { ShownColumn } from '../table/preview.js';
import type { Role } from '../table/reading/reading.js';
import { formatRanges, parseRanges, type RowRange } from '../table/rowList.js';
import type { TableOptions } from '../table/table.js';

const OPTION_OF = { name: 'nameColumn', amount: 'amountColumn', class: 'keepApart' } as const;

/** The options with another role for a column. Undefined is for one that is ignored. */
export function withRole(
  options: TableOptions,
  column: ShownColumn,
  role: Role | undefined,
): TableOptions {
  const { byHeading, byPlace } = column;
  const changed = { ...options };
  for (const option of Object.values(OPTION_OF)) {
    if (changed[option] === byPlace || changed[option] === byHeading) changed[option] = undefined;
  }
  // A heading still finds its column after an edit has moved it.
  if (role && role !== 'unit') changed[OPTION_OF[role]] = byHeading ?? byPlace;

  const ignored = (options.ignoreColumns?.split(',') ?? []).filter((other) => other !== byPlace);
  // Classes are never guessed, so to be rid of them takes no option.
  if (!role && column.role !== 'class') ignored.push(byPlace);
  return { ...changed, ignoreColumns: ignored.join(',') || undefined };
}

/** The options with some rows ticked or not. `guessed` are the substances until rows are chosen. */
export function withRows(
  options: TableOptions,
  guessed: readonly RowRange[],
  changed: RowRange,
  isTicked: boolean,
): TableOptions {
  const others = without(pickedRanges(options) ?? guessed, changed);
  return { ...options, rows: listOf(isTicked ? [...others, changed] : others) };
}

/**
 * The options after an edit to the text. Ticks move with their lines, and new lines are ticked if
 * the line that they replace or follow was. If no line is left as it was, this is another table.
 */
export function afterEdit(options: TableOptions, before: string, after: string): TableOptions {
  const [old, now] = [before, after].map((text) => text.trimEnd().split('\n'));
  const shorter = Math.min(old.length, now.length);
  let head = 0;
  while (head < shorter && old[head] === now[head]) head++;
  let tail = 0;
  while (head + tail < shorter && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  const kept = new Set(old);
  if (old.length > 1 && !now.some((line) => line !== '' && kept.has(line))) return {};

  const ranges = pickedRanges(options);
  const added = now.length - old.length;
  if (!ranges || added === 0) return options;
  const lastOld = old.length - tail;
  const moved = ranges.map(({ from, to }) => ({
    from: from > lastOld ? from + added : Math.min(from, lastOld + added + 1),
    to: to >= lastOld ? to + added : Math.min(to, lastOld + added),
  }));
  return { ...options, rows: listOf(moved.filter(({ from, to }) => from <= to)) };
}

/** No row is ticked if `rows` is empty. */
function pickedRanges({ rows }: TableOptions): RowRange[] | undefined {
  if (rows === undefined) return undefined;
  return rows === '' ? [] : parseRanges(rows);
}

function without(ranges: readonly RowRange[], cut: RowRange): RowRange[] {
  return ranges
    .flatMap(({ from, to }) => [
      { from, to: Math.min(to, cut.from - 1) },
      { from: Math.max(from, cut.to + 1), to },
    ])
    .filter(({ from, to }) => from <= to);
}

/** In order, and with the ranges that touch made one. */
function listOf(ranges: readonly RowRange[]): string {
  const joined: RowRange[] = [];
  for (const range of ranges.toSorted((one, other) => one.from - other.from)) {
    const touched = joined.at(-1)?.to === range.from - 1 ? joined.pop()! : range;
    joined.push({ from: touched.from, to: range.to });
  }
  return formatRanges(joined);
}
