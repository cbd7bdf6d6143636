import type { Row } from './cells/grid.js';

/** More runs than this would bury the rest of a note. */
const LISTED_RUNS = 8;

/** "row 4" or "rows 2-13,15", as `--rows` takes them. */
export function listRows(rows: readonly Pick<Row, 'number'>[], noun = 'row'): string {
  const runs: [number, number][] = [];
  for (const { number } of rows) {
    const last = runs.at(-1);
    if (last?.[1] === number - 1) last[1] = number;
    else runs.push([number, number]);
  }
  const listed = runs
    .slice(0, LISTED_RUNS)
    .map(([from, to]) => (from < to ? `${from}-${to}` : from));
  const more = runs.length > LISTED_RUNS ? ` and more up to ${runs.at(-1)![1]}` : '';
  return `${noun}${rows.length === 1 ? '' : 's'} ${listed.join(',')}${more}`;
}

/** Adds a note about some rows, if there are any. `say` is given their list. */
export function noteRows(
  notes: string[],
  rows: readonly Row[],
  say: (list: string) => string,
): void {
  if (rows.length > 0) notes.push(say(listRows(rows)));
}
