// Runs in the page: solves again whenever the input or a setting changes.
import { byId } from './dom.js';
import { revealCure, withFieldNames } from './fields.js';
import { Result } from './result.js';
import { readSettings } from './settings.js';
import { Cancelled, Solver } from './solver.js';
import { Source } from './source.js';

/** The files in examples/, put in by the build. */
declare const EXAMPLE_TABLE: string;
declare const EXAMPLE_TASK: string;

const TYPING_PAUSE_MS = 350;

const solver = new Solver((progress) => (byId('status').textContent = `Searching: ${progress}`));
const result = new Result(solver, showError);
const source = new Source(() => void solve());
let pause: number | undefined;
/** Counts the runs, so that one that has been overtaken leaves the page alone. */
let latestRun = 0;

async function solve(): Promise<void> {
  const run = stop();
  byId('status').textContent = 'Solving…';
  byId('cancel').disabled = false;
  result.freeze();
  try {
    const kind = await source.guessKind();
    if (run !== latestRun) return;
    await result.show(await solver.call('solve', source.input, readSettings(kind)));
    showFault('');
  } catch (error) {
    if (run === latestRun) showError(error);
  } finally {
    if (run === latestRun) byId('cancel').disabled = true;
  }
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
  showFault((source.file ? `${source.file.name}: ` : '') + withFieldNames(message));
  revealCure(message);
  result.clear('No plan: see the message by the input.');
}

function showFault(message: string): void {
  byId('error').textContent = message;
  source.markFault(/^(row|line) /.test(message));
}

async function editFile(): Promise<void> {
  const settings = readSettings(await source.guessKind());
  source.replaceText(await solver.call('asText', source.file!, settings));
  byId('text').focus();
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
byId('edit-file').onclick = () => editFile().catch(showError);
byId('example-table').onclick = () => source.replaceText(EXAMPLE_TABLE);
byId('example-task').onclick = () => source.replaceText(EXAMPLE_TASK);

source.replaceText(EXAMPLE_TABLE);
