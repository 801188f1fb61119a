import fs from 'node:fs';
import path from 'node:path';
import { isToolkitTemplate } from '@docweave/config/internal';
import type { TemplateDefinition } from '@docweave/template-engine';
import { checkApiVersion } from './api-version.js';
import { Failure, blame } from './failure.js';
import { candidatePaths, importDefault, moduleAt } from './locate.js';
import type { Run } from './run.js';

const BUILT_IN = ['default', 'markdown', 'haruki', 'silent', 'jsplate'];

/** A template written for JSDoc, which writes its own files. */
export class JsdocTemplate {
  constructor(readonly folder: string) {}
}

// Templates are loaded by name, so that a build pays only for the one that it uses.
const loadBuiltIn = <Exports>(name: string): Promise<Exports> => import(`@docweave/template-${name}`);

async function find(written: string, run: Run): Promise<unknown> {
  const name = written === 'jsdoc-simple' ? 'jsplate' : written;
  const builtIn = BUILT_IN.find((each) => name === each || name.replace(/\/$/, '') === `templates/${each}`);
  // A folder of the user's own wins over JSDoc's spelling of a built-in template, but not over the short name.
  const names =
    name === builtIn
      ? []
      : /^[./]/.test(name)
        ? [name]
        : [`@docweave/template-${name}`, `docweave-template-${name}`, name];
  for (const target of names.flatMap((each) => candidatePaths(each, run))) {
    const file = moduleAt(target);
    if (isToolkitTemplate(target))
      return (await loadBuiltIn<{ hostToolkit(folder: string): unknown }>('jsplate/internal')).hostToolkit(target);
    if (['publish.js', 'publish.cjs', 'publish.mjs'].some((entry) => fs.existsSync(path.join(target, entry))))
      return new JsdocTemplate(fs.realpathSync(target));
    if (file) return importDefault(file);
  }
  if (builtIn) return (await loadBuiltIn<{ default: unknown }>(builtIn)).default;
  const hint = `Give -t a folder, an installed package, or one of: ${BUILT_IN.join(', ')}.`;
  throw new Failure({ code: 'template-not-found', message: `Cannot find the template "${name}".`, hint });
}

/** Finds and loads the template that the configuration names. */
export async function loadTemplate(run: Run): Promise<TemplateDefinition | JsdocTemplate> {
  const name = run.config.opts.template ?? 'default';
  const template = await find(name, run).catch((error: unknown) =>
    Promise.reject(blame(error, 'template-failed', `Loading the template ${name}`)),
  );
  if (template instanceof JsdocTemplate) return template;
  checkApiVersion(template, 'template', name);
  return template as TemplateDefinition;
}
