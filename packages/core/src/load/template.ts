import type { TemplateDefinition } from '@docweave/template-engine';
import type { Adapters } from './adapters.js';
import { checkApiVersion } from './api-version.js';
import { Failure, blame } from '../failure.js';
import { type Home, candidatePaths, defaultOf, importDefault, moduleAt } from './locate.js';

/** Each is loaded on demand, so that a build pays only for the one that it uses. */
const PACKAGES: Readonly<Record<string, () => Promise<{ default: unknown }>>> = {
  default: () => import('@docweave/template-default'),
  markdown: () => import('@docweave/template-markdown'),
  haruki: () => import('@docweave/template-haruki'),
  silent: () => import('@docweave/template-silent'),
  jsplate: () => import('@docweave/template-jsplate'),
};
const BUILT_IN = Object.keys(PACKAGES);

/** Whether a name means a built-in template, whatever folders there are. */
export const isBuiltIn = (name: string): boolean => BUILT_IN.includes(name);

async function find(written: string, home: Home, adapters: Adapters): Promise<unknown> {
  const name = written === 'jsdoc-simple' ? 'jsplate' : written;
  const builtIn = BUILT_IN.find((each) => name === each || name.replace(/\/$/, '') === `templates/${each}`);
  // A folder of the user's own wins over JSDoc's spelling of a built-in template, but not over the short name.
  const names =
    name === builtIn
      ? []
      : /^[./]/.test(name)
        ? [name]
        : [`@docweave/template-${name}`, `docweave-template-${name}`, name];
  for (const target of names.flatMap((each) => candidatePaths(each, home))) {
    const adapted = await adapters.template(target);
    if (adapted) return adapted;
    const file = moduleAt(target);
    if (file) return importDefault(file);
  }
  if (builtIn) return PACKAGES[builtIn]?.().then(defaultOf);
  const hint = `Give -t a folder, an installed package, or one of: ${BUILT_IN.join(', ')}.`;
  throw new Failure({ code: 'template-not-found', message: `Cannot find the template "${name}".`, hint });
}

/** Finds and loads the template that the configuration names. */
export async function loadTemplate(name: string, home: Home, adapters: Adapters): Promise<TemplateDefinition> {
  const template = await find(name, home, adapters).catch((error: unknown) =>
    Promise.reject(blame(error, 'template-failed', `Loading the template ${name}`)),
  );
  checkApiVersion(template, 'template', name);
  return template as TemplateDefinition;
}
