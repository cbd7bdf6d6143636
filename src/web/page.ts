// Runs in the page: solves again whenever the input, a setting or a choice changes.
import { printable } from '../messages/printable.js';
import type { Cure, Finding } from '../table/findings/finding.js';
import type { Role } from '../table/reading/reading.js';
import type { Settings, ShownOrigin, TableRead } from './calls.js';
import { type Choices, NO_CHOICES, withRangeTicked } from './work/choices.js';
import { withRole, withRoleFromMenu } from './work/columnChoices.js';
import type { ColumnInTable } from './work/columnKey.js';
import { withCure } from './cures.js';
import { byId } from './dom.js';
import { showFindings } from './findingsView.js';
import { type ClassEvents, showClasses, showCombining, showKeptAlone } from './classesView.js';
import { EXAMPLE_LIST, EXAMPLE_SETTINGS } from './example.js';
import { GridView } from './gridView.js';
import { guessKind } from './guessKind.js';
import { showChoices } from './choicesView.js';
import { listChoices } from './listedChoices.js';
import { type Parting, ResultView } from './resultView.js';
import {
  commandLine,
  readNotation,
  readSettings,
  restoreSettings,
  saveSettings,
  suggestTableCapacity,
  revealFields,
  showCapacityHints,
} from './settings.js';
import { Cancelled, FailedCall, Solver } from './solver.js';
import { asInBox, Source } from './source.js';
import { goToRow } from './textBox.js';
import { titleFor } from './title.js';
import { asSentence } from './wording.js';
import {
  withAlone,
  withMixing,
  withoutAlone,
  withoutMixing,
  withoutPicked,
  withPicked,
} from './work/mixingChoices.js';
import type { Input } from './work/readFile.js';
import { listOf, withChoices, withInBox, withSheet, withText } from './work/work.js';

/** The files in examples/, put in by the build. */
declare const EXAMPLE_TABLE: string;
declare const EXAMPLE_TASK: string;

type Change = (choices: Choices, table: TableRead) => Choices;

const TYPING_PAUSE_MS = 350;
const MORE_ROWS = 200;

let pause: number | undefined;
/** Counts the runs, so that one that has been overtaken leaves the page alone. */
let latestRun = 0;
/** The table that the grid shows, which is what a click in it is about. */
let shown: TableRead | undefined;
/** How many more rows than usual the grid shows. */
let moreRows = 0;
/** The plan in which the user last changed who may share. Any other change ends the comparison. */
let planBefore: Parting['before'];

const solver = new Solver((progress) => {
  byId('status').textContent = `Searching: ${progress}`;
  byId('stop').hidden = false;
});
const result = new ResultView(solver, showError);
const source = new Source({
  onSwitch() {
    shown = undefined;
    planBefore = undefined;
    moreRows = 0;
    void solve();
  },
  onRefusal: (message) => byId('error').replaceChildren(message),
  onFirstPaste: () => byId('capacity').focus(),
});
const grid = new GridView({
  onRole: chooseRole,
  onRange: chooseRange,
  onSheet: chooseSheet,
  onMoreRows() {
    moreRows += MORE_ROWS;
    void solve();
  },
});

function keepChoices(choices: Choices): void {
  source.keep(withChoices(source.work, choices));
}

/** A click on what is left of the last list, while the next is being read, is about neither. */
function choose(change: Change, before?: Parting['before']): void {
  if (!shown) return;
  keepChoices(change(source.choices, shown));
  planBefore = before;
  void solve();
}

/** The same for a choice of who may share. The next plan marks the pairs that the choice has made. */
function chooseMixing(change: Change): void {
  choose(change, result.containers);
}

function chooseSheet(to: string): void {
  const from = source.choices.sheet ?? shown?.preview.tab?.name;
  if (from !== undefined) source.switchTo(withSheet(source.work, from, to));
}

function chooseRole(index: number, role: Role | undefined): void {
  choose((choices, table) => {
    const roles = new Map(table.preview.columns.map((column) => [column.index, column.role]));
    return withRoleFromMenu(choices, { ...table, roles }, index, role);
  });
}

function chooseRange(from: number, to: number, isTicked: boolean): void {
  choose((choices, { lines }) => withRangeTicked(choices, lines, { from, to }, isTicked));
}

const classEvents: ClassEvents = {
  onLetMix: (columns) => chooseMixing((choices) => withMixing(choices, columns)),
  onKeepApart: (columns) => chooseMixing((choices) => withoutMixing(choices, columns)),
  onUndoPick: (column) => chooseMixing((choices) => withoutPicked(choices, column)),
};

function keepApart(column: ColumnInTable): void {
  byId('status').focus({ preventScroll: true });
  chooseMixing((choices) => withPicked(choices, column));
}

function keepAlone({ row, name, isNumbered }: ShownOrigin): void {
  // The button that was pressed goes with the old plan.
  byId('status').focus({ preventScroll: true });
  chooseMixing((choices, { lines }) =>
    withAlone(choices, name, isNumbered ? { number: row, lines } : undefined),
  );
}

function chooseCombine(combine: boolean): void {
  choose((choices, table) => {
    const nameColumn = table.combineOffer?.nameColumn;
    const index = table.columns.findIndex(({ option }) => option === nameColumn);
    return { ...(index < 0 ? choices : withRole(choices, table.columns, index, 'name')), combine };
  });
}

function chooseCure(cure: Cure, finding: Finding): void {
  if (cure.options.sheet) chooseSheet(String(cure.options.sheet));
  else choose((choices, table) => withCure(choices, table, cure, finding));
}

function showRow(row: number): void {
  const line = shown?.lines.find(({ number }) => number === row);
  if (line) goToRow(byId('text'), line);
}

async function solve(): Promise<void> {
  const run = abandon();
  const { input, isEmpty, work } = source;
  result.freeze();
  byId('example').hidden = !isEmpty;
  try {
    const kind = guessKind(input ?? '', work.file?.name);
    const settings = readSettings(kind);
    saveSettings();
    byId('error').textContent = '';
    source.markFault(false);
    if (input === undefined) askForFile(settings);
    else if (isEmpty) await planExample(settings);
    else if (settings.kind === 'table') await readAndPlan(input, settings);
    else await solveJudgeInput(input, settings);
  } catch (error) {
    if (run === latestRun) showError(error);
  } finally {
    if (run === latestRun) hideStop();
  }
}

function askForFile(settings: Settings): void {
  showTable(undefined, settings);
  const { name } = listOf(source.work);
  const request = name === undefined ? 'Paste the list' : `Open ${printable(name)}`;
  result.clear(`${request} again, and your choices come back with it`);
}

/** Shows the grid, and then plans unless something is in doubt or missing. */
async function readAndPlan(input: Input, settings: Settings): Promise<void> {
  try {
    showTable(await solver.call('read', input, source.choices, moreRows), settings);
  } catch (error) {
    if (!(error instanceof Cancelled)) showTable(undefined, settings);
    throw error;
  }
  const { preview, choices } = shown!;
  keepChoices(choices);
  if (preview.findings.some(({ rank }) => rank === 'doubt')) {
    source.markFault(true);
    result.clear('No plan yet: the list leaves something in doubt');
  } else if (settings.capacity === '' && settings.containers === 'fewest') {
    result.clear('Now give the capacity: how much to fill a container');
  } else {
    const title = titleFor(shown!, listOf(source.work).name);
    const parting = { onKeepAlone: keepAlone, onKeepApart: keepApart, before: planBefore };
    await result.show(await solver.call('plan', settings), title, parting);
  }
}

async function planExample(settings: Settings): Promise<void> {
  showTable(undefined, settings);
  await solver.call('read', EXAMPLE_LIST, NO_CHOICES, 0);
  await result.show(await solver.call('plan', EXAMPLE_SETTINGS), 'Example');
}

async function solveJudgeInput(input: Input, settings: Settings): Promise<void> {
  showTable(undefined, settings);
  const solved = await solver.call('solve', input, settings);
  await result.show(solved, listOf(source.work).name ?? "The judge's input");
}

function showTable(table: TableRead | undefined, settings: Settings): void {
  shown = table;
  const onGoToRow = source.work.file ? undefined : showRow;
  showFindings(table?.preview, { onCure: chooseCure, onGoToRow });
  showCapacityHints(table);
  showClasses(table, classEvents);
  showKeptAlone(table, (choice) => chooseMixing((choices) => withoutAlone(choices, choice)));
  showCombining(table, chooseCombine);
  showChoices(listChoices(source.choices, table), choose);
  byId('command-line').hidden = !table;
  if (!table) return grid.hide();
  grid.show(table.preview);
  const { ticks, columns } = table.choices;
  byId('reset').disabled = ticks.length === 0 && columns.length === 0;
  byId('command').textContent = commandLine(source.work.file?.name ?? 'table.txt', settings, table);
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
  const fileName = source.work.file?.name;
  byId('error').textContent = (fileName ? `${printable(fileName)}: ` : '') + asSentence(message);
  const { line, options = [] } = error instanceof FailedCall ? error.fault : {};
  source.markFault(line !== undefined);
  revealFields(options);
  result.clear('No plan');
}

async function editFile(): Promise<void> {
  const file = source.work.file!;
  abandon();
  const { text, choices } = await solver.call('asText', file.content!, source.choices);
  const box = { text: asInBox(text), name: file.name, choices };
  source.switchToBox(withChoices(withInBox(source.work, box), choices));
}

function showExample(text: string, name: string): void {
  source.switchTo(withText(source.work, { text: asInBox(text), name, isExample: true }));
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
byId('more').oninput = () => keepChoices({ ...source.choices, notation: readNotation() });
byId('form').oninput = ({ target }) => {
  if (target === byId('file')) return;
  if (target === byId('count')) byId('exactly').checked = true;
  saveSettings();
  showCapacityHints(shown);
  // At once, so that the old plan cannot be printed for the new input.
  abandon();
  planBefore = undefined;
  result.freeze();
  pause = window.setTimeout(() => void solve(), TYPING_PAUSE_MS);
};
// The answer comes as that to the call which started the search.
byId('stop').onclick = () => solver.call('stop').catch(showError);
byId('reset').onclick = () => {
  byId('grid').focus();
  choose((choices) => ({ ...choices, ticks: [], columns: [] }));
};
byId('copy').onclick = copyCommand;
byId('edit-file').onclick = () => editFile().catch(showError);
byId('example-table').onclick = () => {
  suggestTableCapacity('2.5 L');
  showExample(EXAMPLE_TABLE, 'Lab example');
};
byId('example-task').onclick = () => showExample(EXAMPLE_TASK, 'Olympiad example');

restoreSettings();
void solve();
