export type { FileCoverage } from './coverage.js';
export type { ExampleCounts } from '@docweave/examples';
export { type CheckResults, type CheckSettings, type CheckSubject, runChecks } from './run-checks.js';
export { type ApiChange, type ApiDiff, type Bump, compareApis } from '@docweave/diff';
