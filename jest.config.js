const shared = {
  transform: {
    '\\.[jt]s$': [
      'ts-jest',
      {
        // Types are tested on their own, against the built declarations.
        diagnostics: false,
        tsconfig: {
          isolatedModules: true,
          allowJs: true,
          module: 'commonjs',
          target: 'es2022',
          verbatimModuleSyntax: false,
          rootDir: '.',
        },
      },
    ],
  },
  // These ship as ESM only.
  transformIgnorePatterns: ['/node_modules/(?!ark|@ark/|temporal-)', '<rootDir>/dist/'],
  modulePathIgnorePatterns: ['<rootDir>/tests/consumer'],
};

const library = (displayName, entry) => ({
  ...shared,
  displayName,
  testMatch: ['<rootDir>/tests/library/*.test.ts'],
  moduleNameMapper: { '^fieldchain$': entry, '^(\\.{1,2}/.*)\\.js$': '$1' },
});

export default {
  testTimeout: 60_000,
  projects: [
    library('source', '<rootDir>/src/index.ts'),
    library('csp', '<rootDir>/dist/csp.cjs'),
    { ...shared, displayName: 'package', testMatch: ['<rootDir>/tests/package/*.test.ts'] },
  ],
};
