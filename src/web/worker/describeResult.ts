// What the page says of a result, in the order of its importance.
import { batchesOf } from '../../core/packing.js';
import { counted } from '../../messages/counted.js';
import type { Message } from '../../messages/message.js';
import {
  cautionOn,
  describeProof,
  type NamedPacking,
  summaryOfPlan,
} from '../../plan/namedPacking.js';
import { showAmount } from '../../quantity/decimal.js';
import { type Finding, ofRank } from '../../table/findings/finding.js';
import { summaryOf } from '../../table/reading/audit/notes.js';
import type { AuditedTable } from '../../table/readTable.js';
import { writeAnswer } from '../../text/writeAnswer.js';
import type { Solved, TickedRow } from '../calls.js';
import { describeContainer } from './describeContainer.js';
import type { PageResult } from './solveInput.js';
import { describeFinding } from '../wording.js';

/** More than this would slow the page down. The downloads have them all. */
const SHOWN_CONTAINERS = 1000;
const SHOWN_ANSWER_LINES = 8;
/** The notes that are not folded away. */
const KEY_NOTES: readonly Finding['kind'][] = [
  'leftOut',
  'countTaken',
  'otherUnits',
  'rounded',
  'yesMeansAlone',
  'yesMeansMix',
];

export function describeTablePlan(
  result: PageResult,
  { reading, findings }: AuditedTable,
  tickedRows: readonly TickedRow[],
): Solved {
  const named = result.named!;
  const total = showAmount(named.instance.total, named);
  const { headline, figures } = headlineAndFigures(named);
  const notes = [{ ...summaryOf(reading), total }, ...ofRank(findings, 'note')];
  const chosen = new Set(tickedRows.map(({ number }) => number));
  return {
    ...containersOf(named),
    headline,
    figures: [`${total} in all.`, ...figures].join(' '),
    messages: [
      ...notes.map((note) => asNote(note, chosen)),
      ...result.messages,
      ...cautionOn(named),
    ],
    downloads: ['xlsx', 'svg', 'csv'],
  };
}

/** The headline says what is proven of the figure that was sought: the count, or the capacity. */
function headlineAndFigures(named: NamedPacking): { headline: string; figures: string[] } {
  const { instance, used, capacityLowerBound } = named;
  const containers = `${counted(used, 'container')} of ${showAmount(instance.capacity, named)}`;
  const summary = summaryOfPlan(named);
  if (capacityLowerBound === undefined) {
    return { headline: `${containers}, ${describeProof(named)}`, figures: summary.slice(1) };
  }
  const proof = capacityLowerBound === instance.capacity ? 'proven' : 'not proven';
  return { headline: `${containers}, ${proof} the least capacity`, figures: summary };
}

/** `chosen` are the numbers of the rows that the list of choices tells of. */
function asNote(note: Finding, chosen: ReadonlySet<number>): Message {
  // The list itself has none of the amounts that are a count times a size.
  const isMultiplied = note.kind === 'summary' && note.sections.some(({ count }) => count);
  const isTold = note.kind === 'leftOut' && note.cells.every(({ number }) => chosen.has(number));
  const isKey = isMultiplied || (KEY_NOTES.includes(note.kind) && !isTold);
  return { rank: 'note', text: describeFinding(note), isKey };
}

export function describeTaskAnswer({ named, denial, otherGoals, messages }: PageResult): Solved {
  const common = { ...containersOf(named), messages, otherGoals, answer: startOfAnswer(named) };
  if (!named) {
    return { ...common, headline: `NIE: ${denial}.`, figures: '', downloads: ['answer', 'svg'] };
  }
  const [headline, ...figures] = summaryOfPlan(named);
  return {
    ...common,
    headline: `TAK: ${headline}`,
    figures: figures.join(' '),
    downloads: ['xlsx', 'svg', 'csv', 'answer'],
  };
}

function startOfAnswer(named: NamedPacking | undefined): Solved['answer'] {
  const [firstBlock] = writeAnswer(named && batchesOf(named.packing));
  const firstLines = new TextDecoder().decode(firstBlock).trimEnd().split('\n', SHOWN_ANSWER_LINES);
  return { firstLines, lineCount: 1 + (named?.packing.length ?? 0) };
}

function containersOf(named: NamedPacking | undefined): Pick<Solved, 'steps' | 'containers'> {
  const steps = named?.used ?? 0;
  const length = Math.min(steps, SHOWN_CONTAINERS);
  const containers = Array.from({ length }, (_, index) => describeContainer(named!, index));
  return { steps, containers };
}
