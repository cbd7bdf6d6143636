// What programs are written against. A snapshot here may gain a member or a flag, but may not lose one.
import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { noticesFor } from '../scripts/notices.js';
import { read, twofill } from './support/run.js';

test.each([
  ['twofill', ['InputError', 'formatAnswer', 'pack', 'packFewest', 'parseInstance', 'verify']],
  ['twofill/plan', ['InputError', 'makePlan', 'readTable']],
])('%s exports the same to import and require', async (entry, names) => {
  expect(Object.keys(createRequire(import.meta.url)(entry)).sort()).toEqual(names);
  expect(Object.keys(await import(entry)).sort()).toEqual(names);
});

test('the types', async () => {
  const entries = ['dist/esm/index.d.ts', 'dist/esm/plan/index.d.ts'];
  const program = ts.createProgram(entries, {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    types: [],
  });
  const checker = program.getTypeChecker();
  const show = (type) =>
    checker.typeToString(
      type,
      undefined,
      ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias,
    );

  function describeExport(alias) {
    const symbol = checker.getAliasedSymbol(alias);
    if (symbol.flags & ts.SymbolFlags.Value)
      return `${alias.name}: ${show(checker.getTypeOfSymbol(symbol))}`;
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    if (symbol.flags & ts.SymbolFlags.TypeAlias) return `type ${alias.name} = ${show(type)}`;
    const members = type
      .getProperties()
      .map(
        (member) => `  ${checker.symbolToString(member)}: ${show(checker.getTypeOfSymbol(member))}`,
      );
    return [`interface ${alias.name}`, ...members].join('\n');
  }

  const listing = entries.flatMap((entry) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(entry));
    return [`// ${entry}`, ...checker.getExportsOfModule(module).map(describeExport), ''];
  });
  await expect(listing.join('\n')).toMatchFileSnapshot('snapshots/types.txt');
});

test('the help', async () => {
  const commands = [
    [],
    ...['solve', 'check', 'validate', 'gen', 'stress', 'package', 'plan', 'draw'].map((name) => [
      name,
    ]),
  ];
  const helps = commands.map((command) => twofill([...command, '--help']));
  expect(helps.map(({ status }) => status)).toEqual(commands.map(() => 0));
  await expect(
    [...helps, twofill(['gen', '--list'])].map(({ stdout }) => stdout).join('\n\n'),
  ).toMatchFileSnapshot('snapshots/help.txt');
  expect(twofill(['--version']).stdout).toBe(`${JSON.parse(read('package.json')).version}\n`);
});

test('the main entry bundles for a browser, with no package in it', async () => {
  const { metafile } = await build({
    entryPoints: ['dist/esm/index.js'],
    bundle: true,
    platform: 'browser',
    write: false,
    metafile: true,
  });
  expect(
    Object.keys(metafile.inputs).filter(
      (input) => !/^dist\/esm\/(index|core|search|messages|text)/.test(input),
    ),
  ).toEqual([]);
});

test('an InputError from import or require is an instance of both', async () => {
  const copies = [await import('twofill'), createRequire(import.meta.url)('twofill')];
  expect(copies[0].InputError).not.toBe(copies[1].InputError);
  for (const { parseInstance } of copies) {
    for (const { InputError } of copies) expect(() => parseInstance('x')).toThrow(InputError);
  }
  const { InputError } = copies[0];
  class Own extends InputError {}
  expect([new Error(), null, new Own('')].map((error) => error instanceof InputError)).toEqual([
    false,
    false,
    true,
  ]);
  expect([new InputError(''), new Own('')].map((error) => error instanceof Own)).toEqual([
    false,
    true,
  ]);
});

test('takes arrays from another realm, as under Jest', async () => {
  const [{ pack }, { makePlan }] = [await import('twofill'), await import('twofill/plan')];
  expect(
    makePlan(runInNewContext('({ substances: [{ amount: 1 }] })'), { capacity: 1 }).status,
  ).toBe('packed');
  for (const amounts of ['[1]', 'Int32Array.of(1)', 'BigInt64Array.of(1n)']) {
    expect(pack({ capacity: 1, amounts: runInNewContext(amounts) }).status).toBe('packed');
  }
});

test('formatAnswer takes a result that has been copied', async () => {
  const { formatAnswer, pack } = await import('twofill');
  for (const containers of [1, 4]) {
    const result = pack({ capacity: 6, amounts: [1, 11], containers });
    for (const copy of [JSON.parse(JSON.stringify(result)), structuredClone(result)])
      expect(formatAnswer(copy)).toBe(formatAnswer(result));
  }
  expect(() => formatAnswer({ status: 'packed' })).toThrow('packing must be a list');
  expect(() => formatAnswer({ status: 'packed', packing: [[{ substance: 0 }]] })).toThrow(
    'packing[0][0].amount must be a number',
  );
});

test('the page has a notice for every package in it, and the command bundles none', () => {
  for (const name of ['papaparse', 'fflate', 'saxes', 'xmlchars', 'numfmt', 'string-width']) {
    expect(read('dist/twofill.html')).toMatch(new RegExp(`\\n${name}\\n\\n[^]{0,200}Copyright`));
  }
  expect(() => noticesFor(['node_modules/.bin/tsx'])).toThrow('has no notice');
  for (const file of ['twofill', 'program', 'submission'])
    expect(read(`dist/${file}.cjs`)).not.toContain('// node_modules/');
});
