// Runs in the worker: answers the page's calls with the library's code.
import type { Progress } from '../search/options.js';
import { batchesOf } from '../core/packing.js';
import { drawPicture } from '../picture/drawPicture.js';
import { summaryOfPlan } from '../plan/namedPacking.js';
import { planCsv } from '../plan/formats/planCsv.js';
import { IS_NUMBER_COLUMN, tableRows } from '../plan/formats/planText.js';
import { decodeText } from '../table/cells/decodeText.js';
import { auditLeniently, previewOf } from '../table/preview.js';
import { type AuditedTable, tableOf } from '../table/readTable.js';
import { describeProgress } from '../messages/explain.js';
import { writeAnswer } from '../text/writeAnswer.js';
import type { Calls, Download, Request, Response, Solved } from './calls.js';
import { bytesOf } from './readFile.js';
import { type PageResult, resultOfTable, resultOfTask } from './solveInput.js';
import { describeStep } from './describeStep.js';

/** More rows than this would slow the page down. The CSV has them all. */
const SHOWN_ROWS = 1000;
const PROGRESS_MS = 250;

let audited: AuditedTable;
let result: PageResult;
let progressSentAt = 0;

function send(response: Response): void {
  postMessage(response);
}

function sendProgress(progress: Progress): void {
  if (performance.now() < progressSentAt + PROGRESS_MS) return;
  progressSentAt = performance.now();
  send({ progress: describeProgress(progress) });
}

function describe({ named, denial, notes }: PageResult, downloads: Download[]): Solved {
  return {
    summary: named ? summaryOfPlan(named).join(' ') : `NIE: ${denial}.`,
    notes,
    downloads: downloads.filter((what) => named || what !== 'csv'),
    steps: named?.used ?? 0,
    rows: named ? [...tableRows(named, Math.min(named.used, SHOWN_ROWS))] : [],
    isNumberColumn: IS_NUMBER_COLUMN,
  };
}

/** On the way to other rows, the user may well untick them all. */
function withNoRows({ reading, ...rest }: AuditedTable): AuditedTable {
  const sections = reading.sections.map((section) => ({ ...section, substances: [] }));
  const doubts = [{ cause: 'no row is ticked', advice: 'tick those of the substances', cures: [] }];
  return { ...rest, reading: { ...reading, sections, substances: [] }, doubts };
}

const calls: Calls = {
  async readTable(input, options, moreRows) {
    const encoding = typeof input === 'string' ? 'utf-8' : options.encoding;
    const lenient = await auditLeniently(await bytesOf(input), {
      ...options,
      encoding,
      rows: options.rows || undefined,
    });
    audited = options.rows === '' ? withNoRows(lenient) : lenient;
    const misfits = lenient.misfits.map(({ option, message }) => ({ option, message }));
    return { preview: previewOf(audited, moreRows), misfits };
  },

  plan(settings) {
    result = resultOfTable(tableOf(audited), settings, sendProgress);
    return describe(result, ['csv', 'svg']);
  },

  async solve(input, settings) {
    result = resultOfTask(await bytesOf(input), settings, sendProgress);
    return describe(result, ['csv', 'svg', 'answer']);
  },

  frame(step, isNarrow) {
    const { named, drawing } = result;
    const isWhole = !named || step >= named.used;
    const svg = drawPicture(drawing, { step: isWhole ? undefined : step, isNarrow });
    return { svg, description: named ? describeStep(named, step) : '' };
  },

  download(what) {
    const { named, drawing } = result;
    if (what === 'svg') return new Blob([drawPicture(drawing)], { type: 'image/svg+xml' });
    if (what === 'csv') return new Blob([...planCsv(named!)], { type: 'text/csv' });
    // Copied, because the writer uses its blocks again.
    const blocks = Array.from(writeAnswer(named && batchesOf(named.packing)), (block) =>
      block.slice(),
    );
    return new Blob(blocks, { type: 'text/plain' });
  },

  async asText(file, encoding) {
    return decodeText(await bytesOf(file), encoding, []);
  },
};

onmessage = async ({ data: { id, name, args } }: MessageEvent<Request>) => {
  try {
    send({ id, value: await (calls[name] as (...args: readonly unknown[]) => unknown)(...args) });
  } catch (error) {
    send({ id, error: error instanceof Error ? error.message : String(error) });
  }
};
