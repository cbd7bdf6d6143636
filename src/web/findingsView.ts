// The doubts and the warnings about a table, each with a button for every way to settle it.
import type { Cure, Finding } from '../table/findings/finding.js';
import { button, make, replaceItems } from './dom.js';
import { describeCure, describeFinding } from './wording.js';

export type OnCure = (cure: Cure, finding: Finding) => void;

export function showFindings(findings: readonly Finding[], onCure: OnCure): void {
  const doubtsFirst = findings.toSorted(
    (one, other) => Number(other.rank === 'doubt') - Number(one.rank === 'doubt'),
  );
  replaceItems(
    'findings',
    doubtsFirst.map((finding) => findingItem(finding, onCure)),
  );
}

function findingItem(finding: Finding, onCure: OnCure): HTMLElement {
  const buttons = finding.cures.map((cure) =>
    button(describeCure(finding, cure), () => onCure(cure, finding)),
  );
  const parts = [make('p', [describeFinding(finding)]), make('p', buttons, 'row')];
  return make('li', parts, `message ${finding.rank}`);
}
