import { type Message, ofRanks } from '../messages/message.js';
import { printable } from '../messages/printable.js';
import type { Download, OtherGoal, Solved } from './calls.js';
import { button, byId, download, make, replaceItems } from './dom.js';
import { type OnKeepApart, showDifferences } from './differencesView.js';
import { labelElements } from './labelsView.js';
import { describeNewPairs } from './mixingWording.js';
import { countPairs, findNewPairs } from './newPairs.js';
import { type OnKeepAlone, planElement } from './planView.js';
import { Cancelled, type Solver } from './solver.js';
import type { PageState } from './state.js';
import { asSentence } from './wording.js';
import { isEmpty } from './work/work.js';

const FILE_NAMES: Readonly<Record<Download, string>> = {
  xlsx: 'plan.xlsx',
  csv: 'plan.csv',
  svg: 'plan.svg',
  answer: 'answer.txt',
};

/** The parts of the page that show a plan, and so come and go with it. */
const PARTS = [
  'sheet-head',
  'figures',
  'messages',
  'differences',
  'judges-answer',
  'result',
  'pictures',
];

export interface ResultEvents {
  readonly onError: (error: unknown) => void;
  readonly onKeepAlone: OnKeepAlone;
  readonly onKeepApart: OnKeepApart;
  readonly onOtherGoal: (goal: OtherGoal) => void;
}

/** The headline, the plan with its downloads, and the picture with its slider. */
export class ResultView {
  private readonly slider = byId('step');
  private readonly pictures = byId<HTMLDetailsElement>('pictures');
  private readonly narrow = matchMedia('screen and (max-width: 44rem)');
  private isDrawing = false;
  /** The plan that is drawn, which the labels are made from. */
  private solved: Solved | undefined;

  constructor(
    private readonly solver: Solver,
    private readonly events: ResultEvents,
  ) {
    const redraw = (): void => {
      if (!byId('result').hidden && !byId('result').inert) this.draw().catch(events.onError);
    };
    this.slider.oninput = redraw;
    this.pictures.ontoggle = redraw;
    this.narrow.onchange = redraw;
    for (const what of Object.keys(FILE_NAMES) as Download[]) {
      byId(`save-${what}`).onclick = () => this.save(what);
    }
    byId('print').onclick = () => {
      byId('labels').replaceChildren();
      print();
    };
    byId('print-labels').onclick = () => this.printLabels();
    addEventListener('beforeprint', showDate);
    addEventListener('afterprint', () => byId('labels').replaceChildren());
  }

  show(state: PageState, before: PageState): void {
    const { outcome, isBusy, progress, refusal } = state;
    byId('example').hidden = !isEmpty(state.work);
    const error = refusal ?? (isBusy ? undefined : outcome.fault?.message) ?? '';
    showText('error', error);
    if (progress === undefined && document.activeElement === byId('stop')) byId('status').focus();
    byId('stop').hidden = progress === undefined;
    if (isBusy !== before.isBusy || outcome !== before.outcome) this.showOtherGoals(state);
    if (isBusy) this.freeze(progress === undefined ? 'Planning…' : `Searching: ${progress}`);
    if (outcome === before.outcome) return;

    showText('status', outcome.headline);
    byId('status').style.minHeight = '';
    if (outcome.plan) return this.showSolved(outcome.plan.solved, outcome.plan.title, state);
    showMessages('notes', []);
    for (const id of PARTS) byId(id).hidden = true;
  }

  /** They go with the message that names them, as soon as anything is changed. */
  private showOtherGoals({ outcome, isBusy }: PageState): void {
    const goals = isBusy ? [] : ((outcome.fault ?? outcome.plan?.solved)?.otherGoals ?? []);
    const buttons = goals.map((goal) => button(goal.label, () => this.events.onOtherGoal(goal)));
    replaceItems('other-goals', buttons);
  }

  /** While a new input is being solved, the old result stays in sight but cannot be used. */
  private freeze(status: string): void {
    // The button that was pressed goes with the old plan.
    if (PARTS.some((id) => byId(id).contains(document.activeElement))) {
      byId('status').focus({ preventScroll: true });
    }
    for (const id of PARTS) byId(id).inert = true;
    byId('labels').replaceChildren();
    // The line keeps its height, or the page would jump under the pointer at every tick.
    byId('status').style.minHeight = `${byId('status').offsetHeight}px`;
    showText('status', status);
  }

  private showSolved(solved: Solved, title: string, state: PageState): void {
    this.slider.max = String(solved.steps);
    this.slider.value = this.slider.max;
    // The picture leads for the judge's input, while for a list it repeats the plan.
    const isTask = solved.answer !== undefined;
    const wasTask = this.solved?.answer !== undefined;
    if (isTask !== wasTask) this.pictures.open = isTask;
    this.solved = solved;
    byId('figures').textContent = solved.figures;
    const isInSight = ({ rank, isKey }: Message): boolean => rank !== 'note' || !!isKey;
    showMessages('messages', solved.messages.filter(isInSight));
    showMessages(
      'notes',
      solved.messages.filter((message) => !isInSight(message)),
    );
    showMessages('download-notes', []);
    showSheetHead(solved, title);
    byId('limit').textContent = describeLimit(solved);
    for (const what of Object.keys(FILE_NAMES) as Download[]) {
      byId(`save-${what}`).hidden = !solved.downloads.includes(what);
    }
    byId('stepper').hidden = solved.steps === 0;
    byId('print-labels').hidden = solved.steps === 0;
    byId('plan').hidden = solved.steps === 0;
    // Neither the example nor the judge's input has a table, or any button to part a pair.
    showPlan(solved, state.planBefore, state.table && this.events);
    for (const id of PARTS) Object.assign(byId(id), { hidden: false, inert: false });
    showAnswer(solved);
    byId('picture').inert = true;
    this.draw().catch(this.events.onError);
  }

  /**
   * Draws until the picture has caught up with the slider and the width, skipping the steps in
   * between.
   */
  private async draw(): Promise<void> {
    if (!this.pictures.open) return byId('picture').replaceChildren();
    if (this.isDrawing) return;
    this.isDrawing = true;
    try {
      let step: number | undefined;
      let isNarrow: boolean | undefined;
      while (step !== this.slider.valueAsNumber || isNarrow !== this.narrow.matches) {
        step = this.slider.valueAsNumber;
        isNarrow = this.narrow.matches;
        const { svg, description } = await this.solver.call('frame', step, isNarrow);
        byId('picture').replaceChildren(svgFrom(svg));
        byId('picture').inert = false;
        byId('step-description').textContent = description;
        this.slider.ariaValueText = description;
      }
    } finally {
      this.isDrawing = false;
    }
  }

  /** While there are labels, they are all that is printed. */
  private printLabels(): void {
    byId('labels').replaceChildren(...labelElements(this.solved!, today()));
    print();
  }

  /** A plan that one format cannot hold is still a plan, so that is said beside the buttons. */
  private async save(what: Download): Promise<void> {
    try {
      const { blob, notes } = await this.solver.call(
        'download',
        what,
        byId('list-name').textContent,
      );
      showMessages('download-notes', notes);
      download(blob, FILE_NAMES[what]);
    } catch (error) {
      if (error instanceof Cancelled) return;
      showMessages('download-notes', [{ rank: 'warning', text: (error as Error).message }]);
    }
  }
}

function showPlan(
  solved: Solved,
  before: PageState['planBefore'],
  events: ResultEvents | undefined,
): void {
  const { containers, differences } = solved;
  const newPairs = before ? findNewPairs(containers, before) : new Set<number>();
  byId('new-pairs').textContent = before ? describeNewPairs(countPairs(containers, newPairs)) : '';
  byId('plan').replaceChildren(planElement(solved, newPairs, events?.onKeepAlone));
  showDifferences(differences, events?.onKeepApart);
}

function showAnswer({ answer }: Solved): void {
  byId('judges-answer').hidden = !answer;
  if (!answer) return;
  const { firstLines, lineCount } = answer;
  const part =
    firstLines.length < lineCount ? `: the first ${firstLines.length} of ${lineCount} lines` : '';
  byId('answer-caption').textContent = `The judge's answer${part}`;
  byId('answer-start').textContent = firstLines.join('\n');
}

/** A screen reader says a live region again whenever it is written, even with the same text. */
function showText(id: string, text: string): void {
  if (byId(id).textContent !== text) byId(id).textContent = text;
}

function showMessages(id: string, messages: readonly Message[]): void {
  byId(id).replaceChildren(
    ...messages.map(({ rank, text }) => make('li', [asSentence(text)], `message ${rank}`)),
  );
}

/** What every printed sheet starts with. */
function showSheetHead(solved: Solved, title: string): void {
  byId('list-name').textContent = printable(title);
  showDate();
  byId('sheet-limit').textContent = describeLimit(solved);
  showMessages('sheet-caution', ofRanks(solved.messages, ['caution']));
}

function describeLimit({ containers, steps }: Solved): string {
  if (containers.length === steps) return '';
  return `Only the first ${containers.length} of ${steps} containers are here. Excel and CSV have them all.`;
}

function showDate(): void {
  byId('date').textContent = today();
}

function today(): string {
  return new Date().toLocaleDateString(undefined, { dateStyle: 'long' });
}

function svgFrom(markup: string): HTMLElement {
  return new DOMParser().parseFromString(markup, 'image/svg+xml').documentElement;
}
