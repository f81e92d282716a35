// `.ci/run` sets this. See tests/support/full.ts.
const isFull = !!process.env.FULL;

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
  // In Jest's sandbox each use of a global is a slow call, which would be most of the time of the large tests.
  sandboxInjectedGlobals: [
    'Array',
    'Map',
    'Math',
    'Number',
    'Object',
    'Reflect',
    'Set',
    'String',
    'Symbol',
  ],
  setupFilesAfterEnv: ['<rootDir>/tests/support/setup.ts'],
  testMatch: ['<rootDir>/tests/(core|family|data)/**/*.test.ts'],
  moduleNameMapper: { '^fieldchain$': entry, '^(\\.{1,2}/.*)\\.js$': '$1' },
});

export default {
  testTimeout: 60_000,
  // By default Jest leaves one core idle, and so uses one of two.
  maxWorkers: '100%',
  projects: [
    library('source', '<rootDir>/src/index.ts'),
    ...(isFull ? [library('csp', '<rootDir>/dist/csp.cjs')] : []),
    {
      ...shared,
      displayName: 'package',
      testMatch: ['<rootDir>/tests/(cli|static-types|package)/*.test.ts'],
      // These two need TypeScript 6, which is several times slower than 7.
      testPathIgnorePatterns: isFull ? [] : ['/(lint|navigation)\\.test\\.ts$'],
    },
  ],
};
