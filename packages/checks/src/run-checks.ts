import {
  type Diagnostic,
  type Doclet,
  type ParsedFile,
  type TagOptions,
  type TagRegistry,
  type ViewOptions,
  accessFilter,
} from '@docweave/doclets';
import type { ExampleCounts } from '@docweave/examples';
import type { Project } from '@docweave/template-engine';
import { Causes } from './causes.js';
import { check, isOwn } from './check.js';
import { type FileCoverage, measureCoverage, missingComments } from './coverage.js';
import { Locator } from './places.js';

/** The part of docweave's configuration that says which checks run, and how. */
export interface CheckSettings {
  opts: ViewOptions & {
    check?: boolean;
    lint?: boolean;
    coverage?: boolean | number;
    'test-examples'?: boolean;
    encoding: string;
  };
  /** `error`, `warn` or `off`, by the rule's code. */
  checks?: Readonly<Record<string, string | undefined>>;
  tags: TagOptions;
}

/** A project that has been read. */
export interface CheckSubject {
  /** Every doclet, shown or not. */
  doclets: readonly Doclet[];
  files: readonly ParsedFile[];
  tags: TagRegistry;
  project: Project;
  config: CheckSettings;
  onProgress?(progress: { stage: 'examples'; done: number; total: number; file: string }): void;
}

/** What the checks have measured. */
export interface CheckResults {
  /** With `opts.coverage`. */
  coverage?: FileCoverage[];
  /** With `opts['test-examples']`: how many ran. */
  examples?: number;
  /** With `opts['test-examples']`: how they went. */
  exampleCounts?: ExampleCounts;
}

/**
 * Runs the checks that the configuration asks for.
 * @param diagnostics - Receives what they find. What it holds already is not said again.
 */
export async function runChecks(subject: CheckSubject, diagnostics: Diagnostic[]): Promise<CheckResults> {
  const { doclets, files, tags, project, config } = subject;
  const { coverage = false, encoding, nocode } = config.opts;
  const report = (found: readonly Diagnostic[]): void => found.forEach((diagnostic) => diagnostics.push(diagnostic));
  const results: CheckResults = {};
  if (config.opts.check || config.opts.lint) {
    const settings = { levels: config.checks, allowUnknownTags: config.tags.allowUnknownTags, encoding, nocode };
    report(
      check({
        doclets,
        files,
        tags,
        project,
        ...settings,
        isAllowed: accessFilter(config.opts),
        reported: diagnostics,
      }),
    );
    const level = config.checks?.['missing-comment'] ?? 'off';
    if (level !== 'off') report(missingComments(doclets, files, level === 'warn' ? 'warning' : 'error'));
  }
  if (coverage !== false) {
    const measured = measureCoverage(doclets, files, coverage === true ? undefined : coverage);
    results.coverage = measured.rows;
    report(measured.diagnostics);
  }
  if (config.opts['test-examples']) {
    const { testExamples } = await import('@docweave/examples');
    const onProgress = (done: number, total: number, file: string): void =>
      subject.onProgress?.({ stage: 'examples', done, total, file });
    const { counts, findings } = await testExamples({
      doclets: project.index.doclets.filter(isOwn),
      shown: project.index,
      files,
      onProgress,
    });
    const [causes, locator] = [new Causes(), new Locator(encoding)];
    for (const { doclet, tag, lines, cause, ...finding } of findings)
      causes.add({ ...finding, ...locator.inExample(doclet, tag, lines) }, cause);
    Object.assign(results, { examples: counts.passed + counts.failed + counts.unchecked, exampleCounts: counts });
    report(causes.list());
  }
  return results;
}
