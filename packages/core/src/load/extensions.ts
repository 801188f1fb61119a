import type { Inputs, Opts } from '@docweave/config';
import { type Diagnostic, TagRegistry } from '@docweave/doclets';
import type { TemplateDefinition } from '@docweave/template-engine';
import type { Settings } from '../settings.js';
import { createAdapters } from './adapters.js';
import { type PluginHooks, startPlugins } from './plugin-hooks.js';
import { loadPlugins } from './plugins.js';
import { loadTemplate } from './template.js';

/** The code that a build runs besides docweave's own. */
export interface Extensions {
  /** Absent where the build writes nothing. */
  template?: TemplateDefinition;
  hooks: PluginHooks;
  /** The built-in tags and those of plugins. */
  tags: TagRegistry;
}

export const wantsChecks = ({ check, coverage = false, 'test-examples': testsExamples }: Opts): boolean =>
  Boolean(check || testsExamples) || coverage !== false;

/** Loads the template and the plugins, and starts the plugins. */
export async function loadExtensions(
  settings: Settings,
  inputs: Inputs,
  diagnostics: Diagnostic[],
): Promise<Extensions> {
  const { config } = settings;
  const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
  const adapters = createAdapters({
    ...settings,
    files: inputs.files,
    package: inputs.package,
    readme: inputs.readme,
    report,
  });
  // `into` takes the place of a site, unless one is asked for too.
  const wantsSite = !config.opts.into || settings.namesDestination || config.opts.template !== undefined;
  const writes = wantsSite && !config.opts.explain && !wantsChecks(config.opts);
  const template = writes ? await loadTemplate(config.opts.template ?? 'default', settings, adapters) : undefined;
  const plugins = new Set([...(template?.plugins ?? []), ...(await loadPlugins(config.plugins, settings, adapters))]);
  const tags = new TagRegistry({ ...config.tags, showsInternal: config.opts.show?.internal });
  return { template, tags, hooks: startPlugins([...plugins], { config, tags, report }) };
}
