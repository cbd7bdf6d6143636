// The shell into which the user will paste a command that we print.
import { quoteFor, type Shell } from '../../messages/shell.js';

export const IS_WINDOWS = process.platform === 'win32';

/** Git Bash sets MSYSTEM, and of the other two only cmd sets PROMPT. */
function findShell({ MSYSTEM, PROMPT }: NodeJS.ProcessEnv): Shell {
  if (!IS_WINDOWS || MSYSTEM) return 'posix';
  return PROMPT ? 'cmd' : 'powershell';
}

export const SHELL = findShell(process.env);

export function forShell(...words: readonly string[]): string {
  return quoteFor(SHELL, words);
}
