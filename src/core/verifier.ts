import type { FlatInstance } from './instance.js';

/** A whole number under examination. It is a bigint exactly when it is not a safe integer. */
export type Figure = number | bigint;

/** A broken rule. The message counts from 1, like all text; the two indexes count from 0. */
export interface Fault {
  readonly message: string;
  readonly container?: number;
  readonly substance?: number;
}

/** The rules of a packing, applied one container at a time. O(1) a container, O(n) memory. */
export class Verifier {
  private container = -1;

  /** `left` is for what is still to be placed. It only falls, and never below 0: no overflow. */
  constructor(
    private readonly instance: FlatInstance,
    private readonly containers: number,
    private readonly left: Float64Array = new Float64Array(instance.amounts.length),
  ) {
    left.set(instance.amounts);
  }

  /** Lets `pour` take valid containers from what is left, and returns how many it took. */
  delegate(pour: (most: number, left: Float64Array, capacity: number) => number): number {
    const count = pour(this.containers - this.container - 1, this.left, this.instance.capacity);
    this.container += count;
    return count;
  }

  /** Starts the next container, which claims to have `portions` portions. */
  open(portions: Figure): Fault | undefined {
    this.container++;
    if (this.container === this.containers) {
      return this.fault(`is one too many; there must be ${this.containers}`);
    }
    if (portions < 0 || portions > 2) {
      return this.fault(`has ${portions} portions, but may have only 0, 1 or 2`);
    }
    return undefined;
  }

  /**
   * Hot. Pours the portions of the open container. `figures` has each one's substance and amount.
   */
  pour(portions: number, figures: readonly Figure[]): Fault | undefined {
    const { left } = this;
    // A sum could round to the capacity. A difference is exact until it is below 0, and stays
    // there.
    let room = this.instance.capacity;
    for (let at = 0; at < 2 * portions; at += 2) {
      if (figures[at] < 0 || figures[at] >= left.length) return this.unknownSubstance(figures[at]);
      if (figures[at + 1] < 0) return this.fault(`has a negative amount, ${figures[at + 1]}`);
      room -= Number(figures[at + 1]);
    }
    if (room < 0) return this.overfull(figures[1], portions === 2 ? figures[3] : 0);

    // Within range and within the capacity, so none is a bigint.
    const numbers = figures as readonly number[];
    for (let at = 0; at < 2 * portions; at += 2) {
      if (numbers[at + 1] > left[numbers[at]]) return this.overdrawn(numbers[at], numbers[at + 1]);
      left[numbers[at]] -= numbers[at + 1];
    }
    return undefined;
  }

  /** Checks that every container has come, and that nothing is left. O(n). */
  finish(): Fault | undefined {
    const seen = this.container + 1;
    if (seen < this.containers) {
      return { message: `only ${seen} of the ${this.containers} containers are listed` };
    }
    let substance = 0;
    while (this.left[substance] === 0) substance++;
    if (substance === this.left.length) return undefined;
    const amount = this.instance.amounts[substance];
    const left = this.left[substance];
    const placed = `${amount - left} of its ${amount} is placed`;
    return { message: `substance ${substance + 1} has ${left} left over: ${placed}`, substance };
  }

  private unknownSubstance(substance: Figure): Fault {
    return this.fault(
      `names substance ${BigInt(substance) + 1n}, but they run from 1 to ${this.left.length}`,
    );
  }

  private overfull(first: Figure, second: Figure): Fault {
    return this.fault(
      `holds ${BigInt(first) + BigInt(second)}, over the capacity of ${this.instance.capacity}`,
    );
  }

  private overdrawn(substance: number, amount: number): Fault {
    const remains = `only ${this.left[substance]} of its ${this.instance.amounts[substance]} is left`;
    return {
      ...this.fault(`takes ${amount} of substance ${substance + 1}, but ${remains}`),
      substance,
    };
  }

  private fault(cause: string): Fault {
    return { message: `container ${this.container + 1} ${cause}`, container: this.container };
  }
}
