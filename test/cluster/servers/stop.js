const { rmSync } = require('node:fs');

module.exports = async () => {
  const { folder, backbone } = globalThis.servers;
  await backbone.stop();
  rmSync(folder, { recursive: true });
};
