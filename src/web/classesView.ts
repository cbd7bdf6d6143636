// The line that says whether a column of classes is kept apart, with the button that changes that.
import type { Role } from '../table/reading/reading.js';
import type { ClassColumn } from './calls.js';
import { byId } from './dom.js';
import { describeClasses } from './wording.js';

export function showClasses(
  classes: ClassColumn | undefined,
  onRole: (column: number, role: Role | undefined) => void,
): void {
  const line = byId('classes');
  if (!classes && line.contains(document.activeElement)) byId('status').focus();
  line.hidden = !classes;
  if (!classes) return;
  const { index, isKeptApart, isHazard } = classes;
  line.className = isHazard && !isKeptApart ? 'message warning' : 'message';
  byId('classes-text').textContent = describeClasses(classes);
  byId('classes-button').textContent = isKeptApart ? 'Let them mix' : 'Keep them apart';
  byId('classes-button').onclick = () => onRole(index, isKeptApart ? undefined : 'class');
}
