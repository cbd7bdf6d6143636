import { JUDGES } from '../judges.js';
import { type Content, suiteOf } from '../suite.js';
import { checkerSource, validatorSource } from './convention.js';
import { juryAnswer } from './juryAnswer.js';
import type { PackageLayout } from './layouts.js';
import { inputKey, scoredTests, withoutInherited } from './scoredTests.js';
import { statementMarkdown, statementTex } from './statement.js';
import { WRONG_SOLUTIONS, wrongSource } from './wrongSolutions.js';

export interface Package {
  /** By path. */
  readonly files: Map<string, Content>;
  /** The files that should be links, each with the path of the one that it repeats. */
  readonly links: Map<string, string>;
}

/** Everything in a judge's package. `read` gives a file that the build has put by. */
export function packageFiles(
  layout: PackageLayout,
  folderName: string,
  seed: number,
  read: (name: string) => Uint8Array,
): Package {
  const text = (name: string): string => new TextDecoder().decode(read(name));
  const examples = [1, 2].map((number) => ({
    name: String(number),
    group: 0,
    input: text(`sample${number}.in`),
    answer: text(`sample${number}.ans`),
  }));
  const scored = scoredTests(seed);
  const recipes = layout.repeats === 'inherited' ? withoutInherited(scored) : scored;
  const tests = [...examples, ...suiteOf(recipes, juryAnswer)];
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

  const links = new Map<string, string>();
  const keys = [...examples.map(({ input }) => input), ...recipes.map(inputKey)];
  for (const [index, { input, answer }] of tests.entries()) {
    const first = keys.indexOf(keys[index]);
    const repeats = first < index ? layout.repeats : undefined;
    if (repeats === 'left out') continue;
    const [inputPath, answerPath] = layout.test(places[index]);
    files.set(inputPath, input).set(answerPath, answer);
    if (repeats === 'linked') {
      const [firstInput, firstAnswer] = layout.test(places[first]);
      links.set(inputPath, firstInput).set(answerPath, firstAnswer);
    }
  }
  return { files, links };
}
