// The choices that change the plan, each as a sentence and the change that undoes it. What is kept
// apart, kept alone or combined has lines of its own.
import { clipped } from '../messages/clipped.js';
import { shownName } from '../messages/names.js';
import { quoted } from '../messages/quoted.js';
import { columnLetters } from '../table/cells/grid.js';
import { LISTED_CHOICES, listNames } from '../table/findings/lists.js';
import { MARK_NAMES } from '../table/flags.js';
import type { ChosenColumn, TableRead, TickedRow } from './calls.js';
import { nameOfKey } from './mixingWording.js';
import { type Choices, type Kind, type Notation, withGoal, withTicks } from './work/choices.js';
import { withoutColumnChoice } from './work/columnChoices.js';

export interface ChoiceLine {
  readonly text: string;
  /** `stands-out` is for a choice that may come as a surprise, and `unmet` for one that finds nothing. */
  readonly look?: 'stands-out' | 'unmet';
}

export interface ListedChoice extends ChoiceLine {
  readonly undo: (choices: Choices) => Choices;
}

const NAME_CHARACTERS = 60;

const ROLE_WORDS = {
  name: 'The names are in',
  amount: 'The amounts are in',
  count: 'The counts of packs are in',
  shown: 'The plan shows',
  ignored: 'The plan ignores',
};

export function listChoices(
  choices: Choices,
  kind: Kind,
  table: TableRead | undefined,
): ListedChoice[] {
  if (kind === 'task') return [...listTaskGoal(choices), ...listTabOptions(choices)];
  const ofTable = table
    ? [...listRows(table), ...listOnlyUnit(choices, table), ...listColumns(table)]
    : [];
  return [...ofTable, ...listNotation(choices.notation), ...listTabOptions(choices)];
}

/** The line has no `undo`, since another sheet has other choices. */
export function listSheet({ sheet }: Choices, table: TableRead | undefined): ChoiceLine[] {
  if (sheet === undefined || !table) return [];
  if (table.options.sheet !== undefined) {
    return [{ text: `The list is on sheet ${quoted(sheet)}.` }];
  }
  const text = `You chose sheet ${quoted(sheet)}, but this file has no such sheet.`;
  return [{ text, look: 'unmet' }];
}

/** With another capacity or count, TAK or NIE is not the answer that the judge expects. */
function listTaskGoal({ goals }: Choices): ListedChoice[] {
  const { capacity, count, isFewest } = goals.task;
  const listed: ListedChoice[] = [];
  if (capacity.trim() !== '') {
    listed.push({
      text: `The capacity is ${quoted(capacity)}, in place of the input's k.`,
      look: 'stands-out',
      undo: (choices) => withGoal(choices, 'task', { capacity: '' }),
    });
  }
  if (isFewest || count.trim() !== '') {
    listed.push({
      text: `The count of containers is ${isFewest ? 'the fewest' : quoted(count)}, in place of the input's n.`,
      look: 'stands-out',
      undo: (choices) => withGoal(choices, 'task', { count: '', isFewest: false }),
    });
  }
  return listed;
}

function listTabOptions({ kind, timeLimit }: Choices): ListedChoice[] {
  const listed: ListedChoice[] = [];
  if (kind !== '') {
    const text = `The input is read as ${kind === 'task' ? "the judge's input" : 'a table'}.`;
    listed.push({ text, undo: (choices) => ({ ...choices, kind: '' }) });
  }
  if (timeLimit.trim() !== '') {
    const text = `Seconds to search: ${quoted(timeLimit)}.`;
    listed.push({ text, undo: (choices) => ({ ...choices, timeLimit: '' }) });
  }
  return listed;
}

function listRows({ tickedRows, lines }: TableRead): ListedChoice[] {
  const undoing = (rows: readonly TickedRow[]): ListedChoice['undo'] => {
    const changed = new Map(rows.map(({ number }) => [number, undefined]));
    return (choices) => withTicks(choices, lines, changed);
  };
  const leftOut = tickedRows.filter(({ isTicked }) => !isTicked);
  const listed = leftOut.slice(0, LISTED_CHOICES).map((row): ListedChoice => {
    const name = shownName(clipped(row.name, NAME_CHARACTERS));
    const what = [name, row.amount].filter(Boolean).join(', ');
    const text = `Left out: ${what} (row ${row.number}).`;
    return { text, look: 'stands-out', undo: undoing([row]) };
  });
  const others = leftOut.slice(LISTED_CHOICES);
  if (others.length > 0) {
    const text = `Also left out: ${listNames(others)}.`;
    listed.push({ text, look: 'stands-out', undo: undoing(others) });
  }
  const ticked = tickedRows.filter(({ isTicked }) => isTicked);
  if (ticked.length > 0) {
    const text = `Counted, as you chose: ${listNames(ticked, LISTED_CHOICES)}.`;
    listed.push({ text, undo: undoing(ticked) });
  }
  return listed;
}

function listOnlyUnit({ onlyUnit }: Choices, { options }: TableRead): ListedChoice[] {
  if (onlyUnit === undefined) return [];
  const rows = `the rows whose unit converts to ${quoted(onlyUnit)}`;
  const undo: ListedChoice['undo'] = (choices) => ({ ...choices, onlyUnit: undefined });
  if (options.onlyUnit !== undefined) return [{ text: `Only ${rows} are planned.`, undo }];
  return [{ text: `You chose only ${rows}, but this list has none.`, look: 'unmet', undo }];
}

function listColumns({ chosenColumns, preview }: TableRead): ListedChoice[] {
  // A typed list has no column of names to speak of. That choice only confirms how its lines are cut.
  const isTold = ({ choice }: ChosenColumn): boolean => !preview.isTyped || choice.role !== 'name';
  return chosenColumns.filter(isTold).map(({ choice, index }) => {
    const { column, role } = choice;
    const undo: ListedChoice['undo'] = (choices) => withoutColumnChoice(choices, choice);
    if (index === undefined) {
      const text = `You chose the ${role}s from ${nameOfKey(column)}, but this list has no such column.`;
      return { text, look: 'unmet', undo };
    }
    const name = column.heading ? quoted(column.heading) : columnLetters(index);
    return { text: `${ROLE_WORDS[role]} column ${name}.`, undo };
  });
}

function listNotation(notation: Notation): ListedChoice[] {
  const { decimal, thousands, encoding, yesMeans, blankCount } = notation;
  const texts: Record<keyof Notation, string | undefined> = {
    decimal: decimal && `The decimal mark is a ${MARK_NAMES[decimal]}.`,
    thousands: thousands && `${thousands === 'space' ? 'A' : 'No'} space stands between thousands.`,
    encoding: encoding && `A file's encoding is ${quoted(encoding)}.`,
    yesMeans: yesMeans && `A yes means “${yesMeans === 'mix' ? 'may mix' : 'keep alone'}”.`,
    blankCount: blankCount && `A blank count is ${blankCount === 'one' ? 'one' : 'no'} pack.`,
  };
  return Object.entries(texts).flatMap(([option, text]) => {
    const undo: ListedChoice['undo'] = (choices) => ({
      ...choices,
      notation: { ...choices.notation, [option]: undefined },
    });
    return text ? { text, undo } : [];
  });
}
