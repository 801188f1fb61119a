import os from 'node:os';
import path from 'node:path';

// The builds of tests must not crowd the caches of real projects out.
process.env.XDG_CACHE_HOME = path.join(os.tmpdir(), 'docweave-test-caches');

export default {
  roots: ['packages', 'templates', 'test'],
  testMatch: ['**/*.test.ts'],
  testEnvironment: './test/support/environment.cjs',
  testTimeout: 60_000,
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023', parser: { syntax: 'typescript' } } }] },
  moduleNameMapper: {
    '^(\\.{1,2}/.*)\\.js$': ['$1.ts', '$1.js'],
    '^oxc-parser$': '<rootDir>/test/support/oxc-parser.cjs',
  },
};
