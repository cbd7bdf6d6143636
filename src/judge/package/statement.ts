// The statement has one source, files/statement.md, with headings, lists and $maths$ and no more.
import { GROUPS } from '../schedule.js';

export interface Example {
  readonly input: string;
  readonly answer: string;
}

/** The source with the groups filled in, and the examples before the scoring if there are any. */
export function statementMarkdown(source: string, examples: readonly Example[] = []): string {
  const groups = GROUPS.map(({ points, counts, maxAmount }, index) => {
    const bounds = `$n \\le ${inTex(counts[1])}$ and $k, a_i \\le ${inTex(maxAmount)}$`;
    return `- Group ${index + 1}, ${points} points: ${bounds}`;
  });
  const block = (text: string): string => `\`\`\`\n${text}\`\`\``;
  const shown = examples.map(
    ({ input, answer }, index) =>
      `## Example ${index + 1}\n\nInput:\n\n${block(input)}\n\nOutput:\n\n${block(answer)}\n\n`,
  );
  return source
    .replace('GROUPS', () => groups.join('\n'))
    .replace('## Scoring', (heading) => shown.join('') + heading);
}

/** For the Kattis format, which adds the examples itself. */
export function statementTex(source: string): string {
  return statementMarkdown(source)
    .replace(/^# (.*)/, '\\problemname{$1}')
    .replace(/^## (.*)/gm, '\\section*{$1}')
    .replace(
      /(^- .*\n)+/gm,
      (list) => `\\begin{itemize}\n${list.replace(/^-/gm, '\\item')}\\end{itemize}\n`,
    );
}

function inTex(value: number): string {
  return /^10{4,}$/.test(String(value)) ? `10^{${String(value).length - 1}}` : String(value);
}
