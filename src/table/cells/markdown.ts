import { createTagger } from './cell.js';
import { Grid } from './grid.js';
import { isRule, linesOf, splitLine } from './lines.js';

/** Whether a rule stands under a line with bars, as it does under a Markdown header. */
export function hasMarkdownRule(sample: string): boolean {
  const lines = sample.split('\n').filter((line) => line.trim() !== '');
  return lines.some((line, index) => isRule(line) && lines[index - 1]?.includes('|'));
}

export function splitMarkdown(text: string): Grid {
  const grid = new Grid('|');
  const tag = createTagger();
  let lastWithBars: number | undefined;
  for (const { line, number } of linesOf(text)) {
    const inner = line.trimStart().replace(/^\||(?<!\\)\|$/g, '');
    const row = {
      number,
      cells: splitLine(inner, number, /(?<!\\)\|/)
        .map(plainText)
        .map(tag),
    };
    // Only a blank line ends a table, so a line right under it is a row, with bars or without.
    const isInTable = line.includes('|') || lastWithBars === number - 1;
    if (isInTable) lastWithBars = number;
    if (isInTable || lastWithBars === undefined) grid.add(row);
    else grid.prose.push(row);
  }
  return grid;
}

function plainText(cell: string): string {
  return withoutMarkdown(cell.trim()).replaceAll('\\|', '|');
}

const LINK = /\[([^[\]]{1,200})\]\([^()\s]{0,2000}\)/g;
/** Not inside a word, so that "2*3*4" and "a_b_c" stay. */
const EMPHASIS = /(?<![\p{L}\d*_])(\*{1,3}|_{1,3}|`)(?![\s*_])(.{1,1000}?)(?<!\s)\1(?![\p{L}\d])/gu;

/** A text without its links' targets, and without the marks for bold, italic and code. */
export function withoutMarkdown(text: string): string {
  if (!/[[*_`]/.test(text)) return text;
  return text.replace(LINK, '$1').replace(EMPHASIS, '$2');
}
