// The statement has one source, files/statement.md, with headings, lists and $maths$ and no more.
import { TASK_MEMORY_MIB, TASK_SECONDS } from '../limits.js';
import { GROUPS } from '../schedule.js';

export interface Example {
  readonly input: string;
  readonly answer: string;
}

const LIMITS = `Time limit: ${TASK_SECONDS} seconds. Memory limit: ${TASK_MEMORY_MIB} MiB.`;

/** The source with the limits, the examples and, unless it is judged pass-fail, the groups. */
export function statementMarkdown(
  source: string,
  examples: readonly Example[],
  isScored = true,
): string {
  const block = (text: string): string => `\`\`\`\n${text}\`\`\``;
  const shown = examples.map(
    ({ input, answer }, index) =>
      `## Example ${index + 1}\n\nInput:\n\n${block(input)}\n\nOutput:\n\n${block(answer)}\n\n`,
  );
  return source
    .replace('LIMITS', LIMITS)
    .replace('SCORING\n\n', () => (isScored ? scoring() : ''))
    .replace('## Notes on the examples', (heading) => shown.join('') + heading);
}

/** For the Kattis format, which adds the examples itself and derives its own time limit. */
export function statementTex(source: string): string {
  return statementMarkdown(source, [])
    .replace(LIMITS, `${LIMITS} The judge may allow more time.`)
    .replace(/^# (.*)/, '\\problemname{$1}')
    .replace(/^## (.*)/gm, '\\section*{$1}')
    .replace(
      /(^- .*\n)+/gm,
      (list) => `\\begin{itemize}\n${list.replace(/^-/gm, '\\item')}\\end{itemize}\n`,
    );
}

function scoring(): string {
  const groups = GROUPS.map(({ points, counts, maxAmount }, index) => {
    const bounds = `$n \\le ${inTex(counts[1])}$ and $k, a_i \\le ${inTex(maxAmount)}$`;
    return `- Group ${index + 1}, ${points} points: ${bounds}`;
  });
  const rule =
    "A group scores only if all its tests pass. These groups are twofill's own, not those of the olympiad.";
  return `## Scoring\n\n${groups.join('\n')}\n\n${rule}\n\n`;
}

function inTex(value: number): string {
  return /^10{4,}$/.test(String(value)) ? `10^{${String(value).length - 1}}` : String(value);
}
