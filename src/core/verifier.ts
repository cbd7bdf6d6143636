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
  /** What is still to be placed of each substance. It only falls, and never below 0: no overflow. */
  private readonly left: Float64Array;
  private container = -1;

  constructor(
    private readonly instance: FlatInstance,
    private readonly containers: number,
  ) {
    this.left = instance.amounts.slice();
  }

  /** Starts the next container, which claims to have `portions` portions. */
  open(portions: Figure): Fault | undefined {
    if (++this.container === this.containers) {
      return this.fault(`is one too many; there must be ${this.containers}`);
    }
    if (portions < 0 || portions > 2) {
      return this.fault(`has ${portions} portions, but may have only 0, 1 or 2`);
    }
    return undefined;
  }

  /** Checks that a portion names a substance and is not negative. */
  checkPortion(substance: Figure, amount: Figure): Fault | undefined {
    const count = this.left.length;
    if (substance < 0 || substance >= count) {
      return this.fault(
        `names substance ${BigInt(substance) + 1n}, but they run from 1 to ${count}`,
      );
    }
    return amount < 0 ? this.fault(`has a negative amount, ${amount}`) : undefined;
  }

  /** Hot. Pours the container's portions, both checked. A missing one has the amount 0. */
  pour(
    first: Figure,
    firstAmount: Figure,
    second: Figure,
    secondAmount: Figure,
  ): Fault | undefined {
    const { capacity } = this.instance;
    // A difference, because the sum of the two could round.
    if (firstAmount > capacity || secondAmount > capacity - Number(firstAmount)) {
      const held = BigInt(firstAmount) + BigInt(secondAmount);
      return this.fault(`holds ${held}, over the capacity of ${capacity}`);
    }
    return (
      this.take(first as number, firstAmount as number) ??
      this.take(second as number, secondAmount as number)
    );
  }

  /** Checks that every container has come, and that nothing is left. O(n). */
  finish(): Fault | undefined {
    const seen = this.container + 1;
    if (seen < this.containers) {
      return { message: `only ${seen} of the ${this.containers} containers are listed` };
    }
    const substance = this.left.findIndex((left) => left > 0);
    if (substance < 0) return undefined;
    const [amount, left] = [this.instance.amounts[substance], this.left[substance]];
    const placed = `${amount - left} of its ${amount} is placed`;
    return { message: `substance ${substance + 1} has ${left} left over: ${placed}`, substance };
  }

  private take(substance: number, amount: number): Fault | undefined {
    if (amount === 0) return undefined;
    const left = this.left[substance];
    if (amount <= left) {
      this.left[substance] = left - amount;
      return undefined;
    }
    const remains = `only ${left} of its ${this.instance.amounts[substance]} is left`;
    return {
      ...this.fault(`takes ${amount} of substance ${substance + 1}, but ${remains}`),
      substance,
    };
  }

  private fault(cause: string): Fault {
    return { message: `container ${this.container + 1} ${cause}`, container: this.container };
  }
}
