// A typed list has a pattern: what most of its lines with an amount share. Every line is cut by it.
import { type Cut, cutsOf } from './typedLine.js';

export interface Pattern {
  /** As `bulletKind` gives it, or '' for none. */
  readonly bullet: string;
  readonly side: Cut['side'];
  readonly joint: string;
  /** Whether the amounts have units that we know. */
  readonly hasUnit: boolean;
}

/** A line of a typed list. */
export interface TypedLine {
  /** As the file has it, for messages. */
  readonly text: string;
  readonly bullet: string;
  /** What follows the bullet, with each wide gap as GAP. */
  readonly body: string;
}

/** "1." and "2." are one kind of bullet, and so are "- [ ]" and "- [x]". */
function bulletKind({ bullet }: TypedLine): string {
  return bullet.replace(/\[.?\]|\s/g, '').replace(/\d+|[a-z]/, '1');
}

/** Each line votes by its plainest cut. */
export function findPattern(lines: readonly TypedLine[]): Pattern {
  const cutLines = lines.flatMap((line) => {
    const [cut] = cutsOf(line.body);
    return cut ? [{ line, cut }] : [];
  });
  // A title or a footer often has a bare number, so on a tie the units win.
  const withUnits = cutLines.filter(({ cut }) => cut.hasUnit);
  const areUnitsCommon = withUnits.length > 0 && 2 * withUnits.length >= cutLines.length;
  const voters = areUnitsCommon ? withUnits : cutLines;
  return {
    bullet: commonest(voters.map(({ line }) => bulletKind(line))) ?? '',
    side: commonest(voters.map(({ cut }) => cut.side)) ?? 'last',
    joint: commonest(voters.map(({ cut }) => cut.joint)) ?? '',
    hasUnit: areUnitsCommon,
  };
}

/** On a tie the later wins, as the first line is the likeliest to be a title. */
function commonest<Value>(votes: readonly Value[]): Value | undefined {
  const counts = new Map<Value, number>();
  for (const vote of votes) counts.set(vote, (counts.get(vote) ?? 0) + 1);
  const most = Math.max(...counts.values());
  return votes.findLast((vote) => counts.get(vote) === most);
}

/** The cut that fits the pattern or, failing that, the plainest. */
export function cutBy(pattern: Pattern, { body }: TypedLine): Cut | undefined {
  let plainest: Cut | undefined;
  for (const cut of cutsOf(body)) {
    if (cut.side === pattern.side && cut.hasUnit === pattern.hasUnit) return cut;
    plainest ??= cut;
  }
  return plainest;
}

/** Whether a line has another bullet, side or joint than the pattern. */
export function breaksPattern(pattern: Pattern, line: TypedLine, cut: Cut): boolean {
  return (
    bulletKind(line) !== pattern.bullet || cut.side !== pattern.side || cut.joint !== pattern.joint
  );
}

export function lacksBullet(line: TypedLine | undefined, pattern: Pattern | undefined): boolean {
  return !!pattern?.bullet && bulletKind(line!) !== pattern.bullet;
}
