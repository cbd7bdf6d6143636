// Opens the work that was saved in an earlier format. Formats 1 and 2 had a plain string under each
// key, and one set of choices, as JSON, for whichever list was shown. In format 3, each list had its
// own choices of what to keep apart and alone.
import { groupBy } from '../../core/groupBy.js';
import { type AloneChoice, type ListChoices, NO_LIST_CHOICES, notationOf } from './choices.js';
import { areEqual, type ColumnKey } from './columnKey.js';
import { fileFrom } from './readFile.js';
import { load, loadJson } from './storage.js';
import type { Tick } from './ticks.js';
import {
  type ListInBox,
  type ListInFile,
  NO_WORK,
  withChoices,
  withFile,
  type Work,
} from './work.js';

interface EarlierChoices extends ListChoices {
  readonly classes?: readonly ColumnKey[];
  /** Each has its amount for its content. The namesakes that were not chosen are here too. */
  readonly alone?: readonly Tick[];
}

export const EARLIER_KEYS = [
  'text',
  'set-aside',
  'pasted',
  'choices',
  'decimal',
  'thousands',
  'encoding',
];

export function loadEarlierWork(): Work {
  const { classes = [], alone = [], ...own } = loadChoices();
  const choices = { ...own, notation: notationOf(load), classes, alone: fromTicks(alone) };
  const listFrom = (text: string): ListInBox => ({ text, choices: NO_LIST_CHOICES });
  const setAside = load('set-aside');
  const work: Work = {
    ...NO_WORK,
    box: listFrom(load('text') ?? ''),
    setAside: setAside ? [listFrom(setAside)] : [],
  };
  const pasted = load('pasted');
  if (!pasted) return withChoices(work, choices);
  const bytes = new TextEncoder().encode(pasted);
  return withChoices(withFile(work, fileFrom(bytes)), choices);
}

function loadChoices(): EarlierChoices {
  const { version, ...choices } = loadJson('choices') as { version?: number };
  return version === 1 ? fromFormat1(choices) : { ...NO_LIST_CHOICES, ...choices };
}

/** It kept at most one column apart. Its leave to mix is for the list that was saved with it. */
function fromFormat1({ classes, ...choices }: { classes?: ColumnKey }): EarlierChoices {
  return { ...NO_LIST_CHOICES, ...choices, classes: classes ? [classes] : [] };
}

/** Whatever any list kept apart or alone now holds for all. No list is stopped for another's column. */
export function fromFormat3({ box, file, setAside, closed }: Omit<Work, 'tab'>): Work {
  const files = file ? [file, ...closed] : closed;
  const all: EarlierChoices[] = [
    ...[box, ...setAside, ...files].map(({ choices }) => choices),
    ...files.flatMap(({ otherSheets }) => otherSheets),
  ];
  const tab = {
    classes: eachOnce(all.flatMap(({ classes = [] }) => classes)),
    alone: eachOnce(all.flatMap(({ alone = [] }) => fromTicks(alone))),
  };
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- `alone` has gone to the tab
  const ownChoices = ({ classes = [], alone, ...own }: EarlierChoices): ListChoices => ({
    ...own,
    goesWithout: tab.classes.filter((key) => !classes.some((picked) => areEqual(picked, key))),
  });
  const ofText = (list: ListInBox): ListInBox => ({ ...list, choices: ownChoices(list.choices) });
  const ofFile = (list: ListInFile): ListInFile => ({
    ...list,
    choices: ownChoices(list.choices),
    otherSheets: list.otherSheets.map(ownChoices),
  });
  return {
    tab,
    box: ofText(box),
    file: file && ofFile(file),
    setAside: setAside.map(ofText),
    closed: closed.map(ofFile),
  };
}

function fromTicks(ticks: readonly Tick[]): AloneChoice[] {
  return [...groupBy(ticks, ({ name }) => name)].flatMap(([name, namesakes]) => {
    if (namesakes.every(({ isTicked }) => isTicked)) return { name };
    return [...groupBy(namesakes, ({ content }) => content)].flatMap(([content, copies]) =>
      copies.flatMap(({ isTicked }, copy) =>
        isTicked ? { name, namesake: { content, copy } } : [],
      ),
    );
  });
}

function eachOnce<Choice>(choices: readonly Choice[]): Choice[] {
  return [...new Map(choices.map((choice) => [JSON.stringify(choice), choice])).values()];
}
