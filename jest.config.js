export default {
  testMatch: ['<rootDir>/test/**/*.test.ts'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: { '\\.ts$': '<rootDir>/test/support/transform.cjs' },
  globalSetup: '<rootDir>/test/support/build-first.js',
  collectCoverage: Boolean(process.env.LINEPHANT_COVERAGE),
  coverageProvider: 'v8',
  collectCoverageFrom: ['src/**/*.ts', 'rules/**/*.ts'],
  coverageReporters: ['text-summary'],
  testTimeout: 60_000,
  // By default one core is left idle, which on two cores doubles the time.
  maxWorkers: '100%',
};
