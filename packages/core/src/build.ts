import type { ResolvedConfig } from '@docweave/config';
import type { Diagnostic, Doclet } from '@docweave/doclets';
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
}

async function runStages(run: Run, result: BuildResult): Promise<void> {
  const { explain, pedantic } = run.config.opts;
  const template = explain ? undefined : await loadTemplate(run);
  const reading = readDoclets(run, await loadPlugins(run, !template || template instanceof JsdocTemplate), !template);
  result.doclets = reading.doclets;
  // As in JSDoc, `pedantic` makes an error fatal.
  if (!template || (pedantic && hasFailed(run.diagnostics))) return;

  const project = assembleProject(run, reading);
  result.symbols = new Set(
    project.index.doclets
      .filter((doclet) => !doclet.inherited && !doclet.mixed && !doclet.reexports)
      .map(({ longname }) => longname),
  ).size;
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
export async function build(options: BuildOptions = {}): Promise<BuildResult> {
  const result: BuildResult = { ok: false, diagnostics: [], inputs: [], doclets: [], symbols: 0, written: [] };
  const run = await startRun(options, result.diagnostics);
  if (!run) return result;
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
