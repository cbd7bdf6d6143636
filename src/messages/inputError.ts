/** `import` and `require` each load a copy of the class, and this mark is the same in both. */
const BRAND = Symbol.for('twofill.InputError');

/** Text or a table that cannot be read. The message is one line: the place, the cause, the cure. */
export class InputError extends Error {
  override readonly name = 'InputError';
  /** The line or row at fault, counted from 1, when there is one. */
  readonly line: number | undefined;

  constructor(cause: string, line?: number, place: 'line' | 'row' = 'line') {
    super(line === undefined ? cause : `${place} ${line}: ${cause}`);
    this.line = line;
    Object.defineProperty(this, BRAND, { value: true });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    // A subclass inherits this method, but is not to take in our errors.
    return this === InputError ? BRAND in Object(value) : super[Symbol.hasInstance](value);
  }
}
