const { createRequire } = require('node:module');
const { TestEnvironment } = require('jest-environment-node');

// Jest's `require` cannot load ES modules, as Node's can. This lends Node's to the shims that need it.
module.exports = class extends TestEnvironment {
  async setup() {
    await super.setup();
    this.global.createNativeRequire = createRequire;
  }
};
