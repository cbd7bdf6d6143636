// The fields of the form: the capacity, the containers and the further options.
import { printable } from '../messages/printable.js';
import { byId } from './dom.js';
import type { PageState } from './state.js';
import { type Choices, type Kind, type Notation, notationOf, withGoal } from './work/choices.js';
import { choicesOf } from './work/work.js';

/** The choices with what the fields now say. `shownKind` is the kind of input that they show a goal for. */
export function withSettings(choices: Choices, shownKind: Kind): Choices {
  const goal = {
    capacity: byId('capacity').value,
    count: byId('count').value,
    isFewest: byId('fewest').checked,
  };
  return {
    ...withGoal(choices, shownKind, goal),
    notation: readNotation(),
    kind: byId('kind').value as Choices['kind'],
    timeLimit: byId('time-limit').value,
  };
}

export function showSettings(state: PageState): void {
  const { work, kind, table } = state;
  const choices = choicesOf(work);
  const { capacity, count, isFewest } = choices.goals[kind];
  showValue('capacity', capacity);
  showValue('count', count);
  showValue('kind', choices.kind);
  showValue('time-limit', choices.timeLimit);
  byId(isFewest ? 'fewest' : 'exactly').checked = true;
  for (const option of Object.keys(readNotation()) as (keyof Notation)[]) {
    showValue(option, choices.notation[option] ?? '');
  }

  document.body.dataset.kind = kind;
  byId('count').placeholder = kind === 'task' ? 'n' : '';
  byId('capacity').placeholder = placeholderForCapacity(state, isFewest);
  byId('capacity-unit').textContent = /\p{L}/u.test(capacity) ? '' : printable(table?.unit ?? '');
}

/** Shows the further options, if a message names one of them. */
export function revealFields(options: readonly string[]): void {
  const more = byId<HTMLDetailsElement>('more');
  if (options.some((option) => more.querySelector(`[name="${option}"]`))) more.open = true;
}

function readNotation(): Notation {
  return notationOf((option) => byId(option).value.trim());
}

/** To assign a field the value that it has would move its cursor. */
function showValue(id: string, value: string): void {
  if (byId(id).value !== value) byId(id).value = value;
}

function placeholderForCapacity({ kind, table }: PageState, isFewest: boolean): string {
  if (kind === 'task') return 'k, from the input';
  if (!isFewest) return 'the least that fits';
  return `such as ${printable(table?.exampleCapacity ?? '5 L')}`;
}
