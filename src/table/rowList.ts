// Lists of rows as `--rows` takes them: "2-13,15".
import { quoted } from '../messages/quoted.js';
import { OptionError } from './flags.js';

interface Numbered {
  readonly number: number;
}

/** More ranges than this would bury the rest of a sentence. */
const LISTED_RANGES = 8;

/** Consecutive rows. */
export interface RowRange {
  readonly from: number;
  readonly to: number;
}

export function rangesOf(rows: readonly Numbered[]): RowRange[] {
  const ranges: { from: number; to: number }[] = [];
  for (const { number } of rows) {
    const last = ranges.at(-1);
    if (last?.to === number - 1) last.to = number;
    else ranges.push({ from: number, to: number });
  }
  return ranges;
}

export function formatRanges(ranges: readonly RowRange[]): string {
  return ranges.map(({ from, to }) => (from < to ? `${from}-${to}` : from)).join(',');
}

/** The ranges of a list such as "2-13,15" or "20-", by their first row. */
export function parseRanges(list: string): RowRange[] {
  const ranges = list.split(',').map((range) => {
    const [, first, dash, last] = /^(\d+)(?:\s*([-–:])\s*(\d*))?$/.exec(range.trim()) ?? [];
    const from = Number(first);
    const to = dash ? Number(last || Infinity) : from;
    if (from >= 1 && from <= to) return { from, to };
    throw new OptionError('rows', `${quoted(list)} is no list of rows; write it like 2-13,15`);
  });
  return ranges.sort((one, other) => one.from - other.from);
}

/** "row 4" or "rows 2-13,15", for a sentence. */
export function listRows(rows: readonly Numbered[], noun = 'row'): string {
  const ranges = rangesOf(rows);
  const more = ranges.length > LISTED_RANGES ? ` and more up to ${rows.at(-1)!.number}` : '';
  return `${noun}${rows.length === 1 ? '' : 's'} ${formatRanges(ranges.slice(0, LISTED_RANGES))}${more}`;
}

/** Those of `rows` that a list picks. */
export function pickRows<Row extends Numbered>(rows: readonly Row[], list: string): Row[] {
  const ranges = parseRanges(String(list));
  let next = 0;
  const picked = rows.filter(({ number }) => {
    while (next < ranges.length && ranges[next].to < number) next++;
    return next < ranges.length && ranges[next].from <= number;
  });
  if (picked.length > 0) return picked;
  const used = `the table has rows ${rows[0].number}-${rows.at(-1)!.number}`;
  throw new OptionError('rows', `${quoted(list)} picks only blank rows; ${used}`);
}
