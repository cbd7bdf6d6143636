import type { Figure } from '../core/verifier.js';
import type { ByteSource } from './byteSource.js';
import { InputError } from '../messages/inputError.js';
import { Scanner, type Shortcuts } from './scanner.js';
import { quoteToken } from '../messages/printable.js';

/**
 * Reads an answer as tokens, the way testlib does: any space, tab, CR or LF separates them, and a
 * number is a 64-bit integer in its shortest form. Anything else throws an InputError.
 */
export class AnswerReader {
  private readonly scanner: Scanner;

  /** `source` gives UTF-8 with no byte-order mark. */
  constructor(
    source: ByteSource,
    private readonly shortcuts?: Shortcuts,
  ) {
    this.scanner = new Scanner(source, shortcuts);
  }

  /** The line of the last token. */
  get line(): number {
    return this.scanner.line;
  }

  /** Reads the first word, and returns whether it is TAK. */
  claimsPacking(): boolean {
    const word = this.scanner.nextText();
    if (word === 'TAK' || word === 'NIE') return word === 'TAK';
    if (word === '') throw this.malformed('the answer is empty; expected TAK or NIE');
    const cure = /^(\xff\xfe|\xfe\xff)|\0/.test(word) ? '; save it as ASCII, not UTF-16' : '';
    throw this.malformed(`expected TAK or NIE, found ${quoteToken(word)}${cure}`);
  }

  /** Hot. The next number, or undefined at the end of the answer. */
  number(): Figure | undefined {
    const value = this.scanner.next();
    return Number.isNaN(value) ? this.unusualNumber() : value;
  }

  /**
   * Hot. Reads a container's portions into `figures`: for each, the substance's index and the
   * amount.
   */
  readPortions(container: number, portions: number, figures: Figure[]): void {
    for (let at = 0; at < 2 * portions; at++) {
      const figure = this.number();
      if (figure === undefined) {
        throw this.malformed(`the answer ends in the middle of container ${container + 1}`);
      }
      // Text counts substances from 1.
      if (at % 2 === 1) figures[at] = figure;
      else figures[at] = typeof figure === 'bigint' ? figure - 1n : figure - 1;
    }
  }

  /** Takes containers from what is `left` for as long as a shortcut can, and returns how many. */
  pourPlainLines(most: number, left: Float64Array, capacity: number): number {
    return this.shortcuts?.pourLines(this.scanner, most, left, capacity) ?? 0;
  }

  /** Checks that nothing follows `what`. */
  endAfter(what: string): void {
    const token = this.scanner.nextText();
    if (token !== '') throw this.malformed(`${quoteToken(token)} follows ${what}`);
  }

  malformed(cause: string): InputError {
    return new InputError(cause, this.line);
  }

  private unusualNumber(): Figure | undefined {
    const { token } = this.scanner;
    if (token === '') return undefined;
    if (!/^-?[1-9]\d*$/.test(token)) {
      throw this.malformed(`expected a whole number in plain digits, found ${quoteToken(token)}`);
    }
    const value = BigInt(token);
    if (value !== BigInt.asIntN(64, value)) {
      throw this.malformed(`${quoteToken(token)} is too large for 64 bits`);
    }
    return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  }
}
