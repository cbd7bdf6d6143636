// Opens the work that an earlier release saved in the tab's storage. Each format is first turned into
// format 4, and that into the present one.
//
// - Formats 1 and 2 had a key for each text, and one set of choices for whichever list was shown.
// - In format 3, each list had its own choices of what to keep apart and alone.
// - Up to format 4, the fields of the form had keys of their own, and held for every list.
import { groupBy } from '../../core/groupBy.js';
import {
  type AloneChoice,
  type Goal,
  type Kind,
  type ListChoices,
  NO_GOALS,
  NO_LIST_CHOICES,
  NO_TAB_CHOICES,
  notationOf,
  withGoal,
} from './choices.js';
import { areEqual, type ColumnKey, eachOnce } from './columnKey.js';
import { withFile } from './files.js';
import { bytesOf, fileFrom } from './readFile.js';
import { load, loadJson } from './storage.js';
import {
  choicesOf,
  type ListInBox,
  type ListInFile,
  NO_WORK,
  withChoices,
  type Work,
} from './work.js';

interface EarlierTick {
  readonly name: string;
  readonly content: string;
  readonly isTicked?: boolean;
}

interface EarlierChoices extends ListChoices {
  readonly ticks: readonly EarlierTick[];
  readonly classes?: readonly ColumnKey[];
  /** The content of each is only its amount. The namesakes that were not chosen are here too. */
  readonly alone?: readonly EarlierTick[];
  /** Like `mayMix`, but each substance has its cells in all the ignored columns, with tabs between. */
  readonly leaveToMix?: readonly string[];
}

/** Only formats 1 and 2 have these. */
const TEXT_KEYS = ['text', 'set-aside', 'pasted', 'choices', 'decimal', 'thousands', 'encoding'];
const FORM_KEYS = ['capacity', 'count', 'time-limit', 'kind', 'goal', 'shown-kind', 'goals'];
export const EARLIER_KEYS = [...TEXT_KEYS, ...FORM_KEYS];

/** Saving removes the earlier keys, so any that are there hold the newest work. */
export function hasFormat1Or2(): boolean {
  return TEXT_KEYS.some((key) => load(key));
}

export function loadFormat1Or2(): Work {
  const { classes = [], alone = [], ...own } = loadChoices();
  const tab = { ...NO_TAB_CHOICES, classes, alone: fromTicks(alone) };
  const choices = { ...own, notation: notationOf(load), ...tab };
  const listFrom = (text: string): ListInBox => ({ text, choices: NO_LIST_CHOICES });
  const setAside = load('set-aside');
  const work: Work = {
    ...NO_WORK,
    box: listFrom(load('text') ?? ''),
    setAside: setAside ? [listFrom(setAside)] : [],
  };
  const pasted = load('pasted');
  return withChoices(pasted ? withFile(work, fileFrom(bytesOf(pasted))) : work, choices);
}

function loadChoices(): EarlierChoices {
  const { version, ...choices } = loadJson('choices') as { version?: number };
  return version === 1 ? fromFormat1(choices) : { ...NO_LIST_CHOICES, ...choices };
}

/** Format 1 kept at most one column apart. */
function fromFormat1({ classes, ...choices }: { classes?: ColumnKey }): EarlierChoices {
  return { ...NO_LIST_CHOICES, ...choices, classes: classes ? [classes] : [] };
}

/** Whatever any list kept apart or alone now holds for all. No list is stopped for another's column. */
export function fromFormat3(work: Work): Work {
  const { box, file, setAside, closed } = work;
  const files = file ? [file, ...closed] : closed;
  const all: EarlierChoices[] = [
    ...[box, ...setAside, ...files].map(({ choices }) => choices),
    ...files.flatMap(({ otherSheets }) => otherSheets),
  ];
  const tab = {
    ...NO_TAB_CHOICES,
    classes: eachOnce(all.flatMap(({ classes = [] }) => classes)),
    alone: eachOnce(all.flatMap(({ alone = [] }) => fromTicks(alone))),
  };
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- `alone` has gone to the tab
  return mapChoices({ ...work, tab }, ({ classes = [], alone, ...own }) => ({
    ...own,
    goesWithout: tab.classes.filter((key) => !classes.some((picked) => areEqual(picked, key))),
  }));
}

/**
 * Gives every list the capacity that all had. A tick gets no heading, so at the next reading it finds
 * the row that has its content, and takes that row's name.
 */
export function fromFormat4(work: Work): Work {
  const { table, task } = loadGoals();
  const lists = mapChoices(work, ({ leaveToMix, ...own }) => {
    const mayMix = leaveToMix?.flatMap((substance) => {
      const [name, ...cells] = substance.split('\t');
      return cells.map((cell) => `${name}\t${cell}`);
    });
    const columns = own.columns.map((choice) => ({ ...choice, mayMix }));
    const ticks = own.ticks.map(({ name, content, isTicked }) => ({
      name,
      content,
      choice: isTicked === undefined ? undefined : { isTicked },
    }));
    return { ...own, ticks, columns, goals: { ...NO_GOALS, table } };
  });
  return withChoices(lists, {
    ...withGoal(choicesOf(lists), 'task', task),
    kind: (load('kind') ?? '') as Kind | '',
    timeLimit: load('time-limit') ?? '',
  });
}

/** The key `goals` has both kinds, but is out of date for the kind that the fields showed. */
function loadGoals(): Record<Kind, Goal> {
  const shown = {
    capacity: load('capacity') ?? '',
    count: load('count') ?? '',
    isFewest: load('goal') !== 'exactly',
  };
  const shownKind = load('shown-kind') === 'task' ? 'task' : 'table';
  return { ...NO_GOALS, ...loadJson('goals'), [shownKind]: shown };
}

/** Changes the choices of every list and every sheet. */
function mapChoices(work: Work, change: (choices: EarlierChoices) => ListChoices): Work {
  const ofText = (list: ListInBox): ListInBox => ({ ...list, choices: change(list.choices) });
  const ofFile = (list: ListInFile): ListInFile => ({
    ...list,
    choices: change(list.choices),
    otherSheets: list.otherSheets.map(change),
  });
  return {
    tab: work.tab,
    box: ofText(work.box),
    file: work.file && ofFile(work.file),
    setAside: work.setAside.map(ofText),
    closed: work.closed.map(ofFile),
  };
}

function fromTicks(ticks: readonly EarlierTick[]): AloneChoice[] {
  return [...groupBy(ticks, ({ name }) => name)].flatMap(([name, namesakes]) => {
    if (namesakes.every(({ isTicked }) => isTicked)) return { name };
    return [...groupBy(namesakes, ({ content }) => content)].flatMap(([content, copies]) =>
      copies.flatMap(({ isTicked }, copy) =>
        isTicked ? { name, namesake: { content, copy } } : [],
      ),
    );
  });
}
