import { InputError } from '../../../messages/inputError.js';
import { quoted } from '../../../messages/quoted.js';
import { forShell } from '../../../messages/shell.js';
import type { Row } from '../../cells/grid.js';
import { flagsOf } from '../../flags.js';
import { listRows } from '../../rowList.js';
import type { TableOptions } from '../../table.js';
import type { Entry } from '../reading.js';

/** Something that a reading leaves unexplained. */
export interface Doubt {
  /** The row's number, and the column's index, as far as it has a place. */
  readonly row?: number;
  readonly column?: number;
  readonly cause: string;
  /** What to change in the file, where that is a way out. */
  readonly advice?: string;
  readonly cures: readonly Cure[];
  /** The further rows that have the same doubt. */
  readonly alike?: readonly NamedRow[];
  /** The cures by `--rows` again, for a user who ticks rows one at a time. */
  readonly decisions?: readonly RowDecision[];
}

export interface NamedRow {
  readonly number: number;
  readonly name: string;
}

export interface RowDecision {
  readonly keep: readonly NamedRow[];
  readonly leaveOut: readonly NamedRow[];
}

/** Options that settle a doubt, in place of any of the same names. */
export interface Cure {
  readonly options: TableOptions;
  /** What they do, in a few words. */
  readonly effect: string;
}

/** A doubt as a check reports it. The audit turns its choices of rows into cures. */
export interface Finding extends Pick<Doubt, 'row' | 'column' | 'cause' | 'advice'> {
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

/** An entry's name, or for a typed line the whole line, since its name may be put together. */
export function quotedName({ name, row }: Entry): string {
  return quoted(row.cut?.remark ? row.line!.text : name);
}

/** The choices for rows that may or may not be substances. */
export function dropOrKeep(rows: readonly Row[]): RowChoice[] {
  return [{ without: rows }, {}];
}

/** The cause and the ways out, in one line. */
function describeDoubt({ cause, advice, cures, alike = [] }: Doubt): string {
  const options = cures.map(
    ({ options, effect }) => `${forShell(...flagsOf(options))} (${effect})`,
  );
  const ways = [advice, options.length > 0 && `give ${options.join(' or ')}`].filter(Boolean);
  const likewise = alike.length > 0 && `likewise ${listRows(alike)}`;
  return [cause, likewise, ways.join(', or ')].filter(Boolean).join('; ');
}

export function refusalOf(doubt: Doubt): InputError {
  return new InputError(describeDoubt(doubt), doubt.row, 'row');
}

/** Whether a doubt is about this cell or, with no column, about this row as a whole. */
export function isAboutCell(doubt: Doubt, row: number, column: number | undefined): boolean {
  if (doubt.column !== column) return false;
  return doubt.row === row || !!doubt.alike?.some(({ number }) => number === row);
}
