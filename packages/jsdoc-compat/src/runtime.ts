import type { Diagnostic } from '@docweave/doclets';
import type { Env } from './env.js';
import type { JsdocModules } from './modules/table.js';

/** What the parts of one build's host share. */
export interface Runtime {
  env: Env;
  /** One of JSDoc's modules. Look its exports up at each use, because plugins replace them. */
  module<Name extends keyof JsdocModules>(name: Name): JsdocModules[Name];
  /** A library or file, as hosted code gets it. */
  require<Exports>(request: string): Exports;
  /** Like `require.resolve`, but gives nothing where that throws. */
  resolve(request: string): string | undefined;
  /** Runs hosted code, with JSDoc's globals in place. */
  run<T>(action: () => T): T;
  report(diagnostic: Diagnostic): void;
}
