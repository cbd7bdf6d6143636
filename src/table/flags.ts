// A table's options as the command's flags.
import { InputError } from '../messages/inputError.js';
import { flagOf } from '../messages/wording.js';
import type { TableOptions } from './table.js';

export const MARK_NAMES = { '.': 'point', ',': 'comma' } as const;

/** The words of a command line that gives these options. */
export function flagsOf(options: TableOptions): string[] {
  const spelt = { ...options, decimal: options.decimal && MARK_NAMES[options.decimal] };
  return Object.entries(spelt).flatMap(([option, given]) =>
    [given ?? []].flat().flatMap((value) => [flagOf(option), String(value)]),
  );
}

/** An option that does not fit the file, such as a column that is not there. */
export class OptionError extends InputError {
  constructor(
    readonly option: keyof TableOptions,
    cause: string,
  ) {
    super(`${flagOf(option)} ${cause}`);
  }
}

/** Does `work` without any option that does not fit the file. Those go into `misfits`. */
export async function withoutMisfits<Result>(
  options: TableOptions,
  work: (options: TableOptions) => Result | Promise<Result>,
  misfits: OptionError[] = [],
): Promise<Result> {
  try {
    return await work(options);
  } catch (error) {
    if (!(error instanceof OptionError)) throw error;
    misfits.push(error);
    return withoutMisfits({ ...options, [error.option]: undefined }, work, misfits);
  }
}
