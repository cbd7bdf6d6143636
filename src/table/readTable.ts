// A file becomes a grid of cells, the grid gets a reading, and an audit says what is in doubt.
import { requireBytes } from '../text/format.js';
import { quoted } from '../messages/quoted.js';
import { notesAndWarnings, type Told } from '../messages/message.js';
import { asMessages, refusalOf } from './findings/asLine.js';
import { type Finding, ofRank } from './findings/finding.js';
import { type Opened, openTable } from './openTable.js';
import { audit } from './reading/audit/audit.js';
import { summaryOf } from './reading/audit/notes.js';
import { guessReading } from './reading/guess.js';
import type { Reading } from './reading/reading.js';
import { tableAsRead } from './source/tableAsRead.js';
import type { Table, TableOptions } from './table.js';

/** The options that take one of a few values. */
const VALUES = {
  decimal: ['.', ','],
  thousands: ['space', 'none'],
  yesMeans: ['alone', 'mix'],
  blankCount: ['one', 'zero'],
};

/** A file with its reading, which exists whether or not there are doubts about it. */
export interface AuditedTable {
  readonly opened: Opened;
  readonly options: TableOptions;
  readonly reading: Reading;
  readonly findings: readonly Finding[];
}

/**
 * Reads the substances from text, or from the bytes of a text, xlsx or ods file. O(size).
 *
 * @throws InputError with the row, the cause and the cure, where two readings are about as
 * likely, or an amount cannot be read.
 */
export async function readTable(
  input: string | Uint8Array,
  options: TableOptions = {},
): Promise<Table & Told> {
  const bytes = requireBytes('input', input);
  requireKnownValues(options);
  const encoding = typeof input === 'string' ? 'utf-8' : options.encoding;
  const audited = auditTable(await openTable(bytes, { ...options, encoding }), options);
  const table = tableOf(audited);
  const messages = asMessages([summaryOf(audited.reading), ...audited.findings], 'posix');
  return { ...table, ...notesAndWarnings(messages) };
}

function requireKnownValues(options: TableOptions): void {
  for (const [option, values] of Object.entries(VALUES)) {
    const given = options[option as keyof typeof VALUES];
    if (given === undefined || values.includes(given)) continue;
    throw new RangeError(
      `${option} must be ${values.map(quoted).join(' or ')}, got ${quoted(given)}`,
    );
  }
}

export function auditTable(opened: Opened, options: TableOptions): AuditedTable {
  const reading = guessReading(opened.grid, options);
  const ofFile = opened.finding ? [opened.finding] : [];
  // What is found in one sheet means nothing while it may be the wrong one.
  const ofReading = opened.finding?.rank === 'doubt' ? [] : audit(reading, options);
  return { opened, options, reading, findings: [...ofFile, ...ofReading] };
}

/** @throws InputError if there is a doubt. */
export function tableOf(audited: AuditedTable): Table {
  refuseDoubts(audited);
  return tableAsRead(audited.reading, audited.options);
}

export function refuseDoubts({ findings }: AuditedTable): void {
  const [doubt] = ofRank(findings, 'doubt');
  if (doubt) throw refusalOf(doubt);
}
