import { JUDGES } from '../judges.js';
import { scoredTests, suiteTests, suiteWithRoomyTests } from '../schedule.js';
import { type Content, suiteOf } from '../suite.js';
import { checkerSource, validatorSource } from './convention.js';
import type { PackageLayout } from './layouts.js';
import { statementMarkdown, statementTex } from './statement.js';
import { WRONG_SOLUTIONS, wrongSource } from './wrongSolutions.js';

/** Everything in a judge's package, by path. `read` gives a file that the build has put by. */
export function packageFiles(
  layout: PackageLayout,
  folderName: string,
  seed: number,
  read: (name: string) => Uint8Array,
): Map<string, Content> {
  const text = (name: string): string => new TextDecoder().decode(read(name));
  const examples = [1, 2].map((number) => ({
    name: String(number),
    group: 0,
    input: text(`sample${number}.in`),
    answer: text(`sample${number}.ans`),
  }));
  const tests = [
    ...examples,
    ...suiteOf(scoredTests(seed).map(layout.resized ?? ((test) => test))),
  ];
  const places = tests.map(({ name, group }, number) => {
    const inGroup = tests.slice(0, number).filter((test) => test.group === group).length;
    return { name, group, inGroup, number };
  });

  const convention = JUDGES[layout.convention];
  const filledIn: Readonly<Record<string, () => string>> = {
    'checker.cpp': () => checkerSource(text('checker.cpp'), convention),
    'validator.cpp': () => validatorSource(text('validator.cpp'), convention),
    'statement.md': () => statementMarkdown(text('statement.md'), examples),
    'statement.tex': () => statementTex(text('statement.md')),
    ...Object.fromEntries(
      Object.entries(WRONG_SOLUTIONS).map(([name, fault]) => [
        name,
        () => wrongSource(text('solution.cpp'), fault),
      ]),
    ),
  };
  const files = new Map<string, Content>();
  for (const [name, path] of Object.entries(layout.paths)) {
    files.set(path, filledIn[name]?.() ?? [read(name)]);
  }
  for (const [path, lines] of Object.entries(layout.configuration(places, folderName))) {
    files.set(path, `${lines.join('\n')}\n`);
  }
  for (const [index, { input, answer }] of tests.entries()) {
    const [inputPath, answerPath] = layout.test(places[index]);
    files.set(inputPath, input).set(answerPath, answer);
  }
  return files;
}

/** The paths of the tests that earlier releases wrote. They do not depend on the seed. */
export function formerTestPaths({ formerTests }: PackageLayout): string[] {
  const tests = [suiteTests(1), suiteWithRoomyTests(1)].flatMap(suiteOf);
  return tests.flatMap(({ name, group }) => formerTests?.({ name, group }) ?? []);
}
