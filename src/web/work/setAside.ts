// What happens when one text takes the place of another.
import { type ListChoices, NO_GOALS, withGoal } from './choices.js';
import { isUsersOwn, type ListInBox, type Work } from './work.js';

/** Keeps a text for "Bring my text back", unless it is blank or an example. */
export function withSetAside(work: Work, list: ListInBox): Work {
  if (!isUsersOwn(list)) return work;
  const older = work.setAside.filter(({ text }) => text !== list.text);
  return { ...work, setAside: [list, ...older] };
}

/**
 * A text that replaces all of another keeps the choices, except those that could do harm unseen:
 * the answers about what may mix, which the page asks for again, and a capacity that was tried
 * on a judge's input.
 */
export function forAnotherText(choices: ListChoices): ListChoices {
  return {
    ...withGoal(choices, 'task', NO_GOALS.task),
    notation: { ...choices.notation, yesMeans: undefined },
    goesWithout: undefined,
  };
}
