// How the lists of words in this folder are written. Each is a list of regular expressions in small
// letters, with white space between them. In a pattern, `_` stands for a space, a hyphen or nothing,
// and `<` and `>` for the start and the end of a word in any script.

/** The patterns as one group, for use in another pattern. */
export function oneOf(patterns: string): string {
  return `(${patterns.split(/\s+/).join('|')})`;
}

/** A test for any of the patterns. */
export function anyOf(patterns: string): (text: string) => boolean {
  const pattern = compile(patterns, 'u');
  return (text) => pattern.test(folded(text));
}

/** Gives what is left of a text without any of the patterns. */
export function without(patterns: string): (text: string) => string {
  const pattern = compile(patterns, 'gu');
  return (text) => folded(text).replace(pattern, ' ');
}

function compile(patterns: string, flags: string): RegExp {
  const source = oneOf(patterns)
    .replaceAll('_', '[ -]?')
    .replace(/(?<!\?)</g, String.raw`(?<!\p{L})`)
    .replaceAll('>', String.raw`(?!\p{L})`);
  return new RegExp(source, flags);
}

/** With the flag i in its place, the search of a long list takes many times as long. */
function folded(text: string): string {
  const isPlain = !/[^ -^`-~]| {2}/.test(text);
  return (isPlain ? text : text.normalize('NFKC').replace(/[\s_]+/g, ' ')).toLowerCase();
}
