import { noteRows } from '../notes.js';
import { Grid, type Row } from './grid.js';
import { isRule, linesOf, splitLine } from './lines.js';

/** Whether a rule stands under a line with bars, as it does under a Markdown header. */
export function hasMarkdownRule(lines: readonly string[]): boolean {
  return lines.some((line, index) => isRule(line) && lines[index - 1]?.includes('|'));
}

export function splitMarkdown(text: string, notes: string[]): Grid {
  const grid = new Grid('|');
  const prose: Row[] = [];
  let lastWithBars: number | undefined;
  for (const { line, number } of linesOf(text)) {
    const inner = line.trimStart().replace(/^\||(?<!\\)\|$/g, '');
    const row = { number, cells: splitLine(inner, number, /(?<!\\)\|/).map(plainText) };
    // Only a blank line ends a table, so a line right under it is a row, with bars or without.
    const isInTable = line.includes('|') || lastWithBars === number - 1;
    if (isInTable) lastWithBars = number;
    if (isInTable || lastWithBars === undefined) grid.add(row);
    else prose.push({ number, cells: [] });
  }
  noteRows(notes, prose, (list) => `skipped ${list} as text outside the Markdown table`);
  return grid;
}

/** A cell without the marks for bold, italic or code around it. */
function plainText(cell: string): string {
  return cell
    .trim()
    .replace(/^(\*\*|__|[*_`])(.+)\1$/, '$2')
    .replaceAll('\\|', '|');
}
