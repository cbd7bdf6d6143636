import { MAX_COLUMNS, overColumnLimit } from '../limits.js';

/** So many of a text's first lines decide how all of them are cut. */
export const VOTING_LINES = 200;

/** A line of dashes under a header or around a table, as in "|---|--:|" or "-----  ---". */
export function isRule(line: string): boolean {
  return /^[\s|+:=-]+$/.test(line) && /--|==|-:?\s?\|\s?:?-/.test(line);
}

/** The lines that are neither blank nor rules, with their numbers. */
export function* linesOf(text: string): Generator<{ line: string; number: number }, void> {
  for (let start = 0, number = 1; start < text.length; number++) {
    const end = text.indexOf('\n', start) + 1 || text.length;
    const line = text.slice(start, end).trimEnd();
    if (line !== '' && !isRule(line)) yield { line, number };
    start = end;
  }
}

/** Splits a line into cells, but never into many more than the limit. */
export function splitLine(line: string, number: number, separator: RegExp): string[] {
  const cells = line.split(separator, MAX_COLUMNS + 1);
  if (cells.length > MAX_COLUMNS) throw overColumnLimit(number);
  return cells;
}
