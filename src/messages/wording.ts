// A sentence may name an option. The command calls it by its flag, and the page by its field.
import { InputError } from './inputError.js';

/** What the user calls an option, which is given as the library spells it: `timeLimit`. */
export type NameOption = (option: string) => string;

/** A sentence that is put into words once it is known who says it. */
export type Wording = (named: NameOption) => string;

export const flagOf: NameOption = (option) =>
  `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;

/** Bad input whose message names an option. That has the flag, and the page words it again. */
export class CurableError extends InputError {
  constructor(
    readonly wording: Wording,
    row?: number,
  ) {
    super(wording(flagOf), row, 'row');
  }
}
