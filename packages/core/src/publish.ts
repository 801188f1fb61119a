import fs from 'node:fs';
import path from 'node:path';
import { scanFolder } from '@docweave/config/internal';
import type { Doclet } from '@docweave/doclets';
import type { Project, TemplateDefinition } from '@docweave/template-engine';
import * as engine from '@docweave/template-engine';
import { blame } from './failure.js';
import { hostOf } from './jsdoc-host.js';
import type { JsdocTemplate } from './load-template.js';
import { type Run, hasFailed } from './run.js';
import { templateOptions } from './template-options.js';
import { Writer } from './output/writer.js';

function destinationOf({ versioned }: TemplateDefinition, written: string, { cwd, inputs }: Run): string {
  const { name, version } =
    versioned && inputs.package?.named ? inputs.package.fields : ({} as Record<string, unknown>);
  const steps = typeof name === 'string' ? `${name}/${typeof version === 'string' ? version : ''}`.split(/[/\\]/) : [];
  return path.resolve(cwd, written, ...steps.filter((step) => step !== '..'));
}

/** Runs a JSDoc template, and finds out afterwards what it wrote. */
export async function publishHosted(
  { folder }: JsdocTemplate,
  doclets: readonly Doclet[],
  project: Project,
  run: Run,
): Promise<{ destination: string; written: string[] }> {
  const destination = path.resolve(run.cwd, run.config.opts.destination);
  // File times may be a tick behind the clock.
  const started = Date.now() - 20;
  try {
    await (await hostOf(run)).publish(folder, doclets, project);
  } catch (error) {
    throw blame(error, 'template-failed', `The template ${run.config.opts.template}`);
  }
  const { files } = fs.existsSync(destination) ? scanFolder(destination, Infinity, () => false, []) : { files: [] };
  return { destination, written: files.filter((file) => fs.statSync(file).mtimeMs >= started) };
}

/** Runs a template and writes what it yields. */
export async function publish(
  template: TemplateDefinition,
  project: Project,
  run: Run,
): Promise<{ destination: string; written: string[] }> {
  const { cwd, config, inputs, options, diagnostics } = run;
  const guarded = [
    ...inputs.files,
    inputs.readme,
    inputs.package?.path,
    run.configFile,
    ...engine.allGuides(project.guides).map((guide) => guide.path),
  ];
  const destination = (run.namesDestination ? undefined : template.defaultDestination) ?? config.opts.destination;
  const writer = new Writer(
    destinationOf(template, destination, run),
    template.name,
    guarded.filter((file) => file !== undefined),
    run.session?.written,
  );
  try {
    const files = template.render({
      project,
      engine,
      cwd,
      options: templateOptions(template, run),
      destination,
      report: (diagnostic) => diagnostics.push(diagnostic),
      print: (text) => options.onPrint?.(text),
    });
    for await (const file of files) {
      writer.write(file);
      options.onProgress?.({
        stage: 'write',
        done: writer.written.size,
        file: path.join(writer.destination, file.path),
      });
    }
    // After an error, pages may be missing only because their source could not be read. A watch mirrors even that.
    if (run.session || !hasFailed(diagnostics)) writer.removeStale();
  } catch (error) {
    throw blame(error, 'template-failed', `The template ${template.name}`);
  }
  writer.finish();
  return { destination: writer.destination, written: [...writer.written] };
}
