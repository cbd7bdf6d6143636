import { printable } from '../messages/printable.js';
import { explicitPath, quoteFor } from '../messages/shell.js';
import { flagsOf } from '../table/flags.js';
import type { Kind, Settings, TableRead } from './calls.js';
import { type Notation, notationOf } from './work/choices.js';
import { byId } from './dom.js';
import { load, loadJson, save } from './work/storage.js';

const SAVED_FIELDS = ['capacity', 'count', 'time-limit', 'kind'];

interface Goal {
  readonly capacity: string;
  readonly count: string;
  readonly isFewest: boolean;
}

/** The judge's input brings its own k and n, so each kind of input keeps its own fields. */
const goals: Record<Kind, Goal> = {
  table: { capacity: '', count: '', isFewest: true },
  task: { capacity: '', count: '', isFewest: false },
};
let shownKind: Kind = 'table';

const text = (id: string): string => byId(id).value.trim();

/** Reads the form, after showing the fields that belong to this kind of input. */
export function readSettings(guessed: Kind): Settings {
  const kind = (text('kind') || guessed) as Kind;
  if (kind !== shownKind) {
    goals[shownKind] = {
      capacity: text('capacity'),
      count: text('count'),
      isFewest: byId('fewest').checked,
    };
    byId('capacity').value = goals[kind].capacity;
    byId('count').value = goals[kind].count;
    byId(goals[kind].isFewest ? 'fewest' : 'exactly').checked = true;
    shownKind = kind;
  }
  document.body.dataset.kind = kind;
  byId('count').placeholder = kind === 'task' ? 'n' : '';
  return {
    kind,
    capacity: text('capacity'),
    containers: byId('fewest').checked ? 'fewest' : text('count'),
    timeLimit: text('time-limit'),
  };
}

export function readNotation(): Notation {
  return notationOf(text);
}

export function showNotation(notation: Notation): void {
  const options = Object.keys(readNotation()) as (keyof Notation)[];
  for (const option of options) byId(option).value = notation[option] ?? '';
}

/** Gives tables a capacity, whether or not one is shown, unless the user has given theirs. */
export function suggestTableCapacity(capacity: string): void {
  if (shownKind === 'table') byId('capacity').value ||= capacity;
  else goals.table = { ...goals.table, capacity: goals.table.capacity || capacity };
}

export function saveSettings(): void {
  for (const id of SAVED_FIELDS) save(id, byId(id).value);
  save('goal', byId('fewest').checked ? 'fewest' : 'exactly');
  save('shown-kind', shownKind);
  save('goals', JSON.stringify(goals));
}

export function restoreSettings(): void {
  for (const id of SAVED_FIELDS) byId(id).value = load(id) ?? '';
  byId(load('goal') === 'exactly' ? 'exactly' : 'fewest').checked = true;
  shownKind = load('shown-kind') === 'task' ? 'task' : 'table';
  Object.assign(goals, loadJson('goals'));
}

/** Shows the unit that a bare capacity is taken in, and an example that suits the list. */
export function showCapacityHints(table: TableRead | undefined): void {
  const unit = table?.unit ?? '';
  byId('capacity-unit').textContent = /\p{L}/u.test(text('capacity')) ? '' : printable(unit);
  byId('capacity').placeholder = placeholderForCapacity(table);
}

function placeholderForCapacity(table: TableRead | undefined): string {
  if (shownKind === 'task') return 'k, from the input';
  if (!byId('fewest').checked) return 'the least that fits';
  return `such as ${printable(table?.exampleCapacity ?? '5 L')}`;
}

/** The command that reads and plans a file as the page has. */
export function commandLine(
  file: string,
  { capacity, containers, timeLimit }: Settings,
  { options, aloneOption, choices }: TableRead,
): string {
  const given = [
    ['--capacity', capacity],
    ['--containers', containers === 'fewest' ? '' : containers],
    ['--time-limit', timeLimit],
    ...aloneOption.map((wish) => ['--keep-alone', wish]),
  ].filter(([, value]) => value !== '');
  const path = file.startsWith('-') ? explicitPath(file) : file;
  const shell = navigator.userAgent.includes('Windows') ? 'powershell' : 'posix';
  const flags = [...given.flat(), ...(choices.combine ? ['--combine'] : []), ...flagsOf(options)];
  return quoteFor(shell, ['twofill', 'plan', path, ...flags]);
}

/** Shows the further options, if a message names one of them. */
export function revealFields(options: readonly string[]): void {
  const more = byId<HTMLDetailsElement>('more');
  if (options.some((option) => more.querySelector(`[name="${option}"]`))) more.open = true;
}
