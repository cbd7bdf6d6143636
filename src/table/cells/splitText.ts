// Text becomes cells as a Markdown table, as CSV, as a typed list, or as a single column.
import type { TableOptions } from '../table.js';
import { createTagger } from './cell.js';
import { readRows } from './csv.js';
import { findDialect } from './dialect.js';
import { Grid } from './grid.js';
import { hasMarkdownRule, splitMarkdown } from './markdown.js';
import { withItemsApart } from './oneLine.js';
import { splitTypedList } from './typedList.js';

/** What stands around a table that was copied from a chat or a README. */
const CODE_FENCE = /^```\w*$/gm;
const SAMPLE_CHARACTERS = 1 << 16;
/** Stands in for the separator of a single column. Text with a NUL never gets here. */
const NO_SEPARATOR = '\0';

export function splitText(given: string, options: TableOptions): Grid {
  const text = withItemsApart(
    given
      .replace(/^\ufeff+/, '')
      .replace(/\r\n?/g, '\n')
      .replace(CODE_FENCE, ''),
  );
  const declared = /^"?sep=(.)"?[,;\t]*(?=\n)/i.exec(text);
  if (declared) return splitCsv(text.slice(declared[0].length), declared[1]);

  const sample = sampleOf(text);
  if (hasMarkdownRule(sample)) return splitMarkdown(text);
  const { separator, hasTwoWayCommas = false } = findDialect(sample, options);
  const grid = separator === ' ' ? splitTypedList(text, options) : splitCsv(text, separator);
  grid.hasTwoWayCommas = hasTwoWayCommas;
  grid.hasSpacedCommas = separator === ',' && !/,\S/.test(sample);
  return grid;
}

/** The first whole lines, or the start of the first if it is very long. */
function sampleOf(text: string): string {
  const start = Math.max(text.search(/\S/), 0);
  const sample = text.slice(start, start + SAMPLE_CHARACTERS);
  if (sample.length < SAMPLE_CHARACTERS) return sample;
  return sample.slice(0, sample.lastIndexOf('\n') + 1 || undefined);
}

function splitCsv(text: string, separator: string | undefined): Grid {
  const delimiter = separator ?? NO_SEPARATOR;
  const grid = new Grid(separator);
  const tag = createTagger();
  readRows(text, sampleOf(text), delimiter, (texts, number) =>
    grid.add({ number, cells: texts.map(tag) }),
  );
  return grid;
}
