// Runs in the page: shows each new state, and turns the user's clicks into changes of their work.
import type { Cure, Finding } from '../table/findings/finding.js';
import type { Role } from '../table/reading/reading.js';
import type { ShownOrigin, TableRead } from './calls.js';
import { showChoices } from './choicesView.js';
import { type ClassEvents, showClasses, showCombining, showKeptAlone } from './classesView.js';
import { commandLine } from './commandLine.js';
import { withCure, withRoleByOption } from './cures.js';
import { byId, holdInPlace, revealFocus } from './dom.js';
import { showFindings } from './findingsView.js';
import { GridView } from './gridView.js';
import { listChoices, listSheet } from './listedChoices.js';
import { Planner } from './planner.js';
import { ResultView } from './resultView.js';
import { revealFields, showSettings, withSettings } from './settings.js';
import { Solver } from './solver.js';
import { Source } from './source.js';
import { type PageState, settingsOf } from './state.js';
import { goToRow } from './textBox.js';
import { type Choices, withGoal, withRangeTicked } from './work/choices.js';
import { withRoleFromMenu } from './work/columnChoices.js';
import { withoutSheet } from './work/files.js';
import {
  withAlone,
  withMixing,
  withoutAlone,
  withoutMixing,
  withoutPicked,
  withPicked,
} from './work/mixingChoices.js';
import { asInBox } from './work/readFile.js';
import { withText } from './work/texts.js';
import { choicesOf, withChoices, type Work } from './work/work.js';

/** The files in examples/, put in by the build. */
declare const EXAMPLE_TABLE: string;
declare const EXAMPLE_TASK: string;

type Change = (choices: Choices, table: TableRead) => Choices;

const solver: Solver = new Solver((progress) => planner.showProgress(progress));
const planner = new Planner(solver, show);
const source = new Source(planner);
const result = new ResultView(solver, {
  onError: (error) => planner.fail(error),
  onKeepAlone: keepAlone,
  onKeepApart: (column) => chooseMixing((choices) => withPicked(choices, column)),
  onOtherGoal: ({ change }) =>
    void planner.choose((choices) => withGoal(choices, planner.state.kind, change)),
});
const grid = new GridView({
  onRole: chooseRole,
  onRange: (from, to, isTicked) =>
    choose((choices, { lines }) => withRangeTicked(choices, lines, { from, to }, isTicked)),
  onSheet: (name) => void planner.chooseSheet(name),
  onMoreRows: () => void planner.showMoreRows(),
});
const classEvents: ClassEvents = {
  onLetMix: (columns) => chooseMixing((choices) => withMixing(choices, columns)),
  onKeepApart: (columns) => chooseMixing((choices) => withoutMixing(choices, columns)),
  onUndoPick: (column) => chooseMixing((choices) => withoutPicked(choices, column)),
};

function show(state: PageState, before: PageState): void {
  holdInPlace(byId('reading'), () => draw(state, before));
  if (state.table !== before.table || state.outcome !== before.outcome) revealFocus(byId('answer'));
}

/** The table and the result have buttons that may hold the focus, so each is drawn only if it is new. */
function draw(state: PageState, before: PageState): void {
  const { work, table, outcome } = state;
  source.show(state);
  showSettings(state);
  if (table !== before.table) showTable(state);
  if (table !== before.table || outcome !== before.outcome) showListedChoices(state);
  if (outcome !== before.outcome) revealFields(outcome.fault?.options ?? []);
  result.show(state, before);
  byId('command-line').hidden = !table;
  if (table) {
    const file = work.file?.name ?? 'table.txt';
    byId('command').textContent = commandLine(file, settingsOf(state), table);
  }
}

function showTable({ table, work }: PageState): void {
  showFindings(table?.preview, { onCure: chooseCure, onGoToRow: work.file ? undefined : showRow });
  showClasses(table, classEvents);
  showKeptAlone(table, (choice) => chooseMixing((choices) => withoutAlone(choices, choice)));
  showCombining(table, chooseCombine);
  if (!table) return grid.hide();
  grid.show(table.preview);
  const { ticks, columns } = table.choices;
  byId('reset').disabled = ticks.length === 0 && columns.length === 0;
}

function showListedChoices({ work, kind, table }: PageState): void {
  const choices = choicesOf(work);
  const ofList = listChoices(choices, kind, table).map(({ undo, ...line }) => ({
    ...line,
    onUndo: () => void planner.choose(undo),
  }));
  const ofSheet = listSheet(choices, table).map((line) => ({ ...line, onUndo: undoSheet }));
  showChoices([...ofList, ...ofSheet]);
}

function choose(change: Change, planBefore?: PageState['planBefore']): void {
  const { table } = planner.state;
  if (table) void planner.choose((choices) => change(choices, table), planBefore);
}

/** The same for a choice of who may share. The next plan marks the pairs that the choice has made. */
function chooseMixing(change: Change): void {
  choose(change, planner.state.outcome.plan?.solved.containers);
}

function chooseRole(index: number, role: Role | undefined): void {
  choose((choices, table) => withRoleFromMenu(choices, table, index, role));
}

function keepAlone({ row, name, isNumbered }: ShownOrigin): void {
  chooseMixing((choices, { lines }) =>
    withAlone(choices, name, isNumbered ? { number: row, lines } : undefined),
  );
}

function chooseCombine(combine: boolean): void {
  choose((choices, table) => {
    const nameColumn = table.combineOffer?.nameColumn;
    const named = nameColumn ? withRoleByOption(choices, table, nameColumn, 'name') : choices;
    return { ...named, combine };
  });
}

function chooseCure(cure: Cure, finding: Finding): void {
  if (cure.options.sheet) void planner.chooseSheet(String(cure.options.sheet));
  else choose((choices, table) => withCure(choices, table, cure, finding));
}

function undoSheet(): void {
  const { work, isTableStale } = planner.state;
  if (!isTableStale) void planner.switchTo(withoutSheet(work));
}

function showRow(row: number): void {
  const line = planner.state.table?.lines.find(({ number }) => number === row);
  if (line) goToRow(byId('text'), line);
}

function withExample(text: string, name: string): Work {
  return withText(planner.state.work, { text: asInBox(text), name, isExample: true });
}

async function copyCommand(): Promise<void> {
  getSelection()?.selectAllChildren(byId('command'));
  // If the browser refuses, the text is at least selected.
  await navigator.clipboard?.writeText(byId('command').textContent).catch(() => undefined);
}

byId('form').onsubmit = (event) => {
  event.preventDefault();
  void planner.solve();
};
byId('settings').oninput = ({ target }) => {
  if (target === byId('count')) byId('exactly').checked = true;
  const { work, kind } = planner.state;
  planner.type(withChoices(work, withSettings(choicesOf(work), kind)));
};
// The best plan so far comes as the answer to the call that started the search.
byId('stop').onclick = () => solver.call('stop').catch((error) => planner.fail(error));
byId('reset').onclick = () => {
  byId('grid').focus();
  choose((choices) => ({ ...choices, ticks: [], columns: [] }));
};
byId('copy').onclick = copyCommand;
byId('example-table').onclick = () => {
  const work = withExample(EXAMPLE_TABLE, 'Lab example');
  const choices = choicesOf(work);
  const capacity = choices.goals.table.capacity || '2.5 L';
  void planner.switchTo(withChoices(work, withGoal(choices, 'table', { capacity })));
};
byId('example-task').onclick = () =>
  planner.switchTo(withExample(EXAMPLE_TASK, 'Olympiad example'));

void planner.solve();
