import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Which other packages each one may import. See docs/architecture.md. */
const MAY_IMPORT = {
  'packages/files': [],
  'packages/manifest': ['files'],
  'packages/config': ['files', 'manifest', 'typedoc-compat'],
  'packages/doclets': ['files'],
  'packages/parser': ['files', 'doclets'],
  'packages/infer': ['files', 'manifest', 'doclets', 'parser'],
  'packages/template-engine': ['doclets'],
  'packages/diff': ['files', 'config', 'doclets', 'parser', 'infer'],
  'packages/examples': ['files', 'doclets', 'parser', 'template-engine'],
  'packages/checks': ['files', 'diff', 'examples', 'doclets', 'parser', 'template-engine'],
  'packages/jsdoc-compat': ['files', 'config', 'doclets', 'parser', 'template-engine'],
  'packages/typedoc-compat': ['files', 'manifest', 'doclets', 'template-engine'],
  'packages/components': ['files', 'doclets', 'parser'],
  'packages/core': [
    'components',
    'typedoc-compat',
    'files',
    'manifest',
    'config',
    'doclets',
    'parser',
    'infer',
    'checks',
    'diff',
    'jsdoc-compat',
    'template-[a-z]+',
  ],
  'packages/site-builders': ['core'],
  // Built-in templates get only what a third party gets.
  'templates/*': ['doclets', 'template-engine'],
};

const boundaries = Object.entries(MAY_IMPORT).map(([folder, allowed]) => {
  const forbidden = `^@docweave\\u002F(?!(${allowed.join('|')})$)|\\.\\.\\u002F[^.].*\\u002F(src|dist)\\u002F`;
  const message = `${folder} may import only: ${allowed.join(', ') || 'no other package'}.`;
  const importers = ':matches(ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration)';
  return {
    files: [`${folder}/src/**/*.ts`],
    ignores: ['**/*.test.ts'],
    rules: { 'no-restricted-syntax': ['error', { selector: `${importers}[source.value=/${forbidden}/]`, message }] },
  };
});

export default defineConfig(
  { ignores: ['**/dist/', '**/out/', '**/.turbo/'] },
  js.configs.recommended,
  ts.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] },
  },
  {
    files: ['{packages,templates}/*/src/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-console': 'error',
    },
  },
  { files: ['**/*.test.ts', 'test/**'], languageOptions: { globals: globals.jest } },
  { files: ['examples/toolkit-template/*.js'], languageOptions: { sourceType: 'script' } },
  {
    files: ['**/*.cjs', 'packages/cli/bin/*.js', 'examples/toolkit-template/*.js'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  { files: ['templates/*/{static,site}/**/*.js'], languageOptions: { globals: globals.browser, sourceType: 'script' } },
  ...boundaries,
);
