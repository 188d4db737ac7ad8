// These tests run the built services as processes on real servers, one file at a time.
module.exports = {
  ...require('../../jest.config'),
  rootDir: '../..',
  roots: ['test/cluster'],
  testPathIgnorePatterns: [],
  globalSetup: '<rootDir>/test/cluster/servers/start.js',
  globalTeardown: '<rootDir>/test/cluster/servers/stop.js',
  testEnvironment: '<rootDir>/test/cluster/servers/environment.js',
  maxWorkers: 1,
  // A handle outlives the tests that kill and cut off servers. The teardown has stopped every server by then.
  forceExit: true,
  testTimeout: 600_000,
};
