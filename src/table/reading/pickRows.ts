import { InputError } from '../../words/inputError.js';
import { quoteCell, type Row } from '../cells/grid.js';

/** The rows that a text such as "2-13,15" or "20-" picks. */
export function pickRows(rows: readonly Row[], choice: string): Row[] {
  const ranges = String(choice)
    .split(',')
    .map((range) => {
      const [, first, dash, last] = /^\s*(\d+)\s*(?:([-–:])\s*(\d*)\s*)?$/.exec(range) ?? [];
      const [from, to] = [Number(first), dash ? Number(last || Infinity) : Number(first)];
      if (from >= 1 && from <= to) return { from, to };
      throw new InputError(`--rows ${quoteCell(choice)} is no list of rows; write it like 2-13,15`);
    });
  const picked = rows.filter(({ number }) =>
    ranges.some(({ from, to }) => from <= number && number <= to),
  );
  if (picked.length > 0) return picked;
  const used = `the table has rows ${rows[0].number}-${rows.at(-1)!.number}`;
  throw new InputError(`--rows ${quoteCell(choice)} picks only blank rows; ${used}`);
}
