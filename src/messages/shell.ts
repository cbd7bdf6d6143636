export type Shell = 'posix' | 'cmd' | 'powershell';

/** Words as a shell takes them, each as it is. */
export function quoteFor(shell: Shell, words: readonly string[]): string {
  return words
    .map((word) => (shell === 'posix' ? forPosix(word) : forWindows(word, shell)))
    .join(' ');
}

function forPosix(word: string): string {
  return /^[\w@%+:,./-]+$|^-[\w=+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** As far as it can be, in a form that both cmd and PowerShell take, since either may be the user's. */
function forWindows(given: string, shell: Shell): string {
  // cmd takes the / of a program's path for an option.
  const word = given.startsWith('./') ? given.replaceAll('/', '\\') : given;
  // PowerShell drops a bare --, and cuts a word at a comma, and an option at a point.
  if (/^(?!-)[\w+:./\\-]+$|^-[\w=+-]*\w$|^-$/.test(word)) return word;
  // To PowerShell a command that starts with a quote is text, so a path's start stays outside.
  // That must not end in a backslash, which would escape the quote.
  const [start] = /^(?:[a-z]:|\.\\\w)?/i.exec(word)!;
  const rest = word.slice(start.length);
  if (shell === 'powershell' && /[$`"%“”„]/.test(rest)) {
    return `${start}'${rest.replace(/['‘’‚‛]/g, '$&$&').replaceAll('"', '\\"')}'`;
  }
  // A program reads "" as a quote, and backslashes before a quote as escapes. cmd expands % in quotes.
  const escaped = rest
    .replace(/\\+(?=["%]|$)/g, '$&$&')
    .replaceAll('"', '""')
    .replaceAll('%', '"^%"');
  return `${start}"${escaped}"`;
}

/** A path that no program would take for an option, nor look for on the PATH. */
export function explicitPath(path: string): string {
  return /^(\.{0,2}[\\/]|[a-z]:)/i.test(path) ? path : `./${path}`;
}

/**
 * The words of a variable such as CXXFLAGS. Quotes count, and nothing is expanded. A backslash escapes
 * only a space or a quote, so that C:\mingw\bin\g++ stays a path.
 */
export function shellWords(text: string): string[] {
  const words = text.match(/(?:'[^']*'|"(?:\\"|[^"])*"|\\[\s'"]|\S)+/g) ?? [];
  return words.map((word) =>
    word.replace(
      /'([^']*)'|"((?:\\"|[^"])*)"|\\([\s'"])/g,
      (_, single?: string, double?: string, escaped?: string) =>
        single ?? double?.replaceAll('\\"', '"') ?? escaped!,
    ),
  );
}
