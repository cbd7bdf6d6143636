// The cells that stand beside a name, in full, as programs get them.
import type { Substance } from '../../table/table.js';

/** A row's cell under a heading, or ''. */
export function shownCell({ shown }: Substance, heading: string): string {
  return shown && Object.hasOwn(shown, heading) ? String(shown[heading] ?? '') : '';
}

/** The cells of a substance's rows under a heading, with commas between. */
export function shownText(rows: readonly Substance[], heading: string): string {
  return differentTexts(rows.map((row) => shownCell(row, heading))).join(', ');
}

/** The same for every heading. */
export function shownRecord(rows: readonly Substance[]): Record<string, string> {
  return Object.fromEntries(
    shownHeadings(rows).map((heading) => [heading, shownText(rows, heading)]),
  );
}

export function shownHeadings(rows: readonly Substance[]): string[] {
  const headings = new Set<string>();
  for (const { shown } of rows) {
    for (const heading in shown) headings.add(heading);
  }
  return [...headings];
}

/** Each text once, and no blank. */
export function differentTexts(texts: readonly string[]): string[] {
  return [...new Set(texts)].filter((text) => text !== '');
}
