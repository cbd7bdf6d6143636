// From what the checks find to what the user is told: one doubt for all the rows that share it.
import { counted } from '../../../messages/counted.js';
import type { Row } from '../../cells/grid.js';
import { formatRanges, listRows, rangesOf } from '../../rowList.js';
import { nameOfRow } from '../layout.js';
import type { Reading } from '../reading.js';
import type { Cure, Doubt, Finding, NamedRow, RowChoice, RowDecision } from './doubt.js';

const MAX_DOUBTS = 20;
/** Each cure takes a pass over the rows, so in a long table only the first doubts get them. */
const MAX_PICKED_ROWS = 100_000;
/** A longer list of rows could not be pasted, and the file is then better mended. */
const MAX_RANGES = 100;
/** What differs between two findings of one kind: the texts that they quote, and their numbers. */
const PARTICULARS = /"[^"]*"|\d[\d.]*/g;

/** The rows whose role the choices of a finding call into question. */
export function rowsInQuestion(choices: readonly RowChoice[] = []): Row[] {
  return [
    ...new Set(choices.flatMap((choice) => [...(choice.with ?? []), ...(choice.without ?? [])])),
  ];
}

export function doubtsFrom(findings: readonly Finding[], reading: Reading): Doubt[] {
  if (findings.length === 0) return [];
  const rows = reading.substances.map(({ row }) => row);
  const unreadable = reading.substances.filter(({ written }) => !written).map(({ row }) => row);
  const doubtful = findings.flatMap(likelyDropped);
  const gridRows = new Map(reading.grid.rows.map((row) => [row.number, row]));
  const named = (number: number): NamedRow => ({
    number,
    name: nameOfRow(gridRows.get(number)!, reading.sections[0]),
  });

  return groupAlike(findings).map((group, index) => {
    const [{ row, column, cause, advice, cures = [] }, ...rest] = group;
    const alike = rest.map((finding) => named(finding.row!));
    const doubt = { row, column, cause, advice, cures, alike };
    if (index * rows.length > MAX_PICKED_ROWS) return doubt;

    // `--rows` settles every doubt about rows at once, so each such cure must allow for the others.
    const choices = mergeChoices(group);
    const own = new Set(group.flatMap(likelyDropped));
    const others = [...unreadable, ...doubtful.filter((other) => !own.has(other))];
    const picks = choices.flatMap((choice) =>
      pickingCure(rows, new Set([...others, ...choice.without]), choice.with),
    );
    const distinct = new Map(picks.map((cure) => [cure.options.rows, cure]));
    const decisions = decisionsFor(choices, new Set(rows), named);
    return { ...doubt, cures: [...cures, ...distinct.values()], decisions };
  });
}

/** One doubt about a row is enough, as the others often follow from it. */
function groupAlike(findings: readonly Finding[]): Finding[][] {
  const seenRows = new Set<number | undefined>();
  const groups = new Map<string, Finding[]>();
  for (const finding of findings) {
    const { row, column, cause, advice } = finding;
    if (seenRows.has(row)) continue;
    seenRows.add(row);
    const kind = `${column} ${advice} ${cause.replace(PARTICULARS, '')}`;
    if (!groups.has(kind) && groups.size < MAX_DOUBTS) groups.set(kind, []);
    groups.get(kind)?.push(finding);
  }
  return [...groups.values()];
}

function likelyDropped({ choices, isOpen }: Finding): readonly Row[] {
  return isOpen ? [] : (choices?.[0].without ?? []);
}

/** The first choice of each finding makes the first of the group, and so on. */
function mergeChoices(group: readonly Finding[]): Required<RowChoice>[] {
  return (group[0].choices ?? []).map((_, place) => ({
    with: group.flatMap(({ choices }) => choices?.[place]?.with ?? []),
    without: group.flatMap(({ choices }) => choices?.[place]?.without ?? []),
  }));
}

function pickingCure(
  rows: readonly Row[],
  dropped: ReadonlySet<Row>,
  added: readonly Row[],
): Cure[] {
  const without = rows.filter((row) => dropped.has(row));
  const ranges = rangesOf([...added, ...rows.filter((row) => !dropped.has(row))]);
  if (ranges.length === 0 || ranges.length > MAX_RANGES) return [];
  const changes = [
    added.length > 0 && `with ${listRows(added)}`,
    without.length > 0 && `without ${listRows(without)}`,
  ];
  const effect = changes.filter(Boolean).join(', ') || counted(rows.length, 'substance');
  return [{ options: { rows: formatRanges(ranges) }, effect }];
}

/** What each choice makes of the rows in question, and of no others. */
function decisionsFor(
  choices: readonly Required<RowChoice>[],
  substances: ReadonlySet<Row>,
  named: (number: number) => NamedRow,
): RowDecision[] {
  const inQuestion = rowsInQuestion(choices).sort((a, b) => a.number - b.number);
  const decisions = choices.map((choice) => {
    const added = new Set(choice.with);
    const dropped = new Set(choice.without);
    const isKept = (row: Row): boolean =>
      added.has(row) || (substances.has(row) && !dropped.has(row));
    return {
      keep: inQuestion.filter(isKept).map(({ number }) => named(number)),
      leaveOut: inQuestion.filter((row) => !isKept(row)).map(({ number }) => named(number)),
    };
  });
  return [...new Map(decisions.map((one) => [formatRanges(rangesOf(one.keep)), one])).values()];
}
