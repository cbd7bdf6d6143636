// Holds the page's state, and plans again whenever the user changes their work. It has no DOM.
import { printable } from '../messages/printable.js';
import { MAX_TABLE_BYTES } from '../table/limits.js';
import type { Fault, Solved, TableRead } from './calls.js';
import { EXAMPLE_LIST, EXAMPLE_SETTINGS } from './example.js';
import { guessKind } from './guessKind.js';
import { Cancelled, FailedCall, type Solver } from './solver.js';
import { type Outcome, type PageState, settingsOf } from './state.js';
import { nameWithSheet, titleFor } from './title.js';
import { asSentence } from './wording.js';
import { type Choices, NO_CHOICES } from './work/choices.js';
import { withFile, withSheet } from './work/files.js';
import { asInBox, fileFrom, type Input, readBytes } from './work/readFile.js';
import { loadWork, saveWork } from './work/savedWork.js';
import { withInBox } from './work/texts.js';
import { choicesOf, inputOf, isEmpty, listOf, withChoices, type Work } from './work/work.js';
import {
  isNamedAsWorkFile,
  MAX_WORK_FILE_BYTES,
  startsAsWorkFile,
  withWorkFile,
} from './work/workFile.js';

const TYPING_PAUSE_MS = 350;
const MORE_ROWS = 200;

export class Planner {
  state: PageState = {
    work: loadWork(),
    saved: 'all',
    kind: 'table',
    isTableStale: false,
    moreRows: 0,
    outcome: { headline: '' },
    isBusy: false,
  };
  private pause: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly solver: Pick<Solver, 'call' | 'cancel'>,
    private readonly onChange: (state: PageState, before: PageState) => void,
  ) {}

  /** The user has typed in the box or in a field. The plan comes when they pause. */
  type(work: Work): void {
    this.begin({ work, planBefore: undefined });
    this.pause = setTimeout(() => void this.solve(), TYPING_PAUSE_MS);
  }

  /** Another list, or another sheet, takes the place of the one that is shown. */
  switchTo(work: Work): Promise<void> {
    return this.solve({ work, isTableStale: true, moreRows: 0, planBefore: undefined });
  }

  /** `planBefore` is given for a choice of who may share. */
  async choose(
    change: (choices: Choices) => Choices,
    planBefore?: PageState['planBefore'],
  ): Promise<void> {
    const { work, isTableStale } = this.state;
    // A click on what is left of the last list, while the next is being read, is about neither.
    if (isTableStale) return;
    await this.solve({ work: withChoices(work, change(choicesOf(work))), planBefore });
  }

  async chooseSheet(to: string): Promise<void> {
    const { work, table, isTableStale } = this.state;
    const from = work.file?.choices.sheet ?? (isTableStale ? undefined : table?.preview.tab?.name);
    if (from !== undefined) await this.switchTo(withSheet(work, from, to));
  }

  /** Opens a list, or saved work. A long paste has no name. A file that cannot be opened changes nothing. */
  async open(file: Blob, name?: string): Promise<void> {
    try {
      const isWorkFile = isNamedAsWorkFile(name);
      const bytes = await readBytes(file, isWorkFile ? MAX_WORK_FILE_BYTES : MAX_TABLE_BYTES);
      const { work } = this.state;
      await this.switchTo(
        isWorkFile || startsAsWorkFile(bytes)
          ? withWorkFile(work, bytes)
          : withFile(work, fileFrom(bytes, name)),
      );
    } catch (error) {
      this.set({ refusal: faultOf(error, name).message });
    }
  }

  async editAsText(): Promise<void> {
    const { work, table } = this.state;
    const { content, name } = work.file!;
    this.begin({});
    try {
      const { text, choices } = await this.solver.call('asText', content!, choicesOf(work));
      const inBox = withInBox(work, {
        text: asInBox(text),
        name: nameWithSheet(name, table),
        choices,
      });
      await this.switchTo(withChoices(inBox, choices));
    } catch (error) {
      if (!(error instanceof Cancelled)) {
        await this.solve({ refusal: faultOf(error, name).message });
      }
    }
  }

  /** Only the grid changes, so the plan stays, and a search goes on. */
  async showMoreRows(): Promise<void> {
    if (this.state.isTableStale) return;
    this.set({ moreRows: this.state.moreRows + MORE_ROWS });
    try {
      const preview = await this.solver.call('preview', this.state.moreRows);
      const { table } = this.state;
      if (table && preview) this.set({ table: { ...table, preview } });
    } catch (error) {
      this.fail(error);
    }
  }

  showProgress(progress: string): void {
    this.set({ progress });
  }

  /** Makes a change to the state, and then reads the list and plans it at once. */
  async solve(change: Partial<PageState> = {}): Promise<void> {
    const { work = this.state.work } = change;
    const kind = work.tab.kind || guessKind(inputOf(work) ?? '', work.file?.name);
    this.begin({ ...change, work, kind });
    try {
      this.end(await this.findOutcome());
    } catch (error) {
      this.fail(error);
    }
  }

  /** A call that a later change has cut off ends with no word. */
  fail(error: unknown): void {
    if (error instanceof Cancelled) return;
    this.end({ headline: 'No plan', fault: faultOf(error, this.state.work.file?.name) });
  }

  private async findOutcome(): Promise<Outcome> {
    const { work, kind } = this.state;
    const { name } = listOf(work);
    const input = inputOf(work);
    if (input !== undefined && !isEmpty(work) && kind === 'table') return this.readAndPlan(input);

    this.setTable(undefined);
    if (input === undefined) {
      const advice = name === undefined ? 'Paste the list' : `Open ${printable(name)}`;
      return { headline: `${advice} again, and your choices come back with it` };
    }
    if (isEmpty(work)) {
      await this.solver.call('read', EXAMPLE_LIST, NO_CHOICES, 0);
      return planned(await this.solver.call('plan', EXAMPLE_SETTINGS), 'Example');
    }
    const solved = await this.solver.call('solve', input, settingsOf(this.state));
    return planned(solved, name ?? "The judge's input");
  }

  /** Shows the grid, and then plans unless something is in doubt or missing. */
  private async readAndPlan(input: Input): Promise<Outcome> {
    const table = await this.read(input);
    const settings = settingsOf(this.state);
    if (table.preview.findings.some(({ rank }) => rank === 'doubt')) {
      return { headline: 'No plan yet: the list leaves something in doubt' };
    }
    if (settings.capacity === '' && settings.containers === 'fewest') {
      return { headline: 'Now give the capacity: how much to fill a container' };
    }
    const title = titleFor(table, listOf(this.state.work).name);
    return planned(await this.solver.call('plan', settings), title);
  }

  private async read(input: Input): Promise<TableRead> {
    const { work, moreRows } = this.state;
    try {
      const table = await this.solver.call('read', input, choicesOf(work), moreRows);
      this.set({ work: withChoices(work, table.choices) });
      this.setTable(table);
      return table;
    } catch (error) {
      if (!(error instanceof Cancelled)) this.setTable(undefined);
      throw error;
    }
  }

  /** Ends whatever is under way. The old plan goes out of use at once, so that it cannot be printed. */
  private begin(change: Partial<PageState>): void {
    clearTimeout(this.pause);
    this.solver.cancel();
    this.set({ isBusy: true, progress: undefined, refusal: undefined, ...change });
  }

  private end(outcome: Outcome): void {
    this.set({ outcome, isBusy: false, progress: undefined });
  }

  private setTable(table: TableRead | undefined): void {
    this.set({ table, isTableStale: false });
  }

  private set(change: Partial<PageState>): void {
    const before = this.state;
    const saved = change.work ? saveWork(change.work) : before.saved;
    this.state = { ...before, ...change, saved };
    this.onChange(this.state, before);
  }
}

function planned(solved: Solved, title: string): Outcome {
  return { headline: solved.headline, plan: { solved, title } };
}

/** The fault, with its message as a sentence that names the file. */
function faultOf(error: unknown, fileName: string | undefined): Fault {
  const sentence = asSentence(error instanceof Error ? error.message : String(error));
  const message = fileName === undefined ? sentence : `${printable(fileName)}: ${sentence}`;
  return { ...(error instanceof FailedCall && error.fault), message };
}
