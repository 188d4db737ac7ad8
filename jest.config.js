const { paths } = require('./tsconfig.json').compilerOptions;

const swc = {
  jsc: {
    target: 'es2022',
    parser: { syntax: 'typescript', decorators: true },
    transform: { legacyDecorator: true, decoratorMetadata: true, useDefineForClassFields: false },
  },
};

// Jest takes the first alias that matches, so tsconfig.json lists the narrower ones first.
const aliases = Object.entries(paths).map(([alias, [file]]) => [
  `^${alias.replace('*', '(.*)')}$`,
  `<rootDir>/${file.replace('*', '$1')}`,
]);

module.exports = {
  roots: ['apps', 'libs', 'test'],
  testMatch: ['**/*.spec.ts'],
  testPathIgnorePatterns: ['<rootDir>/test/cluster/', '<rootDir>/test/browser/'],
  maxWorkers: '100%',
  testTimeout: 120_000,
  transform: { '\\.ts$': ['@swc/jest', swc] },
  moduleNameMapper: {
    '^(\\..*)\\.js$': '$1',
    ...Object.fromEntries(aliases),
  },
};
