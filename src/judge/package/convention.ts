// Writes a judge's conventions into the C++ sources, so that they come from the one table.
import { type Convention, FEEDBACK_FILE, type Reply } from '../judges.js';

const PLACE = '// CONVENTION';

export function checkerSource(source: string, { checkerArguments, checker }: Convention): string {
  const names = checkerArguments.map((name) => name.replace(/\W/g, ''));
  const positionOf = (...any: string[]): number =>
    names.findIndex((name) => any.includes(name)) + 1;
  const required = checkerArguments.filter((name) => !name.startsWith('[')).length;
  const positions = ['INPUT', 'OUTPUT', 'ANSWER'].map((name) => `${name} = ${positionOf(name)}`);
  return source.replace(PLACE, () =>
    [
      '// Where each file is among the arguments, or 0. With no OUTPUT there, it is on stdin.',
      `static const int ${positions.join(', ')}, REPORT = ${positionOf('REPORT', 'FEEDBACK_DIR')};`,
      `static const int REQUIRED_ARGUMENTS = ${required};`,
      `static const char *const USAGE = "${checkerArguments.join(' ')}";`,
      `static const char *const REPORT_SUFFIX = "${names.includes('FEEDBACK_DIR') ? `/${FEEDBACK_FILE}` : ''}";`,
      ...repliesIn(checker),
    ].join('\n'),
  );
}

export function validatorSource(source: string, { validator }: Convention): string {
  return source.replace(PLACE, () => repliesIn(validator).join('\n'));
}

function repliesIn(replies: Readonly<Record<string, Reply>>): string[] {
  return Object.entries(replies).map(
    ([name, { exitCode, stdout = '', stderr = '', report = '' }]) => {
      const texts = [stdout, stderr, report].map((text) => JSON.stringify(text));
      return `static const Reply ${name.toUpperCase()} = {${exitCode}, ${texts.join(', ')}};`;
    },
  );
}
