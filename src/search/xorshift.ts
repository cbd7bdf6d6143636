/**
 * Numbers that look random and are the same everywhere. Core imports no package, and needs no
 * better.
 */
export class Xorshift {
  // A typed array, because the engine would box a 32-bit number in a field.
  private readonly state = Int32Array.of(0x2545f491);

  /** From 0 up to 1. */
  fraction(): number {
    let state = this.state[0];
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    this.state[0] = state;
    return (state >>> 0) / 2 ** 32;
  }

  /** A whole number from `from` up to but not including `to`. */
  between(from: number, to: number): number {
    return from + Math.floor(this.fraction() * (to - from));
  }
}
