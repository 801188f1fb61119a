const path = require('node:path');

module.exports = globalThis.createNativeRequire(path.join(__dirname, '../../packages/parser/package.json'))(
  'oxc-parser',
);
