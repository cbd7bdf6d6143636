/** Text or a table that cannot be read. The message is one line: the place, the cause, the cure. */
export class InputError extends Error {
  override readonly name = 'InputError';
  /** The line or row at fault, counted from 1, when there is one. */
  readonly line: number | undefined;

  constructor(cause: string, line?: number, place: 'line' | 'row' = 'line') {
    super(line === undefined ? cause : `${place} ${line}: ${cause}`);
    this.line = line;
  }
}
