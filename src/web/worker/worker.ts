// Runs in the worker: answers the page's calls with the library's code.
import { batchesOf } from '../../core/packing.js';
import { describeProgress } from '../../messages/explain.js';
import { InputError } from '../../messages/inputError.js';
import { type Message, warningsIn } from '../../messages/message.js';
import { CurableError } from '../../messages/wording.js';
import { drawPicture } from '../../picture/drawPicture.js';
import { planCsv } from '../../plan/formats/planCsv.js';
import { planWorkbook } from '../../plan/formats/planWorkbook.js';
import { likelyUnit } from '../../plan/likelyUnit.js';
import type { Pausing } from '../../search/search.js';
import { decodeText } from '../../table/cells/decodeText.js';
import { isWorkbook } from '../../table/cells/fileKind.js';
import { ofRank } from '../../table/findings/finding.js';
import { previewOf } from '../../table/preview.js';
import { choiceOf } from '../../table/reading/columns.js';
import { refuseDoubts } from '../../table/readTable.js';
import { writeAnswer } from '../../text/writeAnswer.js';
import type { Calls, Download, Fault, Request, Response } from '../calls.js';
import { differencesToShow, keysOf } from './chosenClasses.js';
import { describeTablePlan, describeTaskAnswer } from './describeResult.js';
import { describeStep } from './describeStep.js';
import { bytesOf } from '../work/readFile.js';
import { type ChosenTable, readWithChoices } from './readWithChoices.js';
import { sheetAsText } from './sheetAsText.js';
import { type PageResult, resultOfTable, resultOfTask } from './solveInput.js';
import { ownTitleOf } from '../title.js';
import {
  describeClasses,
  describeDifferences,
  describeUnmetAlone,
  describeUnmetPick,
} from '../mixingWording.js';
import { describeFinding, fieldOf } from '../wording.js';

/** How often a search tells how it is going, and lets a request to stop come in. */
const PAUSE_MS = 100;

let chosen: ChosenTable;
let result: PageResult;
/** All that the page has said of `result`, for a workbook or a picture to say too. */
let said: readonly Message[] = [];
let isStopAsked = false;

function send(response: Response): void {
  postMessage(response);
}

async function untilStopped(work: Pausing<PageResult>): Promise<PageResult> {
  isStopAsked = false;
  let pausedAt = performance.now();
  let step = work.next();
  for (; !step.done; step = work.next(isStopAsked)) {
    if (performance.now() < pausedAt + PAUSE_MS) continue;
    send({ progress: describeProgress(step.value) });
    await new Promise((resume) => setTimeout(resume));
    pausedAt = performance.now();
  }
  return step.value;
}

function blobOf(what: Exclude<Download, 'xlsx'>): Blob {
  const { named, drawing } = result;
  if (what === 'svg') {
    const svg = drawPicture({ ...drawing, warnings: warningsIn(said) });
    return new Blob([svg], { type: 'image/svg+xml' });
  }
  if (what === 'csv') return new Blob([...planCsv(named!)], { type: 'text/csv' });
  // Copied, because the writer uses its blocks again.
  const blocks = Array.from(writeAnswer(named && batchesOf(named.packing)), (block) =>
    block.slice(),
  );
  return new Blob(blocks, { type: 'text/plain' });
}

const calls: Calls = {
  async read(input, given, moreRows) {
    chosen = await readWithChoices(input, given);
    const { audited, table, ...read } = chosen;
    const { reading, options } = audited;
    const section = reading.sections.at(0);
    const columns = section?.columns ?? [];
    const keys = section ? keysOf(section) : [];
    return {
      ...read,
      preview: previewOf(audited, moreRows),
      columns: keys.map((key, index) => ({ ...key, option: choiceOf({ index }, columns) })),
      options,
      unit: table.mixedUnits ? '' : reading.unit,
      exampleCapacity: table.mixedUnits ? `5 ${likelyUnit(table, 5)}` : '5',
      title: section && ownTitleOf(reading),
    };
  },

  async plan(settings) {
    const { audited, table, choices, classes, aloneOption: keepAlone } = chosen;
    refuseDoubts(audited);
    result = await untilStopped(
      resultOfTable(table, settings, { keepAlone, combine: choices.combine }),
    );
    const solved = describeTablePlan(result, audited, chosen.tickedRows);
    const differences = differencesToShow(result.named!.differences!, classes, audited.reading);
    const notes = [
      ...describeDifferences(differences),
      ...chosen.unmetPicks.map(describeUnmetPick),
      ...chosen.keptAlone.flatMap(({ choice, names }) =>
        names.length > 0 ? [] : describeUnmetAlone(choice),
      ),
    ];
    said = [
      ...ofRank(audited.findings, 'warning').map((finding): Message => ({
        rank: 'warning',
        text: describeFinding(finding),
      })),
      ...describeClasses(classes),
      ...notes.map((text): Message => ({ rank: 'note', text })),
      ...solved.messages.filter((message) => message.rank !== 'caution'),
    ];
    return { ...solved, differences };
  },

  async solve(input, settings) {
    result = await untilStopped(resultOfTask(bytesOf(input), settings));
    said = result.messages;
    return describeTaskAnswer(result);
  },

  stop() {
    isStopAsked = true;
  },

  frame(step, isNarrow) {
    const { named, drawing } = result;
    const isWhole = !named || step >= named.used;
    const svg = drawPicture(drawing, { step: isWhole ? undefined : step, isNarrow });
    return { svg, description: named ? describeStep(named, step) : '' };
  },

  download(what, title) {
    if (what !== 'xlsx') return { blob: blobOf(what), notes: [] };
    const { workbook, notes } = planWorkbook(result.named!, title, said);
    return { blob: workbook, notes };
  },

  async asText(bytes, choices) {
    if (!isWorkbook(bytes)) {
      const { encoding, ...notation } = choices.notation;
      return { text: decodeText(bytes, encoding).text, choices: { ...choices, notation } };
    }
    return sheetAsText(await readWithChoices(bytes, choices));
  },
};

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
