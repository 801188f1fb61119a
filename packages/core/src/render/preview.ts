import { setImmediate as turn } from 'node:timers/promises';
import * as engine from '@docweave/template-engine';
import type { Settings } from '../settings.js';
import type { Session } from '../watch/session.js';
import { templateOptions } from './template-options.js';

const LONGEST_BUSY_MS = 20;

/**
 * Gives a watch the way to single pages, and a template that leaves a server time to answer while it renders the rest.
 * A release's pages depend on the releases before it, and are left to the build.
 */
export function withPreview(
  template: engine.TemplateDefinition,
  project: engine.Project,
  settings: Settings,
  session: Session,
): engine.TemplateDefinition {
  const { config, cwd } = settings;
  const { pages } = template;
  if (!pages || config.opts['keep-versions']) return template;
  // The build reports the same faults.
  const quiet = { report: () => undefined, print: () => undefined };
  const context = {
    ...quiet,
    project,
    engine,
    config,
    cwd,
    options: templateOptions(template, settings, []),
    destination: config.opts.destination,
  };
  session.offer(project.index.doclets, () => pages.call(template, context));
  return {
    ...template,
    async *render(given) {
      let since = performance.now();
      for await (const file of template.render(given)) {
        yield file;
        if (performance.now() - since < LONGEST_BUSY_MS) continue;
        await turn();
        since = performance.now();
      }
    },
  };
}
