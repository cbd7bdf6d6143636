// A file becomes a grid of cells, the grid gets a reading, and an audit looks for doubts about it.
import { formatFixed } from '../quantity/decimal.js';
import { requireBytes } from '../text/format.js';
import { quoted } from '../messages/quoted.js';
import type { Cell } from './cells/cell.js';
import { cellAt } from './cells/grid.js';
import { type Opened, openTable } from './openTable.js';
import { audit } from './reading/audit/audit.js';
import { type Doubt, refusalOf } from './reading/audit/doubt.js';
import { guessReading } from './reading/guess.js';
import {
  hasMixedUnits,
  keyNotesOn,
  noteOnClassColumn,
  otherNotesOn,
  summaryOfReading,
} from './reading/notes.js';
import type { Reading } from './reading/reading.js';
import type { Substance, Table, TableOptions } from './table.js';

/** A file with its reading, which exists whether or not there are doubts about it. */
export interface AuditedTable {
  readonly opened: Opened;
  readonly options: TableOptions;
  readonly reading: Reading;
  readonly doubts: readonly Doubt[];
}

/**
 * Reads the substances from text, or from the bytes of a text, xlsx or ods file. O(size).
 *
 * @throws InputError with the row, the cause and the cure, for anything that it would have to
 * guess.
 */
export async function readTable(
  input: string | Uint8Array,
  options: TableOptions = {},
): Promise<Table> {
  const bytes = requireBytes('input', input);
  if (options.decimal !== undefined && options.decimal !== '.' && options.decimal !== ',') {
    throw new RangeError(`decimal must be "." or ",", got ${quoted(options.decimal)}`);
  }
  if (![undefined, 'space', 'none'].includes(options.thousands)) {
    throw new RangeError(`thousands must be "space" or "none", got ${quoted(options.thousands!)}`);
  }
  const encoding = typeof input === 'string' ? 'utf-8' : options.encoding;
  return tableOf(auditTable(await openTable(bytes, { ...options, encoding }), options));
}

export function auditTable(opened: Opened, options: TableOptions): AuditedTable {
  const reading = guessReading(opened.grid, options);
  // Doubts about one sheet mean nothing while it may be the wrong one.
  return {
    opened,
    options,
    reading,
    doubts: opened.doubt ? [opened.doubt] : audit(reading, options),
  };
}

/** @throws InputError if there is a doubt. */
export function tableOf({ opened, options, reading, doubts }: AuditedTable): Table {
  if (doubts.length > 0) throw refusalOf(doubts[0]);
  const substances: Substance[] = [];
  for (const { substances: entries, roles } of reading.sections) {
    for (const { row, name, value } of entries) {
      const substance = {
        name,
        amount: formatFixed(value!.digits, value!.places),
        row: row.number,
      };
      substances.push(
        roles.class ? { ...substance, class: classIn(cellAt(row, roles.class.index)) } : substance,
      );
    }
  }
  return {
    substances,
    unit: reading.unit || undefined,
    ...(hasMixedUnits(reading) && { mixedUnits: true }),
    ...(options.keepApart !== undefined && { keepApart: true }),
    decimal: reading.mark,
    notes: [
      summaryOfReading(reading),
      ...opened.notes,
      ...keyNotesOn(reading, options),
      ...noteOnClassColumn(reading),
      ...otherNotesOn(reading, options),
    ],
  };
}

/** A formula that looks up a blank cell gives 0. */
function classIn({ text, original, stored }: Cell): string {
  return stored?.formula && Number(text) === 0 ? '' : (original ?? text);
}
