// The doubts and the warnings about a table, each with a button for every way to settle it.
import type { Cure, Finding } from '../table/findings/finding.js';
import type { Preview } from '../table/preview.js';
import { button, make, replaceItems } from './dom.js';
import { describeCure, describeFinding } from './wording.js';

export interface FindingEvents {
  readonly onCure: (cure: Cure, finding: Finding) => void;
  /** Only a list that can be edited has it. */
  readonly onGoToRow?: (row: number) => void;
}

export function showFindings(preview: Preview | undefined, events: FindingEvents): void {
  const { findings = [], rows = [] } = preview ?? {};
  const doubtsFirst = findings.toSorted(
    (one, other) => Number(other.rank === 'doubt') - Number(one.rank === 'doubt'),
  );
  // What is said of a heading is about its column, and is settled by a choice.
  const headers = rows.filter(({ role }) => role === 'header').map(({ number }) => number);
  const items = doubtsFirst.map((finding) => {
    const row = finding.cells.find(({ number }) => !headers.includes(number))?.number;
    return findingItem(finding, row, events);
  });
  replaceItems('findings', items);
}

function findingItem(
  finding: Finding,
  row: number | undefined,
  { onCure, onGoToRow }: FindingEvents,
): HTMLElement {
  const buttons = finding.cures.map((cure) =>
    button(describeCure(finding, cure), () => onCure(cure, finding)),
  );
  if (onGoToRow && row !== undefined) {
    buttons.unshift(button(`Go to row ${row}`, () => onGoToRow(row)));
  }
  const parts = [make('p', [describeFinding(finding)]), make('p', buttons, 'row')];
  return make('li', parts, `message ${finding.rank}`);
}
