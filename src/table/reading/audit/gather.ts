// From what the checks observe to what the user is told: one finding for all the rows that share it.
import { groupBy } from '../../../core/groupBy.js';
import type { Row } from '../../cells/grid.js';
import type { Cure, Finding, NamedRow } from '../../findings/finding.js';
import { formatRanges, rangesOf } from '../../rowList.js';
import { nameOfRow } from '../layout.js';
import type { Reading } from '../reading.js';
import { type Observation, type RowChoice, rowsInQuestion } from './observation.js';

/** A longer list of rows could not be pasted, and the file is then better mended. */
const MAX_RANGES = 100;

/** O(rows) for each kind of finding. */
export function gather(observations: readonly Observation[], reading: Reading): Finding[] {
  const groups = groupAlike(observations);
  const named = (row: Row): NamedRow => ({
    number: row.number,
    name: nameOfRow(row, reading.sections.at(0)),
  });

  return groups.map((group) => {
    // eslint-disable-next-line @typescript-eslint/no-unused-vars -- these are taken off the fact
    const { row, column, subject, choices, isOpen, cures = [], ...fact } = group[0];
    const cells = group.flatMap((one) => (one.row ? { ...named(one.row), column } : []));
    if (!choices?.length) return { ...fact, cells, cures };

    // `--rows` settles everything about rows at once, so each such cure must allow for the others.
    const own = new Set(group.flatMap(likelyDropped));
    const droppedAnyway = [
      ...reading.substances.filter(({ written }) => !written).map((entry) => entry.row),
      ...observations.flatMap(likelyDropped).filter((other) => !own.has(other)),
    ];
    const picks = rowCures(mergeChoices(group), droppedAnyway, reading, named);
    return { ...fact, cells, cures: [...cures, ...picks] };
  });
}

/** A row gets its gravest observation alone, as whatever else is seen in it often follows from that. */
function groupAlike(observations: readonly Observation[]): Observation[][] {
  const ofRow = groupBy(observations, ({ row }) => String(row?.number));
  const isTold = (observation: Observation): boolean => {
    const others = ofRow.get(String(observation.row?.number))!;
    const doubt = others.find(({ rank }) => rank === 'doubt');
    if (doubt) return doubt === observation;
    return observation.kind !== 'leftOut' || others.every(({ rank }) => rank === 'note');
  };
  const keyOf = ({ kind, rank, column, subject }: Observation): string =>
    `${kind} ${rank} ${column} ${subject}`;
  return [...groupBy(observations.filter(isTold), keyOf).values()];
}

function likelyDropped({ choices, isOpen }: Observation): readonly Row[] {
  return isOpen ? [] : (choices?.[0].without ?? []);
}

/** The first choice of each observation makes the first of the group, and so on. */
function mergeChoices(group: readonly Observation[]): Required<RowChoice>[] {
  return (group[0].choices ?? []).map((_, place) => ({
    with: group.flatMap(({ choices }) => choices?.[place]?.with ?? []),
    without: group.flatMap(({ choices }) => choices?.[place]?.without ?? []),
  }));
}

function rowCures(
  choices: readonly Required<RowChoice>[],
  droppedAnyway: readonly Row[],
  { substances, inOtherUnits }: Reading,
  named: (row: Row) => NamedRow,
): Cure[] {
  const inOrder = (some: readonly Row[]): Row[] => some.toSorted((a, b) => a.number - b.number);
  // Without the rows that `--only-unit` leaves out anyway, the list would be far longer.
  const counted = inOrder([...substances, ...inOtherUnits].map(({ row }) => row));
  const inQuestion = inOrder(rowsInQuestion(choices));
  const offered = new Set<string>();

  return choices.flatMap((choice): Cure[] => {
    const dropped = new Set([...droppedAnyway, ...choice.without]);
    const picked = new Set([...choice.with, ...counted.filter((row) => !dropped.has(row))]);
    const ranges = rangesOf(inOrder([...picked]));
    const list = formatRanges(ranges);
    if (ranges.length === 0 || offered.has(list)) return [];
    offered.add(list);
    const rows = {
      keep: inQuestion.filter((row) => picked.has(row)).map(named),
      leaveOut: inQuestion.filter((row) => !picked.has(row)).map(named),
      added: choice.with.map(named),
      dropped: counted.filter((row) => dropped.has(row)).map(named),
    };
    const confirms = choice.with.length + choice.without.length === 0;
    return [{ options: ranges.length > MAX_RANGES ? {} : { rows: list }, confirms, rows }];
  });
}
