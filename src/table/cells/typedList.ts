// Lists as people type them: a name and an amount on each line, or columns lined up with spaces.
import { isKnownUnit } from '../../quantity/units.js';
import { MAX_COLUMNS } from '../limits.js';
import type { TableOptions } from '../table.js';
import { createTagger, hasNumber, isAmountCell, tagText } from './cell.js';
import { Grid } from './grid.js';
import { linesOf, splitLine, VOTING_LINES } from './lines.js';
import { withoutMarkdown } from './markdown.js';
import { cutBy, findPattern, type TypedLine } from './pattern.js';
import { bulletOf, type Cut, cutsOf, GAP } from './typedLine.js';

/** "Gin 700 mL," is an item in a sentence that runs over several lines. */
const MARK_AFTER_UNIT = /[,;]$(?<=\d ?\p{L}{1,15}.)/u;
const WIDE_GAP = /\s{2,}|\t/g;
/** "2    kg flour" and "Flour 2    kg": the line's only gap lines up its units. */
const GAP_BEFORE_WORD = /^([^\t]*\d)\t(\p{L}+)(?= [^\t]*$|$)/u;

function typedLineOf(given: string): TypedLine {
  const text = given.trim();
  const plain = withoutMarkdown(text);
  const bullet = bulletOf(plain);
  // A line copied from a web page may have only spaces that do not break.
  const body = plain
    .slice(bullet.length)
    .replace(MARK_AFTER_UNIT, '')
    .replace(WIDE_GAP, GAP)
    .replace(GAP_BEFORE_WORD, (whole, before: string, word: string) =>
      isKnownUnit(word) ? `${before} ${word}` : whole,
    )
    .replace(/(?<!\d)\u00a0|\u3000/g, ' ');
  return { text, bullet, body };
}

/** The cells of a line that is taken alone, before it is known whether the text is a typed list. */
export function cutAlone(text: string): { texts: string[]; cut?: Cut } {
  const { body } = typedLineOf(text);
  const texts = body.split(GAP, MAX_COLUMNS);
  const [cut] = isInColumns(texts) ? [] : cutsOf(body);
  return cut ? { texts: [nameOfCut(cut), cut.amount.text], cut } : { texts };
}

export function splitTypedList(text: string, { thousands }: TableOptions): Grid {
  const voters: TypedLine[] = [];
  for (const { line } of linesOf(text)) {
    if (voters.length === VOTING_LINES) break;
    voters.push(typedLineOf(line));
  }
  const hasColumns = areLinedUp(voters);
  const pattern = findPattern(voters);
  const grid = new Grid(' ');
  grid.pattern = pattern;

  const tag = createTagger();
  const columns = new Columns();
  for (const { line: raw, number } of linesOf(text)) {
    const line = typedLineOf(raw);
    const texts = splitLine(line.body, number, /\t/);
    const found = hasColumns && isInColumns(texts) ? undefined : cutBy(pattern, line);
    const cut = found && settled(found, thousands);
    const cells = cut ? [tag(nameOfCut(cut), 0), cut.amount] : columns.arrange(texts, raw).map(tag);
    grid.add({ number, cells, line, cut });
  }
  return grid;
}

/** The cut as `--thousands` says, if it is given. */
function settled(cut: Cut, thousands: TableOptions['thousands']): Cut {
  if (!cut.withThousands || thousands === undefined) return cut;
  return thousands === 'space' ? cut.withThousands : { ...cut, withThousands: undefined };
}

/** A hedge and a remark stay in the name, in brackets. */
export function nameOfCut({ name, hedge, remark }: Cut): string {
  const aside = `${hedge} ${remark}`.trim();
  const isBare = aside !== '' && !/^[([（]/.test(aside);
  return `${name} ${isBare ? `(${aside})` : aside}`.replaceAll(GAP, ' ');
}

/** Whether gaps make columns, as a third cell or a line of headings shows. Otherwise they are joints. */
function areLinedUp(lines: readonly TypedLine[]): boolean {
  const split = lines.map(({ body }) => body.split(GAP, MAX_COLUMNS));
  const withNumbers = split.filter((texts) => texts.map(tagText).some(hasNumber));
  const withDigits = lines.filter(({ body }) => /\d/.test(body));
  const isHeadings = (texts: string[]): boolean => texts.length > 1 && !withNumbers.includes(texts);
  return (
    (withNumbers.length > 0 && split.some(isHeadings)) ||
    2 * withNumbers.filter((texts) => texts.length > 2).length > withDigits.length
  );
}

/** A gap can also stand before an amount with its remark: "Water   1.5 L (cold)". */
function isInColumns(texts: readonly string[]): boolean {
  const hasRemark =
    texts.length === 2 && /^\d/.test(texts[1]) && !texts.map(tagText).some(isAmountCell);
  return texts.length > 1 && !hasRemark;
}

/** Where the columns start on the widest line so far. */
class Columns {
  private starts: number[] = [];

  /** On a line with blank cells, each text goes to the column that starts nearest to it. */
  arrange(texts: string[], line: string): string[] {
    if (texts.length === 1) return texts;
    const starts = startsOf(texts, line);
    if (starts.length >= this.starts.length) {
      this.starts = starts;
      return texts;
    }
    const cells: string[] = [];
    for (const [index, text] of texts.entries()) {
      const distance = (column: number): number => Math.abs(this.starts[column] - starts[index]);
      while (distance(cells.length + 1) < distance(cells.length)) cells.push('');
      cells.push(text);
    }
    return cells;
  }
}

function startsOf(texts: readonly string[], line: string): number[] {
  let end = 0;
  return texts.map((text) => {
    const start = line.indexOf(text, end);
    end = start + text.length;
    return start;
  });
}
