import js from '@eslint/js'
import { createNodeResolver, importX } from 'eslint-plugin-import-x'
import svelte from 'eslint-plugin-svelte'
import vue from 'eslint-plugin-vue'
import { defineConfig, globalIgnores } from 'eslint/config'
import ts from 'typescript-eslint'
import { layers } from './eslint.layers.js'

export default defineConfig(
  globalIgnores([
    '**/dist/',
    'coverage/',
    'test/docs/samples/',
    '**/.svelte-kit/',
    '**/.nuxt/',
    '**/.output/',
    'playground/sveltekit/build/',
  ]),
  js.configs.recommended,
  ts.configs.strict,
  {
    files: ['**/*.vue'],
    extends: [vue.configs['flat/recommended']],
    rules: vue.configs['no-layout-rules'].rules,
  },
  svelte.configs.recommended,
  {
    files: ['**/*.vue', '**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
    // TypeScript knows the globals, and this rule does not.
    rules: { 'no-undef': 'off' },
  },
  {
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      // `noUncheckedIndexedAccess` needs a way to say that an index is in range.
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    extends: [ts.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-deprecated': 'error',
      // A payload's keys come from the form, so they are always dynamic.
      '@typescript-eslint/no-dynamic-delete': 'off',
    },
  },
  layers,
  {
    files: ['packages/*/src/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      // Without this the rule skips TypeScript files, and passes.
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [
        createNodeResolver({
          extensions: ['.ts'],
          tsconfig: { configFile: `${import.meta.dirname}/tsconfig.json` },
        }),
      ],
    },
    rules: { 'import-x/no-cycle': ['error', { ignoreExternal: true, includeTypes: true }] },
  },
  { files: ['playground/examples/*.vue'], rules: { 'vue/multi-word-component-names': 'off' } },
  {
    files: ['**/test/**'],
    rules: {
      '@typescript-eslint/no-explicit-any': 'off',
      // A gap in a list of rows is behaviour under test.
      'no-sparse-arrays': 'off',
      'vue/multi-word-component-names': 'off',
      'vue/require-default-prop': 'off',
      'vue/require-prop-types': 'off',
    },
  },
  {
    // A type test names a value or a path only to see whether it compiles.
    files: ['**/*.test-d.ts'],
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
)
