// Runs in the worker: answers the page's calls with the library's code.
import { batchesOf } from '../core/packing.js';
import { describeProgress } from '../messages/explain.js';
import { InputError } from '../messages/inputError.js';
import type { Message } from '../messages/message.js';
import { CurableError } from '../messages/wording.js';
import { drawPicture } from '../picture/drawPicture.js';
import { planCsv } from '../plan/formats/planCsv.js';
import { planWorkbook } from '../plan/formats/planWorkbook.js';
import type { Progress } from '../search/options.js';
import { decodeText } from '../table/cells/decodeText.js';
import { isWorkbook } from '../table/cells/fileKind.js';
import { firstText } from '../table/cells/grid.js';
import { previewOf } from '../table/preview.js';
import { hasMixedUnits } from '../table/reading/amounts.js';
import { choiceOf } from '../table/reading/columns.js';
import { findClassColumn } from '../table/reading/layout.js';
import type { Section } from '../table/reading/reading.js';
import { type AuditedTable, tableOf } from '../table/readTable.js';
import { writeAnswer } from '../text/writeAnswer.js';
import type { Calls, Download, Fault, Request, Response } from './calls.js';
import { describeTablePlan, describeTaskAnswer } from './describeResult.js';
import { describeStep } from './describeStep.js';
import { bytesOf } from './readFile.js';
import { keyOfColumn, readWithChoices } from './readWithChoices.js';
import { sheetAsText } from './sheetAsText.js';
import { type PageResult, resultOfTable, resultOfTask } from './solveInput.js';
import { fieldOf } from './wording.js';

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

async function blobOf(what: Download, messages: Message[]): Promise<Blob> {
  const { named, drawing } = result;
  if (what === 'xlsx') return planWorkbook(named!, messages);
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
      title: section && titleOf(section),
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
    const messages: Message[] = [];
    const blob = await blobOf(what, messages);
    return { blob, notes: messages.map(({ text }) => text) };
  },

  async asText(file, choices, { table }) {
    const bytes = await bytesOf(file);
    if (!isWorkbook(bytes)) {
      return { text: decodeText(bytes, table.encoding).text, choices, decimal: table.decimal };
    }
    const chosen = await readWithChoices(bytes, choices, table);
    return sheetAsText(chosen.audited.reading, chosen.choices);
  },
};

/** The first row, if it stands above the header or above every entry. */
function titleOf({ titles, remarks, rows }: Section): string | undefined {
  const row = titles.at(0) ?? remarks.at(0)?.row;
  return row && row.number < rows[0]?.number ? (row.line?.body ?? firstText(row)) : undefined;
}

function faultOf(error: unknown): Fault {
  if (!(error instanceof Error)) return { message: String(error) };
  const line = error instanceof InputError ? error.line : undefined;
  if (!(error instanceof CurableError)) return { message: error.message, line };
  const options: string[] = [];
  const text = error.wording((option) => {
    options.push(option);
    return fieldOf(option);
  });
  return { message: line === undefined ? text : `row ${line}: ${text}`, line, options };
}

onmessage = async ({ data: { id, name, args } }: MessageEvent<Request>) => {
  try {
    send({ id, value: await (calls[name] as (...args: readonly unknown[]) => unknown)(...args) });
  } catch (error) {
    send({ id, fault: faultOf(error) });
  }
};
