// These tests start a real Kafka and run the built services as processes, one file at a time.
module.exports = {
  ...require('../../jest.config'),
  rootDir: '../..',
  roots: ['test/cluster'],
  testPathIgnorePatterns: [],
  maxWorkers: 1,
  testTimeout: 600_000,
};
