import { InputError } from '../../../messages/inputError.js';
import { forShell } from '../../../messages/shell.js';
import type { Row } from '../../cells/grid.js';
import { flagsOf } from '../../flags.js';
import type { TableOptions } from '../../table.js';

/** Something that a reading leaves unexplained. */
export interface Doubt {
  /** The row's number, and the column's index, as far as it has a place. */
  readonly row?: number;
  readonly column?: number;
  readonly cause: string;
  /** What to change in the file, where that is a way out. */
  readonly advice?: string;
  readonly cures: readonly Cure[];
}

/** Options that settle a doubt, in place of any of the same names. */
export interface Cure {
  readonly options: TableOptions;
  /** What they do, in a few words. */
  readonly effect: string;
}

/** A doubt as a check reports it. The audit turns its choices of rows into cures. */
export interface Finding extends Omit<Doubt, 'cures'> {
  readonly cures?: readonly Cure[];
  /** The ways to settle it with `--rows`, the likeliest first. */
  readonly choices?: readonly RowChoice[];
  /** Whether the cures of other doubts may take its first choice for granted. Most may. */
  readonly isOpen?: boolean;
}

/** A change to the rows that are taken for substances. */
export interface RowChoice {
  readonly without?: readonly Row[];
  readonly with?: readonly Row[];
}

/** The choices for rows that may or may not be substances. */
export function dropOrKeep(rows: readonly Row[]): RowChoice[] {
  return [{ without: rows }, {}];
}

/** The cause and the ways out, in one line. */
function describeDoubt({ cause, advice, cures }: Doubt): string {
  const options = cures.map(
    ({ options, effect }) => `${forShell(...flagsOf(options))} (${effect})`,
  );
  const ways = [advice, options.length > 0 && `give ${options.join(' or ')}`].filter(Boolean);
  return ways.length > 0 ? `${cause}; ${ways.join(', or ')}` : cause;
}

export function refusalOf(doubt: Doubt): InputError {
  return new InputError(describeDoubt(doubt), doubt.row, 'row');
}
