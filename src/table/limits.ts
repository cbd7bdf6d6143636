import { InputError } from '../messages/inputError.js';

const MIB = 2 ** 20;

export const MAX_TABLE_BYTES = 64 * MIB;
export const MAX_UNPACKED_BYTES = 256 * MIB;
/** Rows that are not blank. */
export const MAX_ROWS = 500_000;
/** As many as a spreadsheet has. */
export const MAX_COLUMNS = 16_384;
export const MAX_CELLS = 20_000_000;
export const MAX_NAME_LENGTH = 1000;

export function overByteLimit(what: string, limit: number): InputError {
  return new InputError(
    `${what} is over the limit of ${limit / MIB} MiB; keep only the names and amounts`,
  );
}

export function overRowLimit(): InputError {
  return new InputError(`the table has more than the limit of ${MAX_ROWS} rows`);
}

export function overColumnLimit(row: number): InputError {
  const cause = `has more than the limit of ${MAX_COLUMNS} columns; give each substance a row`;
  return new InputError(cause, row, 'row');
}

export function overCellLimit(): InputError {
  return new InputError(
    `the table spans more than the limit of ${MAX_CELLS} cells; delete what is not needed`,
  );
}
