// Messages name the command's flags. Each is a field with that name for its id, or is in the grid.
import { byId } from './dom.js';

/** A flag, perhaps with a decimal mark. Whatever is in quotes is the user's, and is passed over. */
const FLAG = /"[^"]*"|--([a-z-]+)(?: (point|comma))?/g;

const IN_THE_GRID: Readonly<Record<string, string>> = {
  'amount-column': '“Amount” above a column',
  'name-column': '“Name” above a column',
  'keep-apart': '“Class” above a column',
  'ignore-columns': '“Ignore” above a column',
  rows: 'ticking',
  sheet: '“Sheet”',
};

/** A message of the command's, as the page says it. */
export function asSentence(message: string): string {
  const text = withFieldNames(message);
  return text[0].toUpperCase() + text.slice(1) + (/[.?]$/.test(text) ? '' : '.');
}

/** The message with the title of its field in place of each flag. */
function withFieldNames(message: string): string {
  return message.replace(FLAG, (text, id?: string, value?: string) => {
    const title = titleOf(id);
    return title ? `“${title}${value ? `: ${value}` : ''}”` : (IN_THE_GRID[id ?? ''] ?? text);
  });
}

/** If a message offers a cure that is among the further options, shows them. */
export function revealCure(message: string): void {
  const more = byId<HTMLDetailsElement>('more');
  if ([...message.matchAll(FLAG)].some(([, id]) => id && more.contains(byId(id)))) more.open = true;
}

function titleOf(id = ''): string | undefined {
  return document.getElementById(id)?.closest('label, legend')?.firstChild?.textContent?.trim();
}
