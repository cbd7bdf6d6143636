// What programs are written against. A snapshot here may gain lines, but may not lose or change one.
import { createRequire } from 'node:module';
import { build } from 'esbuild';
import ts from 'typescript';
import { expect, test } from 'vitest';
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
      (input) => !/^dist\/esm\/(index|core|words|text)/.test(input),
    ),
  ).toEqual([]);
});
