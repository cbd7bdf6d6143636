import { makePlan, readTable } from '../../src/plan/index.js';

/** A table of substances a, b, c and so on, each of 1 L. A row is what follows its amount. */
export const listOf = (headings, ...rows) =>
  [`Name;Volume (L);${headings}`, ...rows.map((row, at) => `${'abcdefgh'[at]};1;${row}`)].join(
    '\n',
  );

export const planOf = async (text, options) =>
  makePlan(await readTable(text, options), { capacity: 2 }).plan;

/** The contents of each container, such as "ab c". */
export function contentsOf({ containers }) {
  const names = containers.map(({ portions }) => portions.map(({ substance }) => substance).sort());
  return names
    .map((some) => some.join(''))
    .sort()
    .join(' ');
}
