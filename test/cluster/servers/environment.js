const { TestEnvironment } = require('jest-environment-node');

/** Hands each file the running servers, which it can since Jest runs the files in the process that started them. */
module.exports = class extends TestEnvironment {
  async setup() {
    await super.setup();
    if (!globalThis.servers) throw new Error('The cluster tests share their servers, so they need --maxWorkers=1');
    this.global.sharedBackbone = () => globalThis.servers.backbone;
  }
};
