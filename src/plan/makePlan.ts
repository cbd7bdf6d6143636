import { type Message, notesAndWarnings, type Told, warningsIn } from '../messages/message.js';
import { flagOf } from '../messages/wording.js';
import type { Table } from '../table/table.js';
import { FORMATS, type PlanFormat } from './formats/formats.js';
import { dataOf, type PlanData } from './formats/planData.js';
import { cautionOn } from './namedPacking.js';
import type { NoPlan } from './noPlan.js';
import { packTable, type PlanOptions } from './packTable.js';

export interface Plan extends PlanData {
  /** The plan as the command prints it. */
  format(format: PlanFormat): string;
}

/**
 * `notes` follow those of the table: what was assumed or rounded. Show them to the user, and
 * let those stand out that are in `warnings` too.
 */
export type PlanResult =
  | {
      readonly status: 'packed';
      readonly plan: Plan;
      readonly notes?: readonly string[];
      readonly warnings?: readonly string[];
    }
  | NoPlan;

/** The longest string that V8 can make is a little longer. */
const MAX_TEXT_LENGTH = 500_000_000;

/**
 * Packs a table's substances in exact decimals. O(n log n + containers), and a bounded search.
 *
 * @throws InputError for a capacity or amounts that cannot be used, and TypeError or RangeError for
 * an argument of the wrong kind.
 */
export function makePlan(
  table: Table,
  options: PlanOptions,
): (Exclude<PlanResult, NoPlan> & Told) | NoPlan {
  const messages: Message[] = [];
  const named = packTable(table, options, messages);
  if (named.status !== 'packed') return { status: named.status, message: named.wording(flagOf) };
  const warnings = [...(table.warnings ?? []), ...warningsIn(messages)];
  const format = (name: PlanFormat): string => {
    if (Object.hasOwn(FORMATS, name)) return joinWithinLimit(FORMATS[name](named, warnings));
    throw new RangeError(`format must be one of ${Object.keys(FORMATS).join(', ')}`);
  };
  // Hidden, so that the plan stays plain data.
  const plan = Object.defineProperty(dataOf(named, warnings), 'format', { value: format }) as Plan;
  return { status: 'packed', plan, ...notesAndWarnings([...messages, ...cautionOn(named)]) };
}

function joinWithinLimit(pieces: Iterable<string>): string {
  let text = '';
  for (const piece of pieces) {
    if (text.length + piece.length > MAX_TEXT_LENGTH) {
      throw new RangeError(
        `the plan's text is over the limit of ${MAX_TEXT_LENGTH} characters; the command has no such limit`,
      );
    }
    text += piece;
  }
  return text;
}
