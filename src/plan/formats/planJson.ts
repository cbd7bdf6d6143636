import { UNPRINTABLE } from '../../messages/printable.js';
import type { NamedPacking } from '../namedPacking.js';
import { containerOf, figuresOf, substanceOf } from './planData.js';
import { memoizeLongTexts } from './memoizeLongTexts.js';

/** The plan as `JSON.stringify` would indent it, a container at a time. */
export function* planJson(named: NamedPacking): Generator<string, void> {
  const quote = memoizeLongTexts(jsonString);
  const write = (value: unknown, indent: string): string => {
    if (typeof value === 'string') return quote(value);
    if (typeof value !== 'object' || value === null) return JSON.stringify(value);
    const inner = `${indent}  `;
    const isList = Array.isArray(value);
    let text = '';
    for (const [key, member] of Object.entries(value)) {
      text += `${text === '' ? '' : ','}\n${inner}${isList ? '' : `"${key}": `}${write(member, inner)}`;
    }
    return isList ? `[${text}\n${indent}]` : `{${text}\n${indent}}`;
  };
  function* list(
    key: string,
    length: number,
    memberAt: (named: NamedPacking, index: number) => unknown,
  ): Generator<string, void> {
    yield `,\n  "${key}": [`;
    for (let index = 0; index < length; index++) {
      yield `${index > 0 ? ',' : ''}\n    ${write(memberAt(named, index), '    ')}`;
    }
    yield length > 0 ? '\n  ]' : ']';
  }

  yield write(figuresOf(named), '').slice(0, -'\n}'.length);
  yield* list('substances', named.instance.amounts.length, substanceOf);
  yield* list('containers', named.used, containerOf);
  yield '\n}\n';
}

/** JSON.stringify leaves some characters raw that a terminal obeys. */
function jsonString(text: string): string {
  const escape = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(text).replace(UNPRINTABLE, escape);
}
