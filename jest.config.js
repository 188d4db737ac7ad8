const swc = {
  jsc: {
    target: 'es2022',
    parser: { syntax: 'typescript', decorators: true },
    transform: { legacyDecorator: true, decoratorMetadata: true, useDefineForClassFields: false },
  },
};

module.exports = {
  roots: ['apps', 'libs', 'test'],
  testMatch: ['**/*.spec.ts'],
  testPathIgnorePatterns: ['<rootDir>/test/cluster/', '<rootDir>/test/browser/'],
  maxWorkers: '100%',
  testTimeout: 120_000,
  transform: { '\\.ts$': ['@swc/jest', swc] },
  moduleNameMapper: {
    '^(\\..*)\\.js$': '$1',
    '^@payapay/adapters/(.*)$': '<rootDir>/libs/adapters/src/$1',
    '^@payapay/testing/(.*)$': '<rootDir>/test/support/$1',
    '^@payapay/apps/gateway/http$': '<rootDir>/apps/gateway/src/http',
    '^@payapay/apps/payapay/serving$': '<rootDir>/apps/payapay/src/serving',
    '^@payapay/apps/(.*)$': '<rootDir>/apps/$1/src',
    '^@payapay/(.*)$': '<rootDir>/libs/$1/src',
  },
};
