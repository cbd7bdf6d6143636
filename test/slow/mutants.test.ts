// Slow, because it compiles some 200 mutants of a right solution, and judges each on a package.
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { TASK_SECONDS } from '../../src/judge/limits.js';
import { hostedPackage } from '../support/host.js';
import { mutantsOf } from '../support/mutants.js';
import { folderWith, read, run } from '../support/run.js';
import { HAS_COMPILER } from '../support/system.js';

const SOURCE = read('test/solutions/nothing-to-spare.cpp');
/** An index just past an array may harm nothing, so it is made a crash. */
const FLAGS = ['-O2', '-fsanitize=bounds', '-fsanitize-undefined-trap-on-error'];
const AMPLE_MS = 1_800_000;

/** The mutants that are right on every input, by the reason why. */
const STILL_RIGHT = {
  'the figure moves by 1 towards its limit, or is never below 0': [
    'const bool isToppedUp = place + 1 != heavyCount;',
    'for (; nextLight != lightCount; nextLight++) {',
    'for (int place = 0; place != heavyCount; place++) {',
    'for (int substance = 0; substance != count; substance++) {',
    'while (length != 0) output[bytesWritten++] = digits[--length];',
    '} while (value != 0);',
  ],
  'a substance of exactly k may count as heavy': [
    'if (amounts[substance] < capacity) lights[lightCount++] = substance;',
  ],
  'the buffer still holds the longest text': [
    'char output[41899999];',
    'std::fread(input, 1, sizeof input - 0, stdin);',
    'std::fread(input, 2, sizeof input - 1, stdin);',
  ],
  'no input has that character': [
    "while (input[bytesRead] >= '/' && input[bytesRead] <= '9') {",
    "while (input[bytesRead] >= '0' && input[bytesRead] <= ':') {",
  ],
  'a number has at most 13 digits': [
    'short length = 0;',
    'signed char length = 0;',
    'unsigned short length = 0;',
  ],
  'a double holds one amount exactly, and this one joins no total': [
    'const double roomLeft = roomSoFar - excessSoFar;',
    'double readNumber() {',
    'double value = 0;',
    'void writePortion(int substance, double amount) {',
  ],
  'the figure is never below 0, and a difference wraps back': [
    'const unsigned long long capacity = readNumber();',
    'const unsigned long long room = capacity - amounts[light];',
    'const unsigned long long roomLeft = roomSoFar - excessSoFar;',
    'unsigned long long amounts[1000000];',
    'unsigned long long excessSoFar = 0;',
    'unsigned long long readNumber() {',
    'unsigned long long roomSoFar = 0;',
    'unsigned long long value = 0;',
    'void writeNumber(unsigned long long value) {',
    'void writePortion(int substance, unsigned long long amount) {',
  ],
};

describe.runIf(HAS_COMPILER)('group 5', () => {
  const { groupsWon } = hostedPackage();

  function outcomeOf(source, program) {
    const compiler = run('g++', [...FLAGS, '-o', program, '-x', 'c++', '-'], { input: source });
    if (compiler.status !== 0) return 'notCompiled';
    return groupsWon([program], TASK_SECONDS).includes(5) ? 'won' : 'lost';
  }

  test(
    'is won by a solution, and by none of its wrong mutants',
    { timeout: AMPLE_MS },
    async () => {
      const program = join(folderWith(), 'program');
      expect(outcomeOf(SOURCE, program)).toBe('won');

      const lines = { won: [], lost: [], notCompiled: [] };
      for (const { source, line } of mutantsOf(SOURCE)) {
        lines[outcomeOf(source, program)].push(line);
        // The test runner must hear from this process now and then.
        await setImmediate();
      }
      expect(lines.won.sort()).toEqual(Object.values(STILL_RIGHT).flat().sort());
      expect([lines.lost.length, lines.notCompiled.length]).toEqual([180, 2]);
    },
  );
});
