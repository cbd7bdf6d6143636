// Runs in the page: solves again whenever the input, a setting or a choice changes.
import type { TableOptions } from '../table/table.js';
import type { Settings, Solved } from './calls.js';
import { afterEdit, withRole, withRows } from './choices.js';
import { byId } from './dom.js';
import { revealCure, withFieldNames } from './fields.js';
import { GridView } from './gridView.js';
import { ResultView } from './resultView.js';
import { commandLine, readSettings } from './settings.js';
import { Cancelled, Solver } from './solver.js';
import { Source } from './source.js';

/** The files in examples/, put in by the build. */
declare const EXAMPLE_TABLE: string;
declare const EXAMPLE_TASK: string;

const TYPING_PAUSE_MS = 350;
const MORE_ROWS = 200;

let pause: number | undefined;
/** Counts the runs, so that one that has been overtaken leaves the page alone. */
let latestRun = 0;
/** What has been chosen in the grid, and how many more rows than usual it shows. */
let chosen: TableOptions = {};
let moreRows = 0;

const solver = new Solver((progress) => {
  byId('status').textContent = `Searching: ${progress}`;
});
const result = new ResultView(solver, showError);
const source = new Source(startAfresh, (before, after) => {
  chosen = afterEdit(chosen, before, after);
});
const grid = new GridView({
  onRole: (column, role) => applyChoices(withRole(chosen, column, role)),
  onTick: (guessed, rows, isTicked) => applyChoices(withRows(chosen, guessed, rows, isTicked)),
  onOptions({ decimal, ...options }) {
    if (decimal) byId('decimal').value = decimal;
    // The rows and columns of one sheet say nothing of another's.
    applyChoices(options.sheet === undefined ? { ...chosen, ...options } : options);
  },
  onMoreRows() {
    moreRows += MORE_ROWS;
    void solve();
  },
});

function applyChoices(options: TableOptions): void {
  chosen = options;
  void solve();
}

function startAfresh(): void {
  byId('decimal').value = '';
  byId('encoding').value = '';
  moreRows = 0;
  applyChoices({});
}

async function solve(): Promise<void> {
  const run = stop();
  byId('cancel').disabled = false;
  result.freeze();
  try {
    const kind = await source.guessKind();
    if (run !== latestRun) return;
    const settings = readSettings(kind, chosen);
    const solved =
      settings.kind === 'table' ? await readAndPlan(settings) : await solveJudgeInput(settings);
    if (solved) await result.show(solved);
    else result.clear('No plan yet: the table leaves something in doubt.');
    byId('error').textContent = '';
    source.markFault(!solved);
  } catch (error) {
    if (run === latestRun) showError(error);
  } finally {
    if (run === latestRun) byId('cancel').disabled = true;
  }
}

/** Shows the grid, and then plans unless there is a doubt. */
async function readAndPlan(given: Settings): Promise<Solved | undefined> {
  const { preview, misfits } = await solver
    .call('readTable', source.input, given.table, moreRows)
    .catch((error: unknown) => {
      if (!(error instanceof Cancelled)) grid.hide();
      throw error;
    });
  for (const { option } of misfits) chosen = { ...chosen, [option]: undefined };
  const settings = readSettings('table', chosen);
  grid.show(preview);
  byId('dropped').textContent = misfits
    .map(
      ({ message }) => `A choice no longer applies, and was dropped: ${withFieldNames(message)}.`,
    )
    .join(' ');
  byId('command').textContent = commandLine(source.file?.name ?? 'table.txt', settings);
  byId('reset').disabled = Object.values(chosen).every((value) => value === undefined);
  return preview.doubts.length === 0 ? solver.call('plan', settings) : undefined;
}

function solveJudgeInput(settings: Settings): Promise<Solved> {
  grid.hide();
  return solver.call('solve', source.input, settings);
}

/** Ends whatever is under way or about to start, and returns the number of the next run. */
function stop(): number {
  clearTimeout(pause);
  solver.cancel();
  return ++latestRun;
}

function showError(error: unknown): void {
  if (error instanceof Cancelled) return;
  const message = error instanceof Error ? error.message : String(error);
  byId('error').textContent =
    (source.file ? `${source.file.name}: ` : '') + withFieldNames(message);
  source.markFault(/^(row|line) /.test(message));
  revealCure(message);
  result.clear('No plan: see the message by the input.');
}

async function editFile(): Promise<void> {
  const kept = { options: chosen, decimal: byId('decimal').value };
  source.replaceText(
    await solver.call('asText', source.file!, byId('encoding').value.trim() || undefined),
  );
  // It is the same table, so its choices stay.
  byId('decimal').value = kept.decimal;
  applyChoices(kept.options);
  byId('text').focus();
}

async function copyCommand(): Promise<void> {
  getSelection()?.selectAllChildren(byId('command'));
  // If the browser refuses, the text is at least selected.
  await navigator.clipboard?.writeText(byId('command').textContent).catch(() => undefined);
}

byId('form').onsubmit = (event) => {
  event.preventDefault();
  void solve();
};
byId('form').oninput = ({ target }) => {
  if (target === byId('file')) return;
  if (target === byId('count')) byId('exactly').checked = true;
  clearTimeout(pause);
  pause = window.setTimeout(() => void solve(), TYPING_PAUSE_MS);
};
byId('cancel').onclick = () => {
  stop();
  result.clear('Cancelled.');
  byId('solve').focus();
  byId('cancel').disabled = true;
};
byId('reset').onclick = () => {
  byId('grid').focus();
  applyChoices({});
};
byId('copy').onclick = copyCommand;
byId('edit-file').onclick = () => editFile().catch(showError);
byId('example-table').onclick = () => source.replaceText(EXAMPLE_TABLE);
byId('example-task').onclick = () => source.replaceText(EXAMPLE_TASK);

source.replaceText(EXAMPLE_TABLE);
