import { requireInteger, requireSearchOptions } from '../core/arguments.js';
import type { SearchOptions } from '../core/fewest/search.js';
import { FORMATS, type PlanFormat } from './formats/formats.js';
import { MAX_PLAN_CONTAINERS } from '../table/limits.js';
import { measure } from './measured.js';
import { type NamedPacking, type NoPlan, packNamed } from './namedPacking.js';
import { distinctNames } from './names.js';
import { dataOf, type PlanData } from './formats/planData.js';
import type { Table } from '../table/tableOf.js';

export interface PlanOptions extends SearchOptions {
  /** What a container holds, such as 2.5 or "2.5 L". Without it, the least that fits `containers`. */
  readonly capacity?: string | number;
  /** How many containers there are, up to 1,000,000. Without it, the fewest that are found. */
  readonly containers?: number;
}

export interface Plan extends PlanData {
  /** The plan as the command prints it. */
  format(format: PlanFormat): string;
}

export type PlanResult = { readonly status: 'packed'; readonly plan: Plan } | NoPlan;

/**
 * Packs a table's substances in exact decimals. O(n log n + containers), and a bounded search.
 *
 * @throws InputError for a capacity or amounts that cannot be used, and TypeError or RangeError for
 * an argument of the wrong kind.
 */
export function makePlan(table: Table, options: PlanOptions): PlanResult {
  const named = packTable(table, options);
  if (named.status !== 'packed') return { status: named.status, message: named.message };
  const format = (name: PlanFormat): string => {
    if (Object.hasOwn(FORMATS, name)) return FORMATS[name](named);
    throw new RangeError(`format must be one of ${Object.keys(FORMATS).join(', ')}`);
  };
  // Hidden, so that the plan stays plain data.
  const plan = Object.defineProperty(dataOf(named), 'format', { value: format }) as Plan;
  return { status: 'packed', plan };
}

/** The same plan in compact form. */
export function packTable(table: Table, options: PlanOptions = {}): NamedPacking | NoPlan {
  const { capacity, containers } = options;
  if (containers !== undefined) requireInteger('containers', containers, 0, MAX_PLAN_CONTAINERS);
  const measured = measure(table, capacity);
  const names = distinctNames(table.substances);
  return packNamed(
    measured,
    (substance) => names[substance],
    containers,
    requireSearchOptions(options),
  );
}
