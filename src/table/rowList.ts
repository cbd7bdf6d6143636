// Lists of rows as `--rows` takes them: "2-13,15".
import { quoted } from '../messages/quoted.js';
import { OptionError } from './flags.js';

interface Numbered {
  readonly number: number;
}

/** More runs than this would bury the rest of a sentence. */
const LISTED_RUNS = 8;

/** Consecutive rows. */
export interface Run {
  readonly from: number;
  readonly to: number;
}

export function runsOf(rows: readonly Numbered[]): Run[] {
  const runs: { from: number; to: number }[] = [];
  for (const { number } of rows) {
    const last = runs.at(-1);
    if (last?.to === number - 1) last.to = number;
    else runs.push({ from: number, to: number });
  }
  return runs;
}

export function formatRuns(runs: readonly Run[]): string {
  return runs.map(({ from, to }) => (from < to ? `${from}-${to}` : from)).join(',');
}

/** The runs of a list such as "2-13,15" or "20-", by their first row. */
export function parseRuns(list: string): Run[] {
  const runs = list.split(',').map((range) => {
    const [, first, dash, last] = /^(\d+)(?:\s*([-–:])\s*(\d*))?$/.exec(range.trim()) ?? [];
    const from = Number(first);
    const to = dash ? Number(last || Infinity) : from;
    if (from >= 1 && from <= to) return { from, to };
    throw new OptionError('rows', `${quoted(list)} is no list of rows; write it like 2-13,15`);
  });
  return runs.sort((one, other) => one.from - other.from);
}

/** "row 4" or "rows 2-13,15", for a sentence. */
export function listRows(rows: readonly Numbered[], noun = 'row'): string {
  const runs = runsOf(rows);
  const more = runs.length > LISTED_RUNS ? ` and more up to ${rows.at(-1)!.number}` : '';
  return `${noun}${rows.length === 1 ? '' : 's'} ${formatRuns(runs.slice(0, LISTED_RUNS))}${more}`;
}

/** Those of `rows` that a list picks. */
export function pickRows<Row extends Numbered>(rows: readonly Row[], list: string): Row[] {
  const ranges = parseRuns(String(list));
  let next = 0;
  const picked = rows.filter(({ number }) => {
    while (next < ranges.length && ranges[next].to < number) next++;
    return next < ranges.length && ranges[next].from <= number;
  });
  if (picked.length > 0) return picked;
  const used = `the table has rows ${rows[0].number}-${rows.at(-1)!.number}`;
  throw new OptionError('rows', `${quoted(list)} picks only blank rows; ${used}`);
}
