import { flagsOf } from '../table/flags.js';
import { explicitPath, forShell } from '../messages/shell.js';
import type { Settings } from './calls.js';

/** The command that reads and plans a file as the page has. */
export function commandLine(
  file: string,
  { capacity, containers, timeLimit, table }: Settings,
): string {
  const given = [
    ['--capacity', capacity],
    ['--containers', containers === 'fewest' ? '' : containers],
    ['--time-limit', timeLimit],
  ].filter(([, value]) => value !== '');
  const path = file.startsWith('-') ? explicitPath(file) : file;
  return forShell('twofill', 'plan', path, ...given.flat(), ...flagsOf(table));
}
