import type { FlatInstance } from '../core/instance.js';
import type { Figure } from '../core/verifier.js';

/** A portion as someone claims it: the substance is a real one, but the amount may be anything. */
export interface DrawnPortion {
  readonly substance: number;
  readonly amount: Figure;
}

/** What a picture shows. The packing may be wrong, and the picture then marks where. */
export interface Drawing {
  readonly instance: FlatInstance;
  /** Read once. If it ends before `containerCount`, the rest are drawn empty. */
  readonly containers: Iterable<readonly DrawnPortion[]>;
  readonly containerCount: number;
  readonly title: string;
  readonly caption: string;
  /** What must be known before pouring. */
  readonly caution?: string;
  /** What may be wrong with the plan, such as a line of the list that was left out. */
  readonly warnings?: readonly string[];
  /** Whether the caption tells of a fault. */
  readonly isWrong?: boolean;
  /** Whether nothing was meant to be poured, so that nothing counts as left over. */
  readonly isUnpacked?: boolean;
  /** A substance's name, or '' if it has only its number. */
  readonly nameOf: (substance: number) => string;
  /** What stands beside a substance's name, or ''. */
  readonly shownOf?: (substance: number) => string;
  /** A substance's class, or '' if it has none. Absent unless classes are kept apart. */
  readonly classOf?: (substance: number) => string;
  readonly show: (amount: Figure) => string;
}

export interface View {
  /** Draw only this many containers as filled, and what is then left of each substance. */
  readonly step?: number;
  /** Put the containers under the substances, to suit a phone. */
  readonly isNarrow?: boolean;
}

/** One side of a picture, drawn from its own top left corner. */
export interface Panel {
  readonly heading: string;
  readonly markup: string;
  readonly width: number;
  readonly height: number;
  /** Where the capacity line crosses it. */
  readonly capacityAt: number;
}

/** The contents of each container in turn, as far as `step` has filled them. */
export function* contentsOf(
  { containers, containerCount }: Drawing,
  step = Infinity,
): Generator<readonly DrawnPortion[], void> {
  const iterator = containers[Symbol.iterator]();
  for (let index = 0; index < containerCount; index++) {
    const next = index < step ? iterator.next() : undefined;
    yield next?.done === false ? next.value : [];
  }
}
