// All that the page knows, as one value. `Planner` changes it, and the views show it.
import type { Fault, Settings, ShownContainer, Solved, TableRead } from './calls.js';
import type { Kind } from './work/choices.js';
import type { Saved } from './work/savedWork.js';
import { choicesOf, type Work } from './work/work.js';

export interface PageState {
  /** What the user has given and chosen. The rest of the state follows from it. */
  readonly work: Work;
  readonly saved: Saved;
  /** What the input was last read as. */
  readonly kind: Kind;
  /** The table that the grid shows. */
  readonly table?: TableRead;
  /** Whether `table` is of the list before this one, and only stays in sight until this one is read. */
  readonly isTableStale: boolean;
  /** How many more rows than usual the grid shows. */
  readonly moreRows: number;
  readonly outcome: Outcome;
  /** Whether a new outcome is on its way. */
  readonly isBusy: boolean;
  /** How the search is going, if one is under way. */
  readonly progress?: string;
  /** The plan in which the user has just changed who may share. The next plan marks its new pairs. */
  readonly planBefore?: readonly ShownContainer[];
  /** Why the user's last step was not taken, such as opening a file. */
  readonly refusal?: string;
}

export interface Outcome {
  readonly headline: string;
  readonly plan?: { readonly solved: Solved; readonly title: string };
  readonly fault?: Fault;
}

export function settingsOf({ work, kind }: PageState): Settings {
  const { goals, timeLimit } = choicesOf(work);
  const { capacity, count, isFewest } = goals[kind];
  return {
    kind,
    capacity: capacity.trim(),
    containers: isFewest ? 'fewest' : count.trim(),
    timeLimit: timeLimit.trim(),
  };
}
