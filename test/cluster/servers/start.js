const { mkdtempSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { Backbone } = require('../../../dist/test/support/cluster');

/** Defaults under which a topic would lose messages, or could not be read back. */
const HOSTILE = { 'compression.type': 'lz4', 'log.retention.bytes': 1000, 'log.cleanup.policy': 'compact' };

/** Starts three Kafka nodes, PostgreSQL and the stand-in, once for all files. If one is not installed, it says which. */
module.exports = async () => {
  const folder = mkdtempSync(join(tmpdir(), 'payapay-servers-'));
  const backbone = await Backbone.start(folder, { users: ['k1', 'k2', 'auditor', 'consumer'], properties: HOSTILE });
  globalThis.servers = { folder, backbone };
};
