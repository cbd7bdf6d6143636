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
const BATCH_NUMBERS = 1024;
const POWERS_OF_TEN = new Float64Array([1, 10, 100, 1000]);

// The engine throws its compiled code away when a comparison runs that never ran before. So rare
// bytes are told apart by a table and by arithmetic, which run for every byte.
const IS_SPACE = new Uint8Array(256);
for (const byte of [SPACE, TAB, CR, LF]) IS_SPACE[byte] = 1;

/** 1 if `byte` is an LF, or a CR with no LF after it. */
function endsLine(byte: number, next: number): number {
  return +(byte === LF) | (+(byte === CR) & +(next !== LF));
}

/** The number in four bytes that each hold a digit from 0 to 9, the first in the top byte. */
function fourDigits(word: number): number {
  const pairs = ((word >>> 8) & 0x00ff00ff) * 10 + (word & 0x00ff00ff);
  return (pairs >>> 16) * 100 + (pairs & 0xffff);
}

/**
 * Splits bytes into tokens at white space, and knows the line of each.
 *
 * A plain number is a safe integer with no sign and no leading zero. Those are read in batches by
 * one hot loop. Anything else, and whatever touches the end of a block, is read a byte at a time.
 */
export class Scanner {
  /** The text of the last token that was no plain number, a character a byte. Empty at the end. */
  token = '';

  // The NUL after the last byte stops the hot loop, which may look three bytes further.
  private readonly bytes = new Uint8Array(BLOCK_BYTES + 4);
  private readonly view = new DataView(this.bytes.buffer);
  private at = 0;
  private end = 0;
  private ended = false;
  private lineAtCursor = 1;

  private readonly values = new Float64Array(BATCH_NUMBERS);
  private readonly lines = new Uint32Array(BATCH_NUMBERS).fill(1);
  private taken = 0;
  private count = 0;

  /** `extraSpaces` are byte sequences that separate tokens, besides space, tab, CR and LF. */
  constructor(
    private readonly source: ByteSource,
    private readonly extraSpaces: readonly (readonly number[])[] = [],
  ) {}

  /** The line of the token that `next` returned last. At the end, that of the last token. */
  get line(): number {
    return this.lines[this.taken - 1];
  }

  /** The next token if it is a plain number. If not, NaN, and `token` has its text. */
  next(): number {
    if (this.taken === this.count) this.scanBatch();
    return this.values[this.taken++];
  }

  /** The next token as text, whatever it is. Empty at the end. */
  nextText(): string {
    const value = this.next();
    return Number.isNaN(value) ? this.token : String(value);
  }

  /** Copies plain numbers into `target` from index `from` on, and returns where they ran out. */
  readInto(target: Float64Array, from: number): number {
    while (from < target.length) {
      if (this.taken === this.count) this.scanBatch();
      if (Number.isNaN(this.values[this.taken])) break;
      const end = Math.min(this.count, this.taken + target.length - from);
      target.set(this.values.subarray(this.taken, end), from);
      from += end - this.taken;
      this.taken = end;
    }
    return from;
  }

  /** Makes a batch of plain numbers, or a batch of just one token of any kind. */
  private scanBatch(): void {
    const lastLine = this.lines[Math.max(this.count - 1, 0)];
    this.taken = 0;
    this.count = this.scanPlainNumbers();
    if (this.count > 0) return;

    this.token = this.scanToken();
    const value = /^(0|[1-9]\d*)$/.test(this.token) ? Number(this.token) : NaN;
    this.values[0] = value <= MAX_AMOUNT ? value : NaN;
    this.lines[0] = this.token === '' ? lastLine : this.lineAtCursor;
    this.count = 1;
  }

  /**
   * Hot. Reads plain numbers, four digits a step, and returns how many.
   *
   * While the true value is a safe integer every step is exact. Once it is not, rounding cannot
   * bring it back below 2^53, so the comparison with MAX_AMOUNT is exact too.
   */
  private scanPlainNumbers(): number {
    const { bytes, view, values, lines, end } = this;
    let { at, lineAtCursor: line } = this;
    let count = 0;

    // The last byte is left alone: if it is a CR, the next block decides whether it ends a line.
    while (count < BATCH_NUMBERS && at < end - 1) {
      const first = bytes[at];
      if (IS_SPACE[first] === 1) {
        line += endsLine(first, bytes[++at]);
        continue;
      }

      let after = at;
      let value = 0;
      let word: number;
      let nonDigits: number;
      for (;;) {
        word = view.getInt32(after) ^ 0x30303030;
        // A byte is 0 to 9 exactly when neither it nor it plus 6 reaches the high four bits.
        nonDigits = (word | (word + 0x06060606)) & 0xf0f0f0f0;
        if (nonDigits !== 0) break;
        value = value * 10_000 + fourDigits(word);
        after += 4;
      }
      const digits = Math.clz32(nonDigits) >> 3;
      // Two shifts, because one shift by 32 would shift by 0.
      value = value * POWERS_OF_TEN[digits] + fourDigits((word >>> 8) >>> (24 - 8 * digits));
      after += digits;

      if (IS_SPACE[bytes[after]] === 0 || value > MAX_AMOUNT) break;
      if (after > at + 1 && first === ZERO) break;
      values[count] = value;
      lines[count++] = line;
      at = after;
    }

    this.at = at;
    this.lineAtCursor = line;
    return count;
  }

  private scanToken(): string {
    for (let width; (width = this.spaceWidth()) > 0; this.at += width) {
      this.lineAtCursor += endsLine(this.peek(0), this.peek(1));
    }
    let token = '';
    while (token.length < MAX_TOKEN_BYTES && this.peek(0) !== END && this.spaceWidth() === 0) {
      token += String.fromCharCode(this.bytes[this.at++]);
    }
    return token;
  }

  /** The length in bytes of the space at the cursor, or 0 if there is none. */
  private spaceWidth(): number {
    const byte = this.peek(0);
    if (IS_SPACE[byte] === 1) return 1;
    if (byte >= ZERO && byte < 0x80) return 0;
    const isHere = (space: readonly number[]): boolean =>
      space.every((expected, ahead) => this.peek(ahead) === expected);
    return this.extraSpaces.find(isHere)?.length ?? 0;
  }

  /** The byte `ahead` bytes past the cursor, read from the source if need be. */
  private peek(ahead: number): number {
    while (this.at + ahead >= this.end) {
      if (this.ended) return END;
      this.bytes.copyWithin(0, this.at, this.end);
      this.end -= this.at;
      this.at = 0;
      const count = this.source(this.bytes.subarray(this.end, BLOCK_BYTES));
      this.ended = count === 0;
      this.end += count;
      this.bytes[this.end] = 0;
    }
    return this.bytes[this.at + ahead];
  }
}
