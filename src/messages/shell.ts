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

/** The words of a variable such as CXXFLAGS. Quotes and backslashes count, and nothing is expanded. */
export function shellWords(text: string): string[] {
  const words = text.match(/(?:'[^']*'|"(?:\\.|[^"\\])*"|\\.|\S)+/g) ?? [];
  return words.map((word) =>
    word.replace(
      /'([^']*)'|"((?:\\.|[^"\\])*)"|\\(.)/g,
      (_, single?: string, double?: string, escaped?: string) =>
        single ?? double?.replace(/\\(["\\])/g, '$1') ?? escaped!,
    ),
  );
}
