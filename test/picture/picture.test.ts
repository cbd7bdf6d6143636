import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shortenApart } from '../../src/picture/shorten.js';
import { makePlan } from '../../src/plan/index.js';
import { inputText } from '../support/naive.js';
import { example, folderWith, read, SAMPLE, twofill } from '../support/run.js';

const draw = (input, answer) =>
  twofill(['draw', '-', ...(answer ? ['out'] : [])], {
    input,
    cwd: folderWith({ out: answer ?? '' }),
  });
const texts = (svg) => Array.from(svg.matchAll(/<text[^>]*>(.*?)</g), ([, text]) => text);
const heightOf = (svg) => Number(/height="(\d+)"/.exec(svg)[1]);

test('the picture in the README is what the command draws', () => {
  expect(twofill(['draw', example('sample1.in')])).toEqual({
    status: 0,
    stdout: read('docs/sample1.svg'),
    stderr: '',
  });
});

test('stands alone, with a title, a description and dark colours', () => {
  const { stdout } = draw(SAMPLE);
  expect(stdout).toMatch(
    /^<svg xmlns=[^>]*role="img"[^>]*>\n<title[^>]*>5 substances and 5 containers<\/title>\n<desc/,
  );
  expect(stdout).toContain('prefers-color-scheme:dark');
  expect(stdout).not.toMatch(/href|<script|NaN|undefined/);
});

test('draws both sides to one scale', () => {
  const bars = draw(inputText(8, [2, 4])).stdout.matchAll(/width="([\d.]+)" height="17"/g);
  // Two substances, and then each container's portion and outline.
  expect(Array.from(bars, ([, width]) => Number(width))).toEqual([65, 130, 65, 260, 130, 260]);
});

test.each([
  ['TAK\n2 1 1 2 6\n1 2 5\n1 3 3\n1 4 4\n1 5 2\n', '◀ overfull by 1'],
  ['TAK\n2 1 1 2 5\n1 2 6\n1 3 3\n1 4 4\n0\n', '▲ 2 left over'],
  ['TAK\n3 1 1 3 3 5 2\n1 2 6\n1 2 5\n1 4 4\n0\n', '◀ 3 portions'],
  ['TAK\n1 1 9223372036854775807\n1 9 1\n1 2 -4\n<b>', '◀ overfull by 9223372036854775801'],
  ['NIE', 'empty'],
])('marks the fault in %j', (answer, mark) => {
  const { status, stdout, stderr } = draw(SAMPLE, answer);
  expect(texts(stdout)).toContain(mark);
  expect(stdout).not.toMatch(/NaN|width="-/);
  expect([status, stderr]).toEqual([1, expect.stringContaining('Wrong answer')]);
});

test('draws each of 200 containers, and past that a summary of bounded size', () => {
  const of = (count) => draw(inputText(7, Array(count).fill(5))).stdout;
  expect(texts(of(200))).toContain('#200');
  for (const svg of [of(201), of(100_000), draw(inputText(1, [1e12])).stdout]) {
    expect(svg).toContain('This is a summary');
    expect(heightOf(svg)).toBeLessThan(800);
    expect(svg.length).toBeLessThan(40_000);
  }
});

test.each([
  ['3 1 1 2 1 3 1', '◀ 1 has 3 portions'],
  ['2 1 5 2 5', '◀ 1 is overfull'],
])('a summary marks the container %j', (line, mark) => {
  expect(texts(draw(inputText(7, Array(201).fill(5)), `TAK\n${line}\n`).stdout)).toContain(mark);
});

test('shows markup as text, and a long name whole in its tooltip', () => {
  const long = `${'very '.repeat(40)}long`;
  const substances = [
    { name: `<b a="'">&`, amount: 1 },
    { name: long, amount: 1 },
  ];
  const svg = makePlan({ substances, unit: '<i>' }, { capacity: 2 }).plan.format('svg');
  expect(texts(svg)).toContain('&#60;b a=&#34;&#39;&#34;&#62;&#38;');
  expect(svg).not.toMatch(/<[bi][ >]/);
  expect(svg).toContain(`<title>${long}</title>`);
  expect(texts(svg).find((text) => text.startsWith('very'))).toMatch(/^very.{10,40}….*long$/);
});

const [START, END] = ['Spent solvent from the second-floor lab, ', ', collected in week 12'];

test('keeps the part in which long names differ, and long classes too', () => {
  const substances = ['acetone', 'bleach'].map((word) => ({
    name: START + word + END,
    class: `${START}type ${word[0]}${END}`,
    amount: 1,
  }));
  const svg = makePlan({ substances, keepApart: true }, { capacity: 2 }).plan.format('svg');
  const clipped = texts(svg).filter((text) => text.includes('…'));
  for (const part of ['acetone', 'bleach', 'type a', 'type b']) {
    expect(clipped).toContainEqual(expect.stringContaining(part));
  }
});

test('tells apart the long names that are kept alone', () => {
  const keepAlone = ['A', 'B'].map((letter) => `${'x'.repeat(150)}${letter}${'x'.repeat(150)}`);
  const substances = keepAlone.map((name) => ({ name, amount: 1 }));
  const svg = makePlan({ substances }, { capacity: 2, keepAlone }).plan.format('svg');
  for (const name of keepAlone) expect(texts(svg).join('')).toContain(name);
});

test('never shortens two different texts to the same', () => {
  const piece = fc.constantFrom('a', 'b', ' ', '…', '🧪', 'm'.repeat(12));
  const text = fc.array(piece, { maxLength: 7 }).map((pieces) => pieces.join(''));
  fc.assert(
    fc.property(fc.uniqueArray(text, { minLength: 30, maxLength: 60 }), (given) => {
      const short = shortenApart(given, 104);
      expect(new Set(short).size).toBe(given.length);
      expect(short.filter((one) => !one.isWellFormed())).toEqual([]);
    }),
  );
});

test('shortens a long shown cell, and not the name beside it', () => {
  const name = 'Sodium hydroxide solution';
  const substances = [{ name, amount: 1, shown: { Origin: START + END } }];
  const svg = makePlan({ substances }, { capacity: 2 }).plan.format('svg');
  expect(texts(svg)).toContain(name);
  expect(texts(svg)).toContainEqual(expect.stringMatching(/^Spent.*….*week 12$/));
  expect(svg).toContain(`<title>${START + END}</title>`);
});

test('puts no bottle beside a container that it does not go into', () => {
  const substances = ['W-01', 'W-02'].map((Bottle) => ({
    name: 'Ethanol',
    amount: 2,
    shown: { Bottle, Strength: '70%' },
  }));
  const svg = makePlan({ substances }, { capacity: 2, combine: true }).plan.format('svg');
  expect(texts(svg)).toContain('70%');
  expect(svg).not.toContain('W-0');
});
