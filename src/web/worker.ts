// Runs in the worker: answers the page's calls with the library's code.
import { batchesOf } from '../core/packing.js';
import { describeProgress } from '../messages/explain.js';
import { drawPicture } from '../picture/drawPicture.js';
import { planCsv } from '../plan/formats/planCsv.js';
import { planWorkbook } from '../plan/formats/planWorkbook.js';
import type { Progress } from '../search/options.js';
import { decodeText } from '../table/cells/decodeText.js';
import { isWorkbook } from '../table/cells/fileKind.js';
import { firstText } from '../table/cells/grid.js';
import { previewOf } from '../table/preview.js';
import { choiceOf } from '../table/reading/columns.js';
import { findClassColumn } from '../table/reading/layout.js';
import { hasMixedUnits } from '../table/reading/notes.js';
import { type AuditedTable, tableOf } from '../table/readTable.js';
import { writeAnswer } from '../text/writeAnswer.js';
import type { Calls, Download, Request, Response } from './calls.js';
import { describeTablePlan, describeTaskAnswer } from './describeResult.js';
import { describeStep } from './describeStep.js';
import { bytesOf } from './readFile.js';
import { keyOfColumn, readWithChoices } from './readWithChoices.js';
import { sheetAsText } from './sheetAsText.js';
import { type PageResult, resultOfTable, resultOfTask } from './solveInput.js';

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

async function blobOf(what: Download, notes: string[]): Promise<Blob> {
  const { named, drawing } = result;
  if (what === 'xlsx') return planWorkbook(named!, notes);
  if (what === 'svg') return new Blob([drawPicture(drawing)], { type: 'image/svg+xml' });
  if (what === 'csv') return new Blob([...planCsv(named!)], { type: 'text/csv' });
  // Copied, because the writer uses its blocks again.
  const blocks = Array.from(writeAnswer(named && batchesOf(named.packing)), (block) =>
    block.slice(),
  );
  return new Blob(blocks, { type: 'text/plain' });
}

const calls: Calls = {
  async read(input, given, { table }, moreRows) {
    const form = typeof input === 'string' ? { ...table, encoding: undefined } : table;
    const chosen = await readWithChoices(await bytesOf(input), given, form);
    audited = chosen.audited;
    const { reading, options } = audited;
    const section = reading.sections.at(0);
    const columns = section?.columns ?? [];
    return {
      preview: previewOf(audited, moreRows),
      lines: chosen.lines,
      columns: columns.map((column) => ({
        ...keyOfColumn(column),
        option: choiceOf(column, columns),
      })),
      choices: chosen.choices,
      options,
      unit: hasMixedUnits(reading) ? '' : reading.unit,
      title: section?.titles.map(firstText).at(0),
      classColumn: section && findClassColumn(section)?.index,
    };
  },

  plan(settings) {
    result = resultOfTable(tableOf(audited), settings, sendProgress);
    return describeTablePlan(result, audited);
  },

  async solve(input, settings) {
    result = resultOfTask(await bytesOf(input), settings, sendProgress);
    return describeTaskAnswer(result);
  },

  frame(step, isNarrow) {
    const { named, drawing } = result;
    const isWhole = !named || step >= named.used;
    const svg = drawPicture(drawing, { step: isWhole ? undefined : step, isNarrow });
    return { svg, description: named ? describeStep(named, step) : '' };
  },

  async download(what) {
    const notes: string[] = [];
    return { blob: await blobOf(what, notes), notes };
  },

  async asText(file, choices, { table }) {
    const bytes = await bytesOf(file);
    if (!isWorkbook(bytes)) {
      return { text: decodeText(bytes, table.encoding, []), choices, decimal: table.decimal };
    }
    const chosen = await readWithChoices(bytes, choices, table);
    return sheetAsText(chosen.audited.reading, chosen.choices);
  },
};

onmessage = async ({ data: { id, name, args } }: MessageEvent<Request>) => {
  try {
    send({ id, value: await (calls[name] as (...args: readonly unknown[]) => unknown)(...args) });
  } catch (error) {
    send({ id, error: error instanceof Error ? error.message : String(error) });
  }
};
