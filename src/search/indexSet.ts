import { highestBit, lowestBit } from './bits.js';

/** From `next` and `previous` when there is no such member. */
export const NONE = -1;

/**
 * A set of the whole numbers below a size, as bits. A smaller set of the same kind marks the words
 * that are not 0, so every operation takes O(log n) steps, to the base 32.
 */
export class IndexSet {
  private readonly words: Int32Array;
  private readonly usedWords: IndexSet | undefined;

  constructor(size: number) {
    this.words = new Int32Array((size >> 5) + 1);
    this.usedWords = this.words.length > 1 ? new IndexSet(this.words.length) : undefined;
  }

  add(index: number): void {
    if (this.words[index >> 5] === 0) this.usedWords?.add(index >> 5);
    this.words[index >> 5] |= 1 << index;
  }

  delete(index: number): void {
    this.words[index >> 5] &= ~(1 << index);
    if (this.words[index >> 5] === 0) this.usedWords?.delete(index >> 5);
  }

  /** The least member that is `from` or more. `from` may be as large as the size. */
  next(from: number): number {
    // The members of its word from it on. A shift counts modulo 32.
    const near = this.words[from >> 5] & (-1 << from);
    if (near !== 0) return (from & ~31) + lowestBit(near);
    const word = this.usedWords?.next((from >> 5) + 1) ?? NONE;
    return word === NONE ? NONE : 32 * word + lowestBit(this.words[word]);
  }

  /** The greatest member that is `from` or less. `from` may be −1. */
  previous(from: number): number {
    if (from < 0) return NONE;
    // Its word, shifted so that its own bit is the highest.
    const near = this.words[from >> 5] << (31 - (from & 31));
    if (near !== 0) return from - Math.clz32(near);
    const word = this.usedWords?.previous((from >> 5) - 1) ?? NONE;
    return word === NONE ? NONE : 32 * word + highestBit(this.words[word]);
  }
}
