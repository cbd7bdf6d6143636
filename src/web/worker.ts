// Runs in the worker: answers the page's calls with the library's code.
import Papa from 'papaparse';
import { batchesOf } from '../core/packing.js';
import { drawPicture } from '../picture/drawPicture.js';
import { summarise } from '../plan/namedPacking.js';
import { planCsv } from '../plan/formats/planCsv.js';
import { IS_NUMBER_COLUMN, tableRows } from '../plan/formats/planTable.js';
import type { Cell } from '../table/cells/cell.js';
import { decodeText } from '../table/cells/decodeText.js';
import { openTable } from '../table/openTable.js';
import { describeProgress } from '../words/explain.js';
import { writeAnswer } from '../text/writeAnswer.js';
import type { Calls, Download, Request, Response } from './calls.js';
import { bytesOf } from './readFile.js';
import { type Solution, solveInput, tableOptions } from './solveInput.js';
import { storyOf } from './story.js';

/** More rows than this would slow the page down. The CSV has them all. */
const SHOWN_ROWS = 1000;
const PROGRESS_MS = 250;

let solution: Solution;

function send(response: Response): void {
  postMessage(response);
}

/** A cell as it would be typed, with the unit that its format shows. */
function typed(cell: Cell): string {
  return cell.stored ? `${cell.text} ${cell.unit}`.trim() : cell.text;
}

const calls: Calls = {
  async solve(input, settings) {
    let sentAt = performance.now();
    solution = await solveInput(input, settings, (progress) => {
      if (performance.now() < sentAt + PROGRESS_MS) return;
      sentAt = performance.now();
      send({ progress: describeProgress(progress) });
    });
    const { named, denial, notes } = solution;
    const downloads: Download[] = named ? ['csv', 'svg'] : ['svg'];
    if (settings.kind === 'task') downloads.push('answer');
    return {
      summary: named ? summarise(named).join(' ') : `NIE: ${denial}.`,
      notes,
      downloads,
      steps: named?.used ?? 0,
      rows: named ? [...tableRows(named, Math.min(named.used, SHOWN_ROWS))] : [],
      isNumberColumn: IS_NUMBER_COLUMN,
    };
  },

  frame(step, isNarrow) {
    const { named, drawing } = solution;
    const isWhole = !named || step >= named.used;
    const svg = drawPicture(drawing, { step: isWhole ? undefined : step, isNarrow });
    return { svg, story: named ? storyOf(named, step) : '' };
  },

  download(what) {
    const { named, drawing } = solution;
    if (what === 'svg') return new Blob([drawPicture(drawing)], { type: 'image/svg+xml' });
    if (what === 'csv') return new Blob([...planCsv(named!)], { type: 'text/csv' });
    // Copied, because the writer uses its blocks again.
    const blocks = Array.from(writeAnswer(named && batchesOf(named.packing)), (block) =>
      block.slice(),
    );
    return new Blob(blocks, { type: 'text/plain' });
  },

  async asText(file, settings) {
    const bytes = await bytesOf(file);
    const { grid: content, tab } = await openTable(bytes, tableOptions(settings));
    if (!tab) return decodeText(bytes, tableOptions(settings).encoding, []);
    // Blank rows stay, so that a message's row is the same in the text.
    const rows = Array.from({ length: content.rows.at(-1)?.number ?? 0 }, (): unknown[] => []);
    for (const { number, cells } of content.rows) rows[number - 1] = cells.map(typed);
    return Papa.unparse(rows, { newline: '\n' });
  },
};

onmessage = async ({ data: { id, name, args } }: MessageEvent<Request>) => {
  try {
    send({ id, value: await (calls[name] as (...args: readonly unknown[]) => unknown)(...args) });
  } catch (error) {
    send({ id, error: error instanceof Error ? error.message : String(error) });
  }
};
