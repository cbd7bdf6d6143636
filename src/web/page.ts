// Runs in the page: solves again whenever the input, a setting or a choice changes.
import type { Role } from '../table/reading/reading.js';
import type { Cure, Finding, NamedRow } from '../table/findings/finding.js';
import type { ClassColumn, Settings, TableRead } from './calls.js';
import {
  type Choices,
  NO_CHOICES,
  onlyRequests,
  withAlone,
  withoutRequest,
  withPickedRole,
  withRole,
  withTicks,
} from './choices.js';
import { byId } from './dom.js';
import { showFindings } from './findingsView.js';
import { showClasses, showKeptAlone } from './classesView.js';
import { EXAMPLE_LIST, EXAMPLE_SETTINGS } from './example.js';
import { GridView } from './gridView.js';
import { ResultView } from './resultView.js';
import { loadChoices, saveChoices } from './savedWork.js';
import {
  commandLine,
  readSettings,
  restoreSettings,
  saveSettings,
  suggestTableCapacity,
  revealFields,
  showCapacityUnit,
} from './settings.js';
import { Cancelled, FailedCall, Solver } from './solver.js';
import { Source } from './source.js';
import { asSentence } from './wording.js';

/** The files in examples/, put in by the build. */
declare const EXAMPLE_TABLE: string;
declare const EXAMPLE_TASK: string;

const TYPING_PAUSE_MS = 350;
const MORE_ROWS = 200;

let pause: number | undefined;
/** Counts the runs, so that one that has been overtaken leaves the page alone. */
let latestRun = 0;
let choices = loadChoices();
/** The table that the grid shows, which is what a click in it is about. */
let shown: TableRead | undefined;
/** How many more rows than usual the grid shows. */
let moreRows = 0;
/** The lines of the text as it was last solved. */
let lastLines = new Set<string>();

const solver = new Solver((progress) => {
  byId('status').textContent = `Searching: ${progress}`;
  byId('stop').hidden = false;
});
const result = new ResultView(solver, showError);
const source = new Source({
  onReplace() {
    forgetOldList();
    choose(onlyRequests(choices));
  },
  onFirstPaste: () => byId('capacity').focus(),
});
const grid = new GridView({
  onRole: chooseRole,
  onRange(from, to, isTicked) {
    const lines = shown!.lines.filter(({ number }) => from <= number && number <= to);
    chooseTicks(new Map(lines.map(({ number }) => [number, isTicked])));
  },
  onSheet: (sheet) => choose({ ...onlyRequests(choices), sheet }),
  onMoreRows() {
    moreRows += MORE_ROWS;
    void solve();
  },
});

function keep(changed: Choices): void {
  choices = changed;
  saveChoices(changed);
}

function choose(changed: Choices): void {
  keep(changed);
  void solve();
}

function chooseTicks(ticks: ReadonlyMap<number, boolean>): void {
  choose(withTicks(choices, shown!.lines, ticks));
}

function chooseRole(index: number, role: Role | undefined): void {
  choose(withPickedRole(choices, shown!, index, role));
}

function chooseKeptApart(columns: readonly ClassColumn[], isKeptApart: boolean): void {
  const role = isKeptApart ? 'class' : undefined;
  choose(columns.reduce((made, { table, index }) => withRole(made, table, index, role), choices));
}

function keepAlone(row: number): void {
  // The button that was pressed goes with the old plan.
  byId('status').focus({ preventScroll: true });
  choose(withAlone(choices, shown!.substances, row, true));
}

function letShare(row: number): void {
  choose(withAlone(choices, shown!.substances, row, false));
}

function chooseCure({ options, rows }: Cure, { cells }: Finding): void {
  const tick = (some: readonly NamedRow[], isTicked: boolean): [number, boolean][] =>
    some.map(({ number }) => [number, isTicked]);
  if (rows) {
    // A line with no amount cannot be counted, so no cure names it. The user has still seen it.
    const leaveOut = rows.keep.length + rows.leaveOut.length > 0 ? rows.leaveOut : cells;
    return chooseTicks(new Map([...tick(rows.keep, true), ...tick(leaveOut, false)]));
  }
  const { sheet, encoding, decimal, thousands, amountColumn, nameColumn } = options;
  const indexOf = (column: string | number): number =>
    shown!.columns.findIndex(({ option }) => option === column);
  if (encoding) byId('encoding').value = encoding;
  if (decimal) byId('decimal').value = decimal;
  if (thousands) byId('thousands').value = thousands;
  // That a typed line is cut right is said of these lines, and not of any that are typed later.
  if (nameColumn && shown!.preview.isTyped) {
    choices = withTicks(choices, shown!.lines, new Map(tick(cells, true)));
  }
  if (sheet) choose({ ...onlyRequests(choices), sheet: String(sheet) });
  else if (amountColumn) chooseRole(indexOf(amountColumn), 'amount');
  else if (nameColumn) chooseRole(indexOf(nameColumn), 'name');
  else choose('keepApart' in options ? withoutRequest(choices, shown!.lostRequest) : choices);
}

/** These are about a list as a whole, and say nothing of another. */
function forgetOldList(): void {
  byId('decimal').value = '';
  byId('thousands').value = '';
  byId('encoding').value = '';
  moreRows = 0;
  lastLines = new Set();
}

/** Typing or pasting can make the text another list, as it is once most of its lines are new. */
function noticeAnotherList(): void {
  const { input } = source;
  const lines =
    typeof input === 'string' ? input.split('\n').filter((line) => /\d/.test(line)) : [];
  const kept = lines.filter((line) => lastLines.has(line));
  if (lastLines.size > 0 && 2 * kept.length < Math.max(lines.length, 1)) {
    forgetOldList();
    source.textName = undefined;
  }
  lastLines = new Set(lines);
}

async function solve(): Promise<void> {
  const run = abandon();
  noticeAnotherList();
  result.freeze();
  try {
    const kind = await source.guessKind();
    if (run !== latestRun) return;
    const settings = readSettings(kind);
    saveSettings();
    byId('error').textContent = '';
    byId('example').hidden = !source.isEmpty;
    source.markFault(false);
    if (source.isEmpty) await planExample(settings);
    else if (settings.kind === 'table') await readAndPlan(settings);
    else await solveJudgeInput(settings);
  } catch (error) {
    if (run === latestRun) showError(error);
  } finally {
    if (run === latestRun) hideStop();
  }
}

/** Shows the grid, and then plans unless something is in doubt or missing. */
async function readAndPlan(settings: Settings): Promise<void> {
  try {
    showTable(await solver.call('read', source.input, choices, settings, moreRows), settings);
  } catch (error) {
    if (!(error instanceof Cancelled)) showTable(undefined, settings);
    throw error;
  }
  const { preview, title } = shown!;
  keep(shown!.choices);
  if (preview.findings.some(({ rank }) => rank === 'doubt')) {
    source.markFault(true);
    result.clear('No plan yet: the list leaves something in doubt');
  } else if (settings.capacity === '' && settings.containers === 'fewest') {
    result.clear('Now give the capacity: what one container holds');
  } else {
    const name = title ?? source.file?.name ?? source.textName;
    await result.show(await solver.call('plan', settings), name ?? 'Pasted list', keepAlone);
  }
}

async function planExample(settings: Settings): Promise<void> {
  showTable(undefined, settings);
  keep(onlyRequests(choices));
  await solver.call('read', EXAMPLE_LIST, NO_CHOICES, EXAMPLE_SETTINGS, 0);
  await result.show(await solver.call('plan', EXAMPLE_SETTINGS), 'Example');
}

async function solveJudgeInput(settings: Settings): Promise<void> {
  showTable(undefined, settings);
  const solved = await solver.call('solve', source.input, settings);
  await result.show(solved, source.file?.name ?? source.textName ?? "The judge's input");
}

function showTable(table: TableRead | undefined, settings: Settings): void {
  shown = table;
  showFindings(table?.preview.findings ?? [], chooseCure);
  showCapacityUnit(table?.unit ?? '');
  showClasses(table?.classes ?? [], chooseKeptApart);
  showKeptAlone(table?.keptAlone ?? [], letShare);
  byId('command-line').hidden = !table;
  if (!table) return grid.hide();
  grid.show(table.preview);
  const { ticks, columns } = table.choices;
  byId('reset').hidden = ticks.length === 0 && columns.length === 0;
  byId('command').textContent = commandLine(source.file?.name ?? 'table.txt', settings, table);
}

function hideStop(): void {
  if (document.activeElement === byId('stop')) byId('status').focus();
  byId('stop').hidden = true;
}

/** Ends whatever is under way or about to start, and returns the number of the next run. */
function abandon(): number {
  clearTimeout(pause);
  solver.cancel();
  hideStop();
  return ++latestRun;
}

function showError(error: unknown): void {
  if (error instanceof Cancelled) return;
  const message = error instanceof Error ? error.message : String(error);
  byId('error').textContent = (source.file ? `${source.file.name}: ` : '') + asSentence(message);
  const { line, options = [] } = error instanceof FailedCall ? error.fault : {};
  source.markFault(line !== undefined);
  revealFields(options);
  result.clear('No plan');
}

async function editFile(): Promise<void> {
  const file = source.file!;
  abandon();
  const edited = await solver.call('asText', file, choices, readSettings(await source.guessKind()));
  source.replaceText(edited.text, file.name);
  // It is the same table, so its choices stay.
  byId('decimal').value = edited.decimal ?? '';
  choose(edited.choices);
  byId('text').focus();
}

function showLabExample(): void {
  suggestTableCapacity('2.5 L');
  source.showExample(EXAMPLE_TABLE, 'Lab example');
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
  saveSettings();
  showCapacityUnit(shown?.unit ?? '');
  // At once, so that the old plan cannot be printed for the new input.
  abandon();
  result.freeze();
  pause = window.setTimeout(() => void solve(), TYPING_PAUSE_MS);
};
// The answer comes as that to the call which started the search.
byId('stop').onclick = () => solver.call('stop').catch(showError);
byId('reset').onclick = () => {
  byId('grid').focus();
  choose({ ...onlyRequests(choices), sheet: choices.sheet });
};
byId('copy').onclick = copyCommand;
byId('edit-file').onclick = () => editFile().catch(showError);
byId('example-table').onclick = showLabExample;
byId('example-task').onclick = () => source.showExample(EXAMPLE_TASK, 'Olympiad example');

source.restore();
restoreSettings();
void solve();
