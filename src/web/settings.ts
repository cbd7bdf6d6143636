import type { DecimalMark } from '../quantity/numeral.js';
import { explicitPath, forShell } from '../messages/shell.js';
import { flagsOf } from '../table/flags.js';
import type { TableOptions } from '../table/table.js';
import type { Kind, Settings } from './calls.js';
import { byId } from './dom.js';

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
export function readSettings(guessed: Kind, chosen: TableOptions): Settings {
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
  byId('capacity').placeholder =
    kind === 'task' ? 'k, from the input' : 'the least that fits the count';
  byId('count').placeholder = kind === 'task' ? 'n' : '';
  return {
    kind,
    capacity: text('capacity'),
    containers: byId('fewest').checked ? 'fewest' : text('count'),
    timeLimit: text('time-limit'),
    table: {
      ...chosen,
      decimal: (text('decimal') || undefined) as DecimalMark | undefined,
      encoding: text('encoding') || undefined,
    },
  };
}

/** The command that reads and plans a file as the page has. */
export function commandLine(
  file: string,
  { capacity, containers, timeLimit, table }: Settings,
): string {
  const given = [
    ['--capacity', capacity],
    ['--containers', containers === 'fewest' ? '' : containers],
    ['--time-limit', timeLimit],
  ].filter(([, value]) => value !== '');
  const path = file.startsWith('-') ? explicitPath(file) : file;
  return forShell('twofill', 'plan', path, ...given.flat(), ...flagsOf(table));
}
