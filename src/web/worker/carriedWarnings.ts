// A workbook warns of a row that is hidden or struck out. After "Edit as text" the warning goes on.
import type { Finding } from '../../table/findings/finding.js';
import { gather } from '../../table/reading/audit/gather.js';
import { dropOrKeep, type Observation } from '../../table/reading/audit/observation.js';
import type { Reading } from '../../table/reading/reading.js';
import type { FoundTicks, RowChoice } from '../work/ticks.js';

/** The warnings among `findings` that text would lose, by the numbers of their rows. */
export function warningsToCarry(findings: readonly Finding[]): Map<number, RowChoice> {
  const byNumber = new Map<number, RowChoice>();
  for (const { kind, cells } of findings) {
    if (kind !== 'hiddenCounted' && kind !== 'struckCounted') continue;
    const mark = kind === 'hiddenCounted' ? 'hidden' : 'struck out';
    for (const { number } of cells) byNumber.set(number, { mark });
  }
  return byNumber;
}

/** The carried warnings about the rows that are counted, and that the user has not ticked. */
export function auditCarried(reading: Reading, carried: FoundTicks, ticks: FoundTicks): Finding[] {
  if (carried.byNumber.size === 0) return [];
  const observations = reading.substances.flatMap(({ row }): Observation[] => {
    const mark = carried.byNumber.get(row.number)?.mark;
    if (!mark || ticks.byNumber.has(row.number)) return [];
    const choices = dropOrKeep('warning', [row]);
    return [{ kind: 'markedInWorkbook', mark, subject: mark, rank: 'warning', row, choices }];
  });
  return gather(observations, reading);
}
