// Whether a name or a file is a program.
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { IS_WINDOWS } from '../io/shell.js';

export function isOnPath(name: string): boolean {
  const endings = IS_WINDOWS ? ['', '.exe', '.com'] : [''];
  return (
    (process.env.PATH ?? '')
      .split(delimiter)
      // An empty or relative entry would find the user's source in the current folder.
      .filter(isAbsolute)
      .some((folder) => endings.some((ending) => isExecutable(join(folder, name + ending))))
  );
}

export function isExecutable(file: string): boolean {
  // Windows has no mode for it, and would call every file executable.
  if (IS_WINDOWS && !/\.(exe|com)$/i.test(file)) return false;
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
