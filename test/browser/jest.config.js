// These tests drive Chromium through the built console.
module.exports = {
  ...require('../../jest.config'),
  rootDir: '../..',
  roots: ['test/browser'],
  testPathIgnorePatterns: [],
  maxWorkers: 1,
};
