import { expect, test } from 'vitest';
import { printable } from '../../src/messages/printable.js';

test('escapes every control, line break and mark of direction that Unicode has', () => {
  const all = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));
  const obeyed = all.filter((character) => /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/u.test(character));
  expect(printable(obeyed.join(''))).toMatch(/^(\\[xu][\da-f]+){79}$/);
});
