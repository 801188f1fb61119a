import path from 'node:path';
import type { Inputs } from '@docweave/config';
import type { Diagnostic } from '@docweave/doclets';
import type { Project, TemplateDefinition } from '@docweave/template-engine';
import * as engine from '@docweave/template-engine';
import { blame } from '../failure.js';
import type { BuildOptions } from '../options.js';
import { type BuildResult, hasFailed } from '../result.js';
import type { Settings } from '../settings.js';
import type { Session } from '../watch/session.js';
import { llmsFullFile } from './markdown-text.js';
import { templateOptions } from './template-options.js';
import { Writer } from '../write/writer.js';

/** What publishing needs to know of its build. */
export interface Publishing extends Pick<BuildOptions, 'onPrint' | 'onProgress'> {
  settings: Settings;
  inputs: Pick<Inputs, 'files' | 'package'>;
  /** The files other than sources that the build has read. Those that the template copies are added. */
  read: string[];
  /** Present while watching. */
  session?: Session;
}

function destinationOf(
  { versioned }: TemplateDefinition,
  written: string,
  { settings: { cwd }, inputs }: Publishing,
  keptVersion: string | undefined,
): string {
  const { name, version } =
    versioned && inputs.package?.named ? inputs.package.fields : ({} as Record<string, unknown>);
  const below = typeof name === 'string' ? `${name}/${typeof version === 'string' ? version : ''}` : keptVersion;
  const steps = below?.split(/[/\\]/) ?? [];
  return path.resolve(cwd, written, ...steps.filter((step) => step !== '..'));
}

/** Runs a template and writes what it yields. */
export async function publish(
  template: TemplateDefinition,
  project: Project,
  publishing: Publishing,
  diagnostics: Diagnostic[],
): Promise<Pick<BuildResult, 'destination' | 'removed' | 'written'>> {
  const { settings, inputs, read, session, onPrint, onProgress } = publishing;
  const { cwd, config, configFile, namesDestination } = settings;
  const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
  const destination = (namesDestination ? undefined : template.defaultDestination) ?? config.opts.destination;
  const releases = config.opts['keep-versions'] ? await import('../releases/index.js') : undefined;
  const version = releases?.versionToKeep(template, inputs);
  const folder = destinationOf(template, destination, publishing, version);
  const isFailure = (): boolean => hasFailed(diagnostics, config.opts.pedantic);
  releases?.refuseLinks(folder, path.resolve(cwd, destination));
  // A release is what readers are sent to, so a site that may lack pages must neither become nor replace one.
  if (releases && isFailure()) {
    const message = `The release ${version} is not written, because the build has failed.`;
    report({ code: 'release-not-written', severity: 'error', message, hint: 'Mend the other problems.', file: folder });
    return { written: [] };
  }
  const release = version && (await releases?.describeRelease(project, { version, folder, cwd }, diagnostics));
  const shared = { cwd, inputs: [...inputs.files, ...read], earlier: session?.written, report };
  const writer = new Writer({
    ...shared,
    destination: folder,
    template: template.name,
    configFile,
    named: config.source.include,
  });
  releases?.startRelease(folder);
  let removed: string[] = [];
  try {
    const options = templateOptions(template, settings, diagnostics);
    const files = template.render({
      project: release ? { ...project, release } : project,
      engine,
      config,
      cwd,
      options,
      destination,
      report,
      print: (text) => onPrint?.(text),
    });
    for await (const file of files) {
      if ('copyFrom' in file) read.push(file.copyFrom);
      writer.write(file);
      onProgress?.({
        stage: 'write',
        done: writer.written.size,
        file: path.join(folder, file.path),
      });
    }
    // One template may not import another, so core joins the two.
    if (options.llmsFull) writer.write(await llmsFullFile(project, options, cwd));
    // After an error, pages may be missing only because their source could not be read. A watch mirrors even that.
    if (session || !hasFailed(diagnostics)) removed = writer.removeStale();
  } catch (error) {
    try {
      writer.finish();
    } catch {
      // On a full disk, the journal stays and serves instead. The first error is the one to tell.
    }
    throw blame(error, 'template-failed', `The template ${template.name}`);
  }
  writer.finish();
  if (!isFailure()) releases?.finishRelease(folder);
  const above = releases?.writeSharedFiles({ ...shared, destination: path.dirname(folder) }) ?? [];
  return { destination: folder, written: [...writer.written, ...above], removed };
}
