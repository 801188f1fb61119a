#!/usr/bin/env node
require('../dist/compile-cache.cjs').enableCompileCache();

// This stands if a template's promise never settles.
process.exitCode = 1;
require('../dist/index.cjs')
  .main(process.argv.slice(2))
  .then((code) => {
    process.exitCode = code;
    // Once nothing is left to do, the system frees the heap much sooner than Node would, page by page.
    process.once('beforeExit', () => process.once('exit', () => process.exit()));
  });
