// A list that is typed on one line: "Need: milk 2 L, cream 600 ml and whey 1.5 L".
import { MAX_ROWS } from '../limits.js';
import { isQuantity, tagText } from './cell.js';
import type { Cut } from './typedLine.js';
import { cutAlone } from './typedList.js';

const BETWEEN_ITEMS = new RegExp(
  [
    String.raw`[,;] +(?:and )?|[，；、] ?`,
    // With no space, only after a unit. Otherwise it is in a number, or between cells.
    String.raw`(?<=\d ?\p{L}{1,12})[,;](?=\p{L})`,
    // Not in "2 kg salt and pepper".
    String.raw` (?:and|und|et|y|/) (?<=\d[^,;]{0,65})(?=[^,;]{0,60}\d)`,
  ].join('|'),
  'u',
);

/** Between digits, it groups thousands and stays. */
const NO_BREAK_SPACE = /(?<!\d)\u00a0|\u00a0(?!\d)/g;

/** Gives each item a line of its own, if only one line has numbers and it lists several substances. */
export function withItemsApart(text: string): string {
  const start = text.lastIndexOf('\n', text.search(/\d/)) + 1;
  const end = text.indexOf('\n', start) + 1 || text.length;
  if (/\d/.test(text.slice(end))) return text;

  const line = text.slice(start, end).trim().replace(/[.;]$/, '').replace(NO_BREAK_SPACE, ' ');
  // In "Gin, 2 L; Rum, 3 L", the commas end the names.
  const lines = itemsOf(line, BETWEEN_ITEMS, /[\t;|]|\D,/) ?? itemsOf(line, /; ?/, /[\t|]/);
  return lines ? `${text.slice(0, start)}${lines.join('\n')}\n${text.slice(end)}` : text;
}

/** An item that has one of the `separators` shows that the line is the row of a table. */
function itemsOf(line: string, between: RegExp, separators: RegExp): string[] | undefined {
  const cutOfItem = (item: string): Cut | undefined =>
    separators.test(item) ? undefined : cutAlone(item).cut;
  const [first, ...others] = line.split(between, MAX_ROWS + 2);
  const last = cutOfItem(others.at(-1) ?? '');
  // "We have" before an amount, or "Need:" before a name.
  const opening = last?.side === 'first' ? /^[^\d¼-¾]*/ : /^[^\d:]*:(?= *\p{L})|^/u;
  const [introduction] = opening.exec(first)!;
  const items = [first.slice(introduction.length), ...others];
  const areItems = last && cutOfItem(items[0]) && !items.some((item) => isQuantity(tagText(item)));
  return areItems ? [introduction, ...items].filter(Boolean) : undefined;
}
