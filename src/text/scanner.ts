import { MAX_AMOUNT } from '../core/instance.js';
import { BLOCK_BYTES, type ByteSource } from './byteSource.js';

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const ZERO = 48;
const END = -1;

/** A longer token is cut short, so that an endless one cannot hold up a reader. */
export const MAX_TOKEN_BYTES = 64;

/** A place in a block, just past a token, and the line of that token. */
export interface Cursor {
  at: number;
  line: number;
}

/**
 * Faster ways through plain text, which the kernel offers. Each moves the cursor past as many items
 * as it is sure of, which may be none, and returns how many.
 */
export interface Shortcuts {
  /** Where the scanner must keep its bytes. */
  readonly block: Uint8Array;
  /** Where the amounts must go. `block` is another array afterwards, with the same bytes. */
  newAmounts(count: number): Float64Array;
  /** Reads amounts from 1 to `max` into `amounts`, from index `from` on. */
  readAmounts(cursor: Cursor, amounts: Float64Array, from: number, max: number): number;
  /** Takes up to `most` containers that break no rule, one a line, from what is `left`. */
  pourLines(cursor: Cursor, most: number, left: Float64Array, capacity: number): number;
}

function isSpace(byte: number): boolean {
  return byte === SPACE || byte === LF || byte === CR || byte === TAB;
}

function endsLine(byte: number, next: number): boolean {
  return byte === LF || (byte === CR && next !== LF);
}

/**
 * Splits bytes into tokens at white space, and knows the line of each.
 * A plain number is a safe integer with no sign and no leading zero.
 */
export class Scanner implements Cursor {
  /** The text of the last token that was no plain number, a character a byte. Empty at the end. */
  token = '';
  at = 0;
  /** The line of the last token. */
  line = 1;

  /**
   * Holds the block, which the kernel replaces when its memory grows. A NUL follows the last byte,
   * and stops any loop that runs through the block.
   */
  private readonly buffer: { readonly block: Uint8Array };
  private end = 0;
  private hasEnded = false;

  /** `extraSpaces` are byte sequences that separate tokens, besides space, tab, CR and LF. */
  constructor(
    private readonly source: ByteSource,
    shortcuts?: Shortcuts,
    private readonly extraSpaces: readonly (readonly number[])[] = [],
  ) {
    this.buffer = shortcuts ?? { block: new Uint8Array(BLOCK_BYTES + 1) };
    this.buffer.block[0] = 0;
  }

  /**
   * Hot. The next token if it is a plain number. If not, NaN, and `token` has its text.
   *
   * While the true value is a safe integer every step is exact. Once it is not, rounding cannot
   * bring it back below 2^53, so the comparison with MAX_AMOUNT is exact too.
   */
  next(): number {
    const { block } = this.buffer;
    let { at, line } = this;
    for (; isSpace(block[at]); at++) if (endsLine(block[at], block[at + 1])) line++;
    const start = at;
    let value = 0;
    for (let digit = block[at] - ZERO; digit >= 0 && digit <= 9; digit = block[at] - ZERO) {
      value = 10 * value + digit;
      at++;
    }

    const hasLeadingZero = block[start] === ZERO && at > start + 1;
    if (!isSpace(block[at]) || hasLeadingZero || value > MAX_AMOUNT) return this.nextSlowly();
    this.at = at;
    this.line = line;
    return value;
  }

  /** The next token as text, whatever it is. Empty at the end. */
  nextText(): string {
    return this.textOf(this.next());
  }

  /** The text of the token for which `next` has just returned `value`. */
  textOf(value: number): string {
    return Number.isNaN(value) ? this.token : String(value);
  }

  /** For any other token, and for one that touches the end of the block. */
  private nextSlowly(): number {
    let { line } = this;
    for (let width = this.spaceWidth(); width > 0; width = this.spaceWidth()) {
      if (endsLine(this.peek(0), this.peek(0) === CR ? this.peek(1) : END)) line++;
      this.at += width;
    }
    this.token = '';
    while (this.token.length < MAX_TOKEN_BYTES && this.peek(0) !== END && this.spaceWidth() === 0) {
      this.token += String.fromCharCode(this.buffer.block[this.at++]);
    }
    if (this.token !== '') this.line = line;
    const value = /^(0|[1-9]\d*)$/.test(this.token) ? Number(this.token) : NaN;
    return value <= MAX_AMOUNT ? value : NaN;
  }

  /** The length in bytes of the space at the cursor, or 0 if there is none. */
  private spaceWidth(): number {
    const byte = this.peek(0);
    if (isSpace(byte)) return 1;
    if (byte >= ZERO && byte < 0x80) return 0;
    const isHere = (space: readonly number[]): boolean =>
      space.every((expected, ahead) => this.peek(ahead) === expected);
    return this.extraSpaces.find(isHere)?.length ?? 0;
  }

  /** The byte `ahead` bytes past the cursor, read from the source if need be. */
  private peek(ahead: number): number {
    const { block } = this.buffer;
    while (this.at + ahead >= this.end) {
      if (this.hasEnded) return END;
      block.copyWithin(0, this.at, this.end);
      this.end -= this.at;
      this.at = 0;
      const count = this.source(block.subarray(this.end, BLOCK_BYTES));
      this.hasEnded = count === 0;
      this.end += count;
      block[this.end] = 0;
    }
    return block[this.at + ahead];
  }
}
