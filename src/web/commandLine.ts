import { explicitPath, quoteFor } from '../messages/shell.js';
import { flagsOf } from '../table/flags.js';
import type { Settings, TableRead } from './calls.js';

/** The command that reads and plans a file as the page has. */
export function commandLine(
  file: string,
  { capacity, containers, timeLimit }: Settings,
  { options, aloneOption, choices }: TableRead,
): string {
  const given = [
    ['--capacity', capacity],
    ['--containers', containers === 'fewest' ? '' : containers],
    ['--time-limit', timeLimit],
    ...aloneOption.map((name) => ['--keep-alone', name]),
  ].filter(([, value]) => value !== '');
  const path = file.startsWith('-') ? explicitPath(file) : file;
  const shell = navigator.userAgent.includes('Windows') ? 'powershell' : 'posix';
  const flags = [...given.flat(), ...(choices.combine ? ['--combine'] : []), ...flagsOf(options)];
  return quoteFor(shell, ['twofill', 'plan', path, ...flags]);
}
