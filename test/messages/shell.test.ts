import { expect, test } from 'vitest';
import { quoteFor } from '../../src/messages/shell.js';

test.each([
  ['a.cpp', 'a.cpp'],
  ['-std=gnu++2a', '-std=gnu++2a'],
  ['Hazard class', '"Hazard class"'],
  ["it's a & b", `"it's a & b"`],
  ['2-3,6', '"2-3,6"'],
  ['--', '"--"'],
  ['-Wl,a.b', '"-Wl,a.b"'],
  ['', '""'],
  ['./my sol.exe', String.raw`.\m"y sol.exe"`],
  [String.raw`C:\Program Files\node.exe`, String.raw`C:"\Program Files\node.exe"`],
  ['a b\\', String.raw`"a b\\"`],
])('cmd and PowerShell take %j in one form', (word, quoted) => {
  expect([quoteFor('cmd', [word]), quoteFor('powershell', [word])]).toEqual([quoted, quoted]);
});

test.each([
  ["it's $(calc)", `"it's $(calc)"`, "'it''s $(calc)'"],
  ['%PATH%', '""^%"PATH"^%""', "'%PATH%'"],
  ['a" & calc', '"a"" & calc"', String.raw`'a\" & calc'`],
])('each keeps %j as text in its own way', (word, forCmd, forPowerShell) => {
  expect([quoteFor('cmd', [word]), quoteFor('powershell', [word])]).toEqual([
    forCmd,
    forPowerShell,
  ]);
});
