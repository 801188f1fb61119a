import type { ResolvedConfig } from '@docweave/config';
import type { Diagnostic, Doclet } from '@docweave/doclets';
import type { FileCoverage } from './checks/coverage.js';
import type { Session } from './session.js';
import { Failure, blame } from './failure.js';
import { loadPlugins } from './load-plugins.js';
import { JsdocTemplate, loadTemplate } from './load-template.js';
import type { BuildOptions } from './options.js';
import { assembleProject } from './project.js';
import { publish, publishHosted } from './publish.js';
import { readDoclets } from './read-doclets.js';
import { type Run, hasFailed, startRun } from './run.js';

/** What came of a run. */
export interface BuildResult {
  /** False if there was an error, or under `pedantic` a warning. */
  ok: boolean;
  diagnostics: Diagnostic[];
  /** Absent where the run ended before it had inputs. */
  config?: ResolvedConfig;
  /** The source files. All paths are absolute. */
  inputs: string[];
  /** Every doclet. With `opts.explain`, also those of the uncommented insides of functions. */
  doclets: Doclet[];
  /** How many symbols are shown, without inherited copies. */
  symbols: number;
  /** Where the output went. Absent where no template ran. */
  destination?: string;
  written: string[];
  /** With `opts.coverage`. */
  coverage?: FileCoverage[];
  /** With `opts['test-examples']`: how many ran. */
  examples?: number;
}

async function runStages(run: Run, result: BuildResult): Promise<void> {
  const { explain, pedantic } = run.config.opts;
  const { check: checks, coverage, 'test-examples': testsExamples } = run.config.opts;
  const measures = coverage !== undefined && coverage !== false;
  const template = explain || checks || measures || testsExamples ? undefined : await loadTemplate(run);
  const reading = await readDoclets(
    run,
    await loadPlugins(run, explain === true || template instanceof JsdocTemplate),
    explain === true,
  );
  result.doclets = reading.doclets;
  // As in JSDoc, `pedantic` makes an error fatal.
  if (explain || (template && pedantic && hasFailed(run.diagnostics))) return;

  const project = assembleProject(run, reading);
  result.symbols = new Set(
    project.index.doclets
      .filter((doclet) => !doclet.inherited && !doclet.mixed && !doclet.reexports)
      .map(({ longname }) => longname),
  ).size;
  if (checks) (await import('./checks/check.js')).check(run, reading, project);
  if (measures) result.coverage = (await import('./checks/coverage.js')).measureCoverage(run, reading);
  if (testsExamples) result.examples = (await import('./checks/examples.js')).testExamples(run, project);
  if (template)
    Object.assign(
      result,
      await (template instanceof JsdocTemplate
        ? publishHosted(template, reading.doclets, project, run)
        : publish(template, project, run)),
    );
}

/**
 * Goes from options to finished documentation. With `opts.explain` it stops at the doclets and writes nothing.
 * Problems come back as diagnostics; nothing is printed.
 */
export function build(options: BuildOptions = {}): Promise<BuildResult> {
  return buildIn(options);
}

/** A build that may reuse the work of earlier ones. */
export async function buildIn(options: BuildOptions, session?: Session): Promise<BuildResult> {
  const result: BuildResult = { ok: false, diagnostics: [], inputs: [], doclets: [], symbols: 0, written: [] };
  const run = await startRun(options, result.diagnostics);
  if (!run) return result;
  run.session = session;
  try {
    await runStages(run, result);
  } catch (error) {
    // A JSDoc plugin's handlers run in the middle of parsing, so their errors arrive here.
    const { plugin } = Object(error) as { plugin?: string };
    const failure = plugin ? blame(error, 'plugin-failed', `The plugin ${plugin}`) : error;
    if (!(failure instanceof Failure)) throw error;
    result.diagnostics.push(failure.diagnostic);
  } finally {
    run.host?.dispose();
  }
  return {
    ...result,
    config: run.config,
    inputs: run.inputs.files,
    ok: !hasFailed(result.diagnostics, run.config.opts.pedantic),
  };
}
