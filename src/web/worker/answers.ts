// Answers the page's calls with the library's code.
import { batchesOf } from '../../core/packing.js';
import { describeProgress } from '../../messages/explain.js';
import { type Message, warningsIn } from '../../messages/message.js';
import { drawPicture } from '../../picture/drawPicture.js';
import { planCsv } from '../../plan/formats/planCsv.js';
import { planWorkbook } from '../../plan/formats/planWorkbook.js';
import { likelyUnit } from '../../plan/likelyUnit.js';
import type { Pausing } from '../../search/search.js';
import { decodeText } from '../../table/cells/decodeText.js';
import { isWorkbook } from '../../table/cells/fileKind.js';
import { ofRank } from '../../table/findings/finding.js';
import { type Preview, previewOf } from '../../table/preview.js';
import { choiceOf } from '../../table/reading/columns.js';
import { refuseDoubts } from '../../table/readTable.js';
import { writeAnswer } from '../../text/writeAnswer.js';
import type { Calls, Download, Edited, Frame, Settings, Solved, TableRead } from '../calls.js';
import {
  describeClasses,
  describeDifferences,
  describeUnmetAlone,
  describeUnmetPick,
} from '../mixingWording.js';
import { ownTitleOf } from '../title.js';
import { describeFinding } from '../wording.js';
import type { Choices } from '../work/choices.js';
import { bytesOf, type Input } from '../work/readFile.js';
import { differencesToShow, keysOf } from './chosenClasses.js';
import { describeTablePlan, describeTaskAnswer } from './describeResult.js';
import { describeStep } from './describeStep.js';
import { type ChosenTable, readWithChoices } from './readWithChoices.js';
import { sheetAsText } from './sheetAsText.js';
import { type PageResult, resultOfTable, resultOfTask } from './solveInput.js';

/** How often a search tells how it is going, and lets a request to stop come in. */
const PAUSE_MS = 100;
const EXAMPLE_CAPACITY = 5;

/**
 * The worker keeps only the last table and the last plan, which are too large to send to the page.
 * Both follow from the page's state, so the worker can be ended at any time.
 */
export class Answers implements Calls {
  private chosen: ChosenTable | undefined;
  /** Its messages are all that the page says of the plan, for a workbook or a picture to say too. */
  private result: PageResult | undefined;
  private isStopAsked = false;

  constructor(private readonly onProgress: (text: string) => void) {}

  async read(input: Input, choices: Choices, moreRows: number): Promise<TableRead> {
    this.chosen = await readWithChoices(input, choices);
    const { audited, table, ...found } = this.chosen;
    const { reading, options } = audited;
    const section = reading.sections.at(0);
    const columns = section?.columns ?? [];
    const exampleUnit = table.mixedUnits ? ` ${likelyUnit(table, EXAMPLE_CAPACITY)}` : '';
    return {
      ...found,
      preview: previewOf(audited, moreRows),
      columns: section ? keysOf(section) : [],
      columnOptions: columns.map((column) => choiceOf(column, columns)),
      options,
      unit: table.mixedUnits ? '' : reading.unit,
      exampleCapacity: `${EXAMPLE_CAPACITY}${exampleUnit}`,
      title: section && ownTitleOf(reading),
    };
  }

  preview(moreRows: number): Preview | undefined {
    return this.chosen && previewOf(this.chosen.audited, moreRows);
  }

  async plan(settings: Settings): Promise<Solved> {
    const chosen = this.chosen!;
    const { audited, table, choices, classes, aloneOption: keepAlone } = chosen;
    refuseDoubts(audited);
    const rowOptions = { keepAlone, combine: choices.combine };
    const result = await this.untilStopped(resultOfTable(table, settings, rowOptions));
    const differences = differencesToShow(result.named!.differences!, classes, audited.reading);
    const solved = { ...describeTablePlan(result, audited, chosen.tickedRows), differences };
    this.result = { ...result, messages: allSaidOf(chosen, solved) };
    return solved;
  }

  async solve(input: Input, settings: Settings): Promise<Solved> {
    this.result = await this.untilStopped(resultOfTask(bytesOf(input), settings));
    return describeTaskAnswer(this.result);
  }

  stop(): void {
    this.isStopAsked = true;
  }

  frame(step: number, isNarrow: boolean): Frame {
    const { named, drawing } = this.result!;
    const isWhole = !named || step >= named.used;
    const svg = drawPicture(drawing, { step: isWhole ? undefined : step, isNarrow });
    return { svg, description: named ? describeStep(named, step) : '' };
  }

  download(what: Download, title: string): { blob: Blob; notes: Message[] } {
    const result = this.result!;
    if (what !== 'xlsx') return { blob: blobOf(result, what), notes: [] };
    const { workbook, notes } = planWorkbook(result.named!, title, result.messages);
    return { blob: workbook, notes };
  }

  async asText(file: Uint8Array, choices: Choices): Promise<Edited> {
    if (isWorkbook(file)) return sheetAsText(await readWithChoices(file, choices));
    const { encoding, ...notation } = choices.notation;
    return { text: decodeText(file, encoding).text, choices: { ...choices, notation } };
  }

  private async untilStopped(work: Pausing<PageResult>): Promise<PageResult> {
    this.isStopAsked = false;
    let pausedAt = performance.now();
    let step = work.next();
    for (; !step.done; step = work.next(this.isStopAsked)) {
      if (performance.now() < pausedAt + PAUSE_MS) continue;
      this.onProgress(describeProgress(step.value));
      await new Promise((resume) => setTimeout(resume));
      pausedAt = performance.now();
    }
    return step.value;
  }
}

/** The caution is left out, since each format has its own. */
function allSaidOf(chosen: ChosenTable, { messages, differences }: Solved): Message[] {
  const warnings = ofRank(chosen.audited.findings, 'warning').map(describeFinding);
  const unmetAlone = chosen.keptAlone.filter(({ names }) => names.length === 0);
  const notes = [
    ...describeDifferences(differences!),
    ...chosen.unmetPicks.map(describeUnmetPick),
    ...unmetAlone.map(({ choice }) => describeUnmetAlone(choice)),
  ];
  return [
    ...warnings.map((text): Message => ({ rank: 'warning', text })),
    ...describeClasses(chosen.classes),
    ...notes.map((text): Message => ({ rank: 'note', text })),
    ...messages.filter(({ rank }) => rank !== 'caution'),
  ];
}

function blobOf({ named, drawing, messages }: PageResult, what: Exclude<Download, 'xlsx'>): Blob {
  if (what === 'svg') {
    const svg = drawPicture({ ...drawing, warnings: warningsIn(messages) });
    return new Blob([svg], { type: 'image/svg+xml' });
  }
  if (what === 'csv') return new Blob([...planCsv(named!)], { type: 'text/csv' });
  // Copied, because the writer uses its blocks again.
  const blocks = Array.from(writeAnswer(named && batchesOf(named.packing)), (block) =>
    block.slice(),
  );
  return new Blob(blocks, { type: 'text/plain' });
}
