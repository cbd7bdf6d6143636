// The rows that the user has ticked or unticked, as the option `rows` that the reader takes.
import { showAmount } from '../../quantity/decimal.js';
import { textOfRow } from '../../table/cells/grid.js';
import type { Finding } from '../../table/findings/finding.js';
import { withoutMisfits } from '../../table/flags.js';
import { auditUndecidedRows } from '../../table/reading/audit/audit.js';
import type { Entry, Reading } from '../../table/reading/reading.js';
import { type AuditedTable, auditTable } from '../../table/readTable.js';
import { formatRanges, rangesOf } from '../../table/rowList.js';
import type { TickedRow } from '../calls.js';
import type { FoundTicks } from '../work/ticks.js';

/** A row with no tick is whatever `guessed` takes it for, and may still be in doubt. */
export async function auditWithTicks(
  guessed: AuditedTable,
  { byNumber }: FoundTicks,
): Promise<AuditedTable> {
  const { opened, reading, options } = guessed;
  if (byNumber.size === 0 || opened.finding?.rank === 'doubt') return guessed;

  const numbersOf = (entries: readonly Entry[]): Set<number> =>
    new Set(entries.map(({ row }) => row.number));
  const substances = numbersOf(reading.substances);
  const inOtherUnits = numbersOf(reading.inOtherUnits);
  // The rows in other units are picked too, so that the note still counts them.
  const ticked = opened.grid.rows.filter(
    ({ number }) =>
      byNumber.get(number)?.isTicked ?? (substances.has(number) || inOtherUnits.has(number)),
  );
  if (ticked.every(({ number }) => inOtherUnits.has(number))) return withNoRows(guessed);
  const rows = formatRanges(rangesOf(ticked));
  const picked = await withoutMisfits({ ...options, rows }, (fitting) =>
    auditTable(opened, fitting),
  );
  const undecided = auditUndecidedRows(reading, options, new Set(byNumber.keys()));
  return { ...picked, findings: [...undecided, ...picked.findings] };
}

/** On the way to other rows, the user may well untick them all. */
function withNoRows({ reading, ...rest }: AuditedTable): AuditedTable {
  const sections = reading.sections.map((section) => ({ ...section, substances: [] }));
  const findings: Finding[] = [{ kind: 'noRowTicked', rank: 'doubt', cells: [], cures: [] }];
  return { ...rest, reading: { ...reading, sections, substances: [] }, findings };
}

/** A row that `guessed` takes for no substance has no amount, and is called by all its text. */
export function rowsToList(guessed: Reading, { byNumber }: FoundTicks): TickedRow[] {
  if (byNumber.size === 0) return [];
  const entries = new Map(guessed.substances.map((entry) => [entry.row.number, entry]));
  return guessed.grid.rows.flatMap((row) => {
    const { number } = row;
    const isTicked = byNumber.get(number)?.isTicked;
    if (isTicked === undefined) return [];
    const { name, written, unit = '' } = entries.get(number) ?? {};
    if (!written) return { number, isTicked, name: textOfRow(row), amount: '' };
    const amount = showAmount(written.digits, { places: written.places, unit });
    return { number, isTicked, name: name ?? '', amount };
  });
}
