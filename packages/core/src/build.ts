import { findInputs } from '@docweave/config';
import { indexDoclets } from '@docweave/doclets';
import type { Diagnostic } from '@docweave/files';
import { openCache } from './cache/open-cache.js';
import { Failure } from './failure.js';
import { writeInto } from './into/into.js';
import { loadExtensions, wantsChecks } from './load/extensions.js';
import type { BuildOptions } from './options.js';
import { readSources } from './parse/read-sources.js';
import { withPreview } from './render/preview.js';
import { publish } from './render/publish.js';
import { resolve } from './resolve/resolve.js';
import { type BuildResult, hasFailed } from './result.js';
import { loadSettings } from './settings.js';
import { Includes } from './view/includes.js';
import { assembleProject, countSymbols, filesBehind } from './view/project.js';
import type { Session } from './watch/session.js';

/** The stages in order. Each yields its part of the result, which stands even if a later one fails. */
async function* stages(
  options: BuildOptions,
  session: Session | undefined,
  diagnostics: Diagnostic[],
): AsyncGenerator<Partial<BuildResult>> {
  const { onProgress, onPrint } = options;
  const settings = await loadSettings(options, diagnostics);
  if (!settings) return;
  const { config } = settings;

  const inputs = findInputs(config, settings.cwd);
  diagnostics.push(...inputs.problems);
  if (inputs.files.length === 0) return;
  const manifests = (inputs.packages ?? []).map(({ path }) => path);
  const read = [
    settings.configFile,
    ...(settings.typedocFiles ?? []),
    inputs.readme,
    inputs.package?.path,
    ...manifests,
  ].filter((file) => file !== undefined);
  yield { config, inputs: inputs.files, read };

  const { template, hooks, tags } = await loadExtensions(settings, inputs, diagnostics);
  // A watch keeps its parses in memory.
  const cache = session ? undefined : await openCache(settings, inputs);
  const parsed = await readSources(inputs, { config, hooks, tags, session, cache, onProgress }, diagnostics);
  onProgress?.({ stage: 'resolve', done: 0 });
  const includes = new Includes(settings, diagnostics);
  includes.expandComments(parsed.files);
  // What is written for JSDoc, and `-X`, get JSDoc's doclets.
  const inheritsStatics =
    template !== undefined && !hooks.hasPlugins && /^(default|markdown)$/.test(config.opts.template ?? 'default');
  const doclets = resolve({ ...parsed, inheritsStatics }, inputs, hooks, diagnostics);
  read.push(...parsed.implementations.map(({ path }) => path));
  yield { doclets, inputs: parsed.files.map(({ path }) => path) };
  // As in JSDoc, `pedantic` makes an error fatal.
  if (config.opts.explain || (template && config.opts.pedantic && hasFailed(diagnostics))) return;

  const { project, declared } = assembleProject(
    { ...parsed, doclets, inputs, includes, changed: session?.changed },
    settings,
    diagnostics,
  );
  read.push(...filesBehind(project), ...includes.read);
  yield { symbols: countSymbols(project) };

  if (wantsChecks(config.opts) || config.opts.lint) {
    const { runChecks } = await import('@docweave/checks');
    yield runChecks(
      { doclets, files: parsed.files, tags, project: { ...project, index: declared() }, config, onProgress },
      diagnostics,
    );
  }
  const { into, check } = config.opts;
  if (into && (check || !wantsChecks(config.opts))) yield writeInto(into, project, settings, diagnostics);
  if (template && (config.externalDocs ?? config.externalLinks)) {
    const { createExternalUrls } = await import('./api/external-docs.js');
    project.externalUrlOf = createExternalUrls(settings, { inputs, files: parsed.files }, read, diagnostics);
  }
  if (template && config.typedocAddresses)
    project.formerPages = (await import('@docweave/typedoc-compat')).typedocPages(
      project,
      config.typedocAddresses,
      settings.cwd,
      indexDoclets(doclets, parsed.files),
    );
  const rendering = template && session?.isServed ? withPreview(template, project, settings, session) : template;
  if (rendering)
    yield publish(rendering, project, { settings, inputs, read, session, onProgress, onPrint }, diagnostics);
}

/** A build that may reuse the work of earlier ones. */
export async function buildIn(options: BuildOptions, session?: Session): Promise<BuildResult> {
  const diagnostics: Diagnostic[] = [];
  const result: BuildResult = { ok: false, diagnostics, inputs: [], doclets: [], symbols: 0, written: [] };
  try {
    for await (const part of stages(options, session, diagnostics)) Object.assign(result, part);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    diagnostics.push(error.diagnostic);
  }
  return { ...result, ok: result.config !== undefined && !hasFailed(diagnostics, result.config.opts.pedantic) };
}

/**
 * Goes from options to finished documentation. With `opts.explain` it stops at the doclets and writes nothing.
 * Problems come back as diagnostics; nothing is printed.
 */
export function build(options: BuildOptions = {}): Promise<BuildResult> {
  return buildIn(options);
}
