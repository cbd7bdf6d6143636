// Wrong solutions for a package, with which a judge's own tools show that its tests bite. Each is the
// right solution with one fault put in.

interface PlantedFault {
  readonly fault: string;
  /** What is replaced in solution.cpp, and by what. */
  readonly edits: readonly (readonly [string, string])[];
}

export const WRONG_SOLUTIONS: Readonly<Record<string, PlantedFault>> = {
  'too_strict.cpp': {
    fault: 'it says NIE when the total is exactly n * k',
    edits: [['roomToSpare < 0', 'roomToSpare <= 0']],
  },
  'sum_in_doubles.cpp': {
    fault: 'a double cannot tell n * k from n * k + 1 past 2^53',
    edits: [
      ['long long roomToSpare = 0;  // between -10^18 and 10^18', 'double total = 0;'],
      ['roomToSpare += capacity - left[substance]', 'total += double(left[substance])'],
      ['roomToSpare < 0', 'total > double(count) * double(capacity)'],
      ['container < count', 'container < lights.size()'],
    ],
  },
};

export function wrongSource(solution: string, { fault, edits }: PlantedFault): string {
  const code = solution.slice(solution.indexOf('#include'));
  const edited = edits.reduce((text, [right, wrong]) => text.replace(right, wrong), code);
  return `// Wrong: ${fault}. From twofill (MIT licence).\n${edited}`;
}
