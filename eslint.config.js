import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import imports from 'eslint-plugin-import-x';
import ts from 'typescript-eslint';

const FOLDERS = [
  'core',
  'search',
  'messages',
  'text',
  'kernel',
  'quantity',
  'mixing',
  'picture',
  'table',
  'plan',
  'judge',
  'cli',
  'web',
];
const BASE = ['core', 'search', 'messages', 'text'];

/** Holds imports to one direction: `folder` may import only the folders in `uses`. */
function layer(folder, uses, { packages = true, node = false } = {}) {
  const barred = FOLDERS.filter((other) => other !== folder && !uses.includes(other));
  const patterns = [
    { regex: `^(\\.\\./)+(${barred.join('|')})/`, message: 'Imports point one way.' },
    !node && { regex: '^node:', message: 'Only cli may use Node.' },
    !packages && { regex: '^[^.]', message: `${folder} imports no package.` },
  ].filter(Boolean);
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': node ? 'off' : ['error', 'process', 'Buffer', 'require'],
    },
  };
}

export default defineConfig(
  { ignores: ['dist'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    files: ['**/*.{js,cjs,mjs}'],
    languageOptions: {
      globals: { process: 'readonly', console: 'readonly', Buffer: 'readonly', URL: 'readonly' },
    },
  },
  {
    files: ['**/*.cjs'],
    languageOptions: { sourceType: 'commonjs' },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['src/**/*.ts'],
    // AssemblyScript has types of its own, which its compiler checks.
    ignores: ['src/kernel/assembly/**'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': imports },
    settings: {
      'import-x/resolver-next': [createTypeScriptImportResolver()],
      'import-x/extensions': ['.ts'],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': [
        'error',
        { zones: [{ target: 'src/table/cells', from: 'src/table/reading' }] },
      ],
      'no-restricted-syntax': [
        'error',
        {
          selector: 'VariableDeclarator[id.type="ArrayPattern"][init.type="ArrayExpression"]',
          message: 'Write a plain declaration for each.',
        },
        {
          selector: ':not(ExpressionStatement, ForStatement) > AssignmentExpression',
          message: 'Give an assignment its own statement.',
        },
        {
          selector: ':matches(BinaryExpression, LogicalExpression) > UpdateExpression',
          message: 'Give ++ or -- its own statement.',
        },
      ],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
      curly: ['error', 'multi-line'],
      eqeqeq: 'error',
      'no-nested-ternary': 'error',
      'no-control-regex': 'off',
    },
  },
  layer('core', [], { packages: false }),
  layer('search', ['core'], { packages: false }),
  layer('messages', ['core', 'search'], { packages: false }),
  layer('text', ['core', 'search', 'messages'], { packages: false }),
  layer('kernel', BASE, { packages: false }),
  layer('picture', BASE),
  layer('quantity', ['core', 'messages'], { packages: false }),
  layer('mixing', ['core', 'messages'], { packages: false }),
  layer('table', [...BASE, 'quantity', 'mixing']),
  layer('plan', [...BASE, 'quantity', 'mixing', 'picture', 'table']),
  layer('judge', BASE),
  layer('cli', [...BASE, 'kernel', 'quantity', 'mixing', 'picture', 'table', 'plan', 'judge'], {
    node: true,
  }),
  layer('web', [...BASE, 'quantity', 'mixing', 'picture', 'table', 'plan', 'judge']),
);
