import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// Each layer of src may import only from those after it. See docs/architecture.md.
const LAYERS = [
  'cli/**',
  'index.ts',
  'parents.ts',
  'builders.ts',
  'sealers.ts',
  'data/{reading,public-types,composed-types}.ts',
  'data/field/**',
  'data/validator.ts',
  'data/standard.ts',
  'data/union/**',
  'data/types/**',
  'data/decode/**',
  'data/json-schema/**',
  'data/form/**',
  'data/encode/**',
  'data/checks/**',
  'data/datatype/**',
  'data/issues/**',
  'family/**',
  'core/chain/**',
  'core/class/*-sealer.ts',
  'core/fast/**',
  'core/class/!(*-sealer.ts)',
  'core/value/**',
  'static-types/**',
].map((glob) => `src/${glob}`);

export default defineConfig(
  globalIgnores(['dist', 'coverage', 'tests/consumer/out', 'tests/formats']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_' },
      ],
    },
  },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['src/**'],
    plugins: { 'import-x': importX },
    settings: {
      ...importX.flatConfigs.typescript.settings,
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      'import-x/order': ['error', { alphabetize: { order: 'asc' } }],
      'import-x/no-cycle': ['error', { ignoreExternal: true, includeTypes: true }],
      'import-x/no-restricted-paths': [
        'error',
        {
          basePath: import.meta.dirname,
          zones: LAYERS.flatMap((target, at) =>
            LAYERS.slice(0, at).map((from) => ({ target, from })),
          ),
        },
      ],
    },
  },
  {
    // The library runs in browsers too; only the command may use Node.
    files: ['src/**'],
    ignores: ['src/cli/**'],
    rules: {
      'no-restricted-imports': ['error', { patterns: ['node:*'] }],
      'no-restricted-globals': ['error', 'process', 'Buffer', 'require'],
      'no-restricted-syntax': [
        'error',
        { selector: 'StaticBlock', message: "React Native's preset refuses a static block." },
      ],
    },
  },
  {
    // A field with no declared type is `any` by design.
    files: ['src/static-types/**'],
    rules: {
      '@typescript-eslint/no-explicit-any': 'off',
      // An empty interface gives a class's type a name, or is there for users to merge into.
      '@typescript-eslint/no-empty-object-type': 'off',
    },
  },
  {
    // `toJSON` needs both, as that file explains, and its directive has to reach users' compilers.
    files: ['src/static-types/wire.ts'],
    rules: {
      '@typescript-eslint/ban-ts-comment': ['error', { 'ts-ignore': 'allow-with-description' }],
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
    },
  },
  {
    files: ['tests/static-types/programs/**', 'tests/consumer/programs/**'],
    rules: {
      '@typescript-eslint/no-explicit-any': 'off',
      // Merging an interface into the class is how a decorator's methods get their types.
      '@typescript-eslint/no-empty-object-type': 'off',
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
    },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['tests/**'], languageOptions: { globals: globals.jest } },
);
