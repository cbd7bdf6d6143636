const LOOKAHEAD = 256;

/** The substances with an amount in (above, upTo], in order, found a few at a time. */
export class Queue {
  private readonly found = new Int32Array(LOOKAHEAD);
  private count = 0;
  private taken = 0;
  private searched = 0;

  constructor(
    private readonly amounts: Float64Array,
    private readonly above: number,
    private readonly upTo: number,
  ) {}

  /** The next such substance before `end`, or `end` if there is none. `end` may only grow. */
  next(end: number): number {
    while (this.taken === this.count) {
      if (this.searched === end) return end;
      this.search(Math.min(end, this.searched + LOOKAHEAD));
    }
    return this.found[this.taken++];
  }

  /** Hot. Notes every substance and keeps some, because a branch here would be a coin toss. */
  private search(end: number): void {
    const { amounts, above, upTo, found } = this;
    let count = 0;
    for (let substance = this.searched; substance < end; substance++) {
      const amount = amounts[substance];
      found[count] = substance;
      count += +(amount > above) & +(amount <= upTo);
    }
    this.searched = end;
    this.count = count;
    this.taken = 0;
  }
}
