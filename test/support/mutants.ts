// Mutation testing: copies of a C++ source, each with one small change.

const OTHER_COMPARISONS = {
  '<': ['<=', '>', '!='],
  '<=': ['<', '>=', '=='],
  '>': ['>=', '<', '!='],
  '>=': ['>', '<=', '=='],
  '==': ['!='],
  '!=': ['=='],
};
const OTHER_TYPES = {
  'long long': ['int', 'unsigned', 'unsigned long long', 'float', 'double'],
  int: ['short', 'unsigned short', 'signed char'],
};
const nextCharacter = (literal, step) => `'${String.fromCharCode(literal.charCodeAt(1) + step)}'`;

/** Comparisons, types, constants and the sizes of buffers, each with what may take its place. */
const MUTATIONS = [
  [/(?<= )(?:[<>]=?|[=!]=)(?= )/g, (operator) => OTHER_COMPARISONS[operator]],
  [/\b(?:long long|int)\b(?! main)/g, (type) => OTHER_TYPES[type]],
  [/(?<= )\d+\b/g, (digits) => [Number(digits) - 1, Number(digits) + 1]],
  [/'\d'/g, (literal) => [nextCharacter(literal, -1), nextCharacter(literal, 1)]],
  // A larger buffer is never wrong.
  [/(?<=\[)\d+(?=\])/g, (size) => [size - 1, Math.floor(0.995 * size), Math.floor(size / 2)]],
];

/** Each mutant's source, and the line that it has changed. */
export function mutantsOf(source) {
  const lines = source.split('\n').map((line) => line.trim());
  return lines.flatMap((original, index) =>
    mutatedLines(original).map((line) => ({ line, source: lines.with(index, line).join('\n') })),
  );
}

function mutatedLines(line) {
  if (line.startsWith('//')) return [];
  return MUTATIONS.flatMap(([pattern, replacementsFor]) =>
    [...line.matchAll(pattern)].flatMap((match) => {
      const before = line.slice(0, match.index);
      const after = line.slice(match.index + match[0].length);
      return [...new Set(replacementsFor(match[0]))].map((text) => `${before}${text}${after}`);
    }),
  );
}
