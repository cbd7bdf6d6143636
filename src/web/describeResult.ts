// What the page says of a result, in the order of its importance.
import { drawForPaper } from '../picture/drawPicture.js';
import { containerOf, type PlannedContainer } from '../plan/formats/planData.js';
import { type NamedPacking, summaryOfPlan } from '../plan/namedPacking.js';
import { shownName } from '../plan/names.js';
import { type Finding, ofRank } from '../table/findings/finding.js';
import { summaryOf } from '../table/reading/audit/notes.js';
import type { AuditedTable } from '../table/readTable.js';
import type { Solved } from './calls.js';
import type { PageResult } from './solveInput.js';
import { describeFinding } from './wording.js';

/** More than this would slow the page down. The downloads have them all. */
const SHOWN_CONTAINERS = 1000;

export function describeTablePlan(result: PageResult, audited: AuditedTable): Solved {
  const notes = ofRank(audited.findings, 'note');
  const isKey = ({ kind }: Finding): boolean => kind === 'notPicked' || kind === 'rounded';
  const named = result.named!;
  const [headline, ...figures] = summaryOfPlan(named);
  const facts = [
    ...[summaryOf(audited.reading), ...notes.filter(isKey)].map(describeFinding),
    ...result.messages.map(({ text }) => text),
    named.classNames
      ? 'only substances of one class share a container'
      : 'any two substances may be mixed: twofill knows volumes only',
    figures.join(' '),
  ];
  const others = notes.filter((note) => !isKey(note)).map(describeFinding);
  return {
    ...detailsOf(result),
    headline,
    facts,
    notes: others,
    downloads: ['xlsx', 'csv', 'svg'],
  };
}

export function describeTaskAnswer(result: PageResult): Solved {
  const { named, denial, messages } = result;
  const facts = messages.map(({ text }) => text);
  const common = { ...detailsOf(result), notes: [] };
  if (!named) {
    return { ...common, headline: `NIE: ${denial}.`, facts, downloads: ['answer', 'svg'] };
  }
  const [headline, ...figures] = summaryOfPlan(named);
  return {
    ...common,
    headline: `TAK: ${headline}`,
    facts: [...facts, figures.join(' ')],
    downloads: ['xlsx', 'csv', 'svg', 'answer'],
  };
}

function detailsOf({
  named,
  drawing,
}: PageResult): Pick<Solved, 'steps' | 'containers' | 'unit' | 'pictureForPaper'> {
  const steps = named?.used ?? 0;
  const length = Math.min(steps, SHOWN_CONTAINERS);
  return {
    steps,
    containers: Array.from({ length }, (_, index) => shownContainer(named!, index)),
    unit: shownName(named?.unit ?? ''),
    pictureForPaper: named ? drawForPaper(drawing) : [],
  };
}

function shownContainer(named: NamedPacking, index: number): PlannedContainer {
  const container = containerOf(named, index);
  return {
    ...container,
    portions: container.portions.map(({ substance, amount }) => ({
      substance: shownName(substance),
      amount,
    })),
    class: container.class && shownName(container.class),
  };
}
