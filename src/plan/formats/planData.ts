import { formatDecimal } from '../../table/quantities/decimal.js';
import { countSplit, type NamedPacking } from '../namedPacking.js';

export interface PlannedContainer {
  /** Its number, from 1. */
  readonly container: number;
  /** One or two, each with the name of its substance. */
  readonly portions: readonly { readonly substance: string; readonly amount: string }[];
  readonly free: string;
}

/** A plan as JSON has it. Amounts are exact decimal strings, with a point and no unit. */
export interface PlanData {
  readonly capacity: string;
  readonly unit: string | null;
  readonly containersUsed: number;
  /** No plan has fewer containers than this. */
  readonly lowerBound: number;
  /** Whether `containersUsed` is proven the fewest. */
  readonly optimal: boolean;
  /** How many substances are in more than one container. */
  readonly substancesSplit: number;
  /** In the table's order. No two have the same name. */
  readonly substances: readonly { readonly name: string; readonly amount: string }[];
  /** The containers that are used. */
  readonly containers: readonly PlannedContainer[];
}

export function dataOf(named: NamedPacking): PlanData {
  return {
    ...figuresOf(named),
    substances: Array.from(named.instance.amounts, (_, substance) => substanceOf(named, substance)),
    containers: Array.from({ length: named.used }, (_, index) => containerOf(named, index)),
  };
}

export function figuresOf(named: NamedPacking): Omit<PlanData, 'substances' | 'containers'> {
  const { instance, places, used, lowerBound } = named;
  return {
    capacity: formatDecimal(instance.capacity, places),
    unit: named.unit || null,
    containersUsed: used,
    lowerBound,
    optimal: used === lowerBound,
    substancesSplit: countSplit(named),
  };
}

export function substanceOf(
  { instance, nameOf, places }: NamedPacking,
  substance: number,
): PlanData['substances'][number] {
  return { name: nameOf(substance), amount: formatDecimal(instance.amounts[substance], places) };
}

/** One container in the user's terms. `write` turns whole units into text. */
export function containerOf(
  { instance, packing, nameOf, places }: NamedPacking,
  index: number,
  write = formatDecimal,
): PlannedContainer {
  const portions = packing.at(index)!;
  const free = portions.reduce((room, { amount }) => room - amount, instance.capacity);
  return {
    container: index + 1,
    portions: portions.map(({ substance, amount }) => ({
      substance: nameOf(substance),
      amount: write(amount, places),
    })),
    free: write(free, places),
  };
}
