/** A command as a POSIX shell would take it, with each word as it is. */
export function forShell(...words: readonly string[]): string {
  return words
    .map((word) =>
      /^[\w@%+:,./-]+$|^-[\w=+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`,
    )
    .join(' ');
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
