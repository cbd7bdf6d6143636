import { formatDecimal } from '../../quantity/decimal.js';
import { freeRoomOf, type NamedPacking } from '../namedPacking.js';
import { shownRecord } from '../rows/shownCells.js';

export interface PlannedContainer {
  /** Its number, from 1. */
  readonly container: number;
  /** One or two, each with the name of its substance. */
  readonly portions: readonly { readonly substance: string; readonly amount: string }[];
  readonly free: string;
  /** The class of what it holds, if classes are kept apart. */
  readonly class?: string;
}

/** A plan as JSON has it. Amounts are exact decimal strings, with a point and no unit. */
export interface PlanData {
  readonly capacity: string;
  /** Only if no capacity was given: no plan with these containers has a smaller capacity than this. */
  readonly capacityLowerBound?: string;
  /** Only if no capacity was given: whether `capacity` is proven the least. */
  readonly capacityOptimal?: boolean;
  readonly unit: string | null;
  readonly containersUsed: number;
  /** No plan has fewer containers than this. */
  readonly lowerBound: number;
  /** Whether `containersUsed` is proven the fewest. */
  readonly optimal: boolean;
  /** How many substances are in more than one container. */
  readonly substancesSplit: number;
  /** How many portions there are to pour. */
  readonly portions: number;
  /** Whether that is proven the fewest for these containers. */
  readonly portionsOptimal: boolean;
  /** In the table's order. No two have the same name. */
  readonly substances: readonly {
    readonly name: string;
    readonly amount: string;
    /** Its row in the file or, in a table that has no rows, its place from 1. */
    readonly row?: number;
    /** With `combine`, all the rows that it stands for. `row` is the first. */
    readonly rows?: readonly number[];
    /** The cells that stand beside its name, by their headings. */
    readonly shown?: Readonly<Record<string, string>>;
    readonly class?: string;
    /** True for one that was to share with nothing, and absent for the others. */
    readonly keptAlone?: boolean;
  }[];
  /** The containers that are used. */
  readonly containers: readonly PlannedContainer[];
  /** Those of the table, and then those of the plan. */
  readonly warnings?: readonly string[];
}

export function dataOf(named: NamedPacking, warnings: readonly string[]): PlanData {
  return {
    ...figuresOf(named),
    substances: Array.from(named.instance.amounts, (_, substance) => substanceOf(named, substance)),
    containers: Array.from({ length: named.used }, (_, index) => containerOf(named, index)),
    warnings,
  };
}

export function figuresOf(
  named: NamedPacking,
): Omit<PlanData, 'substances' | 'containers' | 'warnings'> {
  const { instance, places, used, lowerBound, capacityLowerBound } = named;
  return {
    capacity: formatDecimal(instance.capacity, places),
    ...(capacityLowerBound !== undefined && {
      capacityLowerBound: formatDecimal(capacityLowerBound, places),
      capacityOptimal: capacityLowerBound === instance.capacity,
    }),
    unit: named.unit || null,
    containersUsed: used,
    lowerBound,
    optimal: used === lowerBound,
    substancesSplit: named.split,
    portions: named.portions,
    portionsOptimal: named.portions === named.leastPortions,
  };
}

export function substanceOf(
  { instance, nameOf, origins, classNames, keptAlone, places }: NamedPacking,
  substance: number,
): PlanData['substances'][number] {
  const rows = origins!.rowNumbersOf(substance);
  return {
    name: nameOf(substance),
    amount: formatDecimal(instance.amounts[substance], places),
    row: rows[0],
    ...(origins!.gathered.combine && { rows }),
    shown: shownRecord(origins!.tableRows(origins!.rowsOf(substance))),
    ...(classNames && { class: classNames[substance] }),
    ...(keptAlone?.has(substance) && { keptAlone: true }),
  };
}

/** One container in the user's terms. */
export function containerOf(named: NamedPacking, index: number): PlannedContainer {
  const { packing, nameOf, classNames, places } = named;
  const portions = packing.at(index)!;
  return {
    container: index + 1,
    portions: portions.map(({ substance, amount }) => ({
      substance: nameOf(substance),
      amount: formatDecimal(amount, places),
    })),
    free: formatDecimal(freeRoomOf(named, index), places),
    ...(classNames && { class: classNames[portions[0].substance] }),
  };
}
