import { UNPRINTABLE } from '../../messages/printable.js';
import type { NamedPacking } from '../namedPacking.js';
import { containerOf, figuresOf, substanceOf } from './planData.js';

/** The plan as `JSON.stringify` would indent it, a container at a time. */
export function* planJson(
  named: NamedPacking,
  warnings: readonly string[],
): Generator<string, void> {
  const figures = Object.entries(figuresOf(named));
  yield `{\n${figures.map(([key, value]) => `  "${key}": ${json(value)},\n`).join('')}`;
  yield* list('substances', named.instance.amounts.length, (index) => substanceOf(named, index));
  yield ',\n';
  yield* list('containers', named.used, (index) => containerOf(named, index));
  yield ',\n';
  yield* list('warnings', warnings.length, (index) => warnings[index]);
  yield '\n}\n';
}

function* list(
  key: string,
  length: number,
  memberAt: (index: number) => unknown,
): Generator<string, void> {
  yield `  "${key}": [`;
  for (let index = 0; index < length; index++) {
    const member = `\n${json(memberAt(index))}`.replaceAll('\n', '\n    ');
    yield index === 0 ? member : `,${member}`;
  }
  yield length > 0 ? '\n  ]' : ']';
}

/** JSON.stringify leaves some characters raw that a terminal obeys. Its line breaks are layout. */
function json(value: unknown): string {
  const escape = (character: string): string =>
    character === '\n' ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value, null, 2).replace(UNPRINTABLE, escape);
}
