import { JUDGES } from '../judges.js';
import { type Content, suite } from '../suite.js';
import { checkerSource, validatorSource } from './convention.js';
import type { Layout } from './layouts.js';
import { statementMarkdown, statementTex } from './statement.js';

/** Everything in a judge's package, by path. `read` gives a file that the build has put by. */
export function packageFiles(
  layout: Layout,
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
  const tests = [...examples, ...suite(seed)];
  const places = tests.map(({ name, group }, number) => {
    const inGroup = number - tests.findIndex((test) => test.group === group);
    return { name, group, inGroup, number };
  });

  const { paths } = layout;
  const statements: Record<string, Content> = {
    md: statementMarkdown(text('statement.md'), examples),
    tex: statementTex(text('statement.md')),
    pdf: [read('statement.pdf')],
  };
  const files = new Map<string, Content>([
    [paths.checker, checkerSource(text('checker.cpp'), JUDGES[layout.convention])],
    [paths.validator, validatorSource(text('validator.cpp'), JUDGES[layout.convention])],
    [paths.solution, text('solution.cpp')],
    [paths.statement, statements[paths.statement.split('.').at(-1)!]],
  ]);
  for (const [path, lines] of Object.entries(layout.configuration(places, folderName))) {
    files.set(path, `${lines.join('\n')}\n`);
  }
  for (const [index, { input, answer }] of tests.entries()) {
    const [inputPath, answerPath] = layout.test(places[index]);
    files.set(inputPath, input).set(answerPath, answer);
  }
  return files;
}
