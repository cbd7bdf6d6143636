// Lists as people type them: columns lined up with spaces, or a name and an amount on each line.
import { createTagger, hasNumber, tagText } from './cell.js';
import { Grid } from './grid.js';
import { linesOf, splitLine } from './lines.js';
import { parseTypedLine, type TypedLine } from './typedLine.js';

const WIDE_GAP = /\s{2,}|\t/;

/** The cells of one line: those that wide gaps set apart, or else those of the grammar. */
export function cutLine(line: string, number = 1): { texts: string[]; typed?: TypedLine } {
  const texts = splitLine(line, number, WIDE_GAP);
  // A gap can also stand before an amount with its remark: "Water   1.5 L (cold)".
  const hasRemark =
    texts.length === 2 && /^\d/.test(texts[1]) && !texts.map(tagText).some(hasNumber);
  if (texts.length > 1 && !hasRemark) return { texts };
  const joined = texts.join(': ');
  // A line copied from a web page may have only spaces that do not break.
  const typed = parseTypedLine(joined) ?? parseTypedLine(joined.replace(/(?<!\d)\u00a0/g, ' '));
  if (!typed) return { texts };
  return { texts: [`${typed.name} ${typed.remark}`, typed.amount], typed };
}

export function splitTypedList(text: string): Grid {
  const grid = new Grid(' ');
  const tag = createTagger();
  /** Where the columns start on the widest line so far. */
  let columnStarts: number[] = [];
  for (const { line, number } of linesOf(text)) {
    const { texts, typed } = cutLine(line.trimStart(), number);
    let cells = texts;
    if (!typed && texts.length > 1) {
      const starts = startsOf(texts, line);
      if (starts.length >= columnStarts.length) columnStarts = starts;
      else cells = underColumns(texts, starts, columnStarts);
    }
    grid.add({ number, cells: cells.map(tag), typed });
  }
  return grid;
}

function startsOf(texts: readonly string[], line: string): number[] {
  let end = 0;
  return texts.map((text) => {
    const start = line.indexOf(text, end);
    end = start + text.length;
    return start;
  });
}

/** A line with blank cells: each text goes to the column that starts nearest to it. */
function underColumns(
  texts: readonly string[],
  starts: readonly number[],
  columnStarts: readonly number[],
): string[] {
  const cells: string[] = [];
  for (const [index, text] of texts.entries()) {
    const distance = (column: number): number => Math.abs(columnStarts[column] - starts[index]);
    while (distance(cells.length + 1) < distance(cells.length)) cells.push('');
    cells.push(text);
  }
  return cells;
}
