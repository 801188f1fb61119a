import path from 'node:path';
import type { Inputs } from '@docweave/config';
import { type Api, describeApi, fileView, indexDoclets, packageView } from '@docweave/doclets';
import { type Diagnostic, readJson, statOf } from '@docweave/files';
import { loadExtensions } from '../load/extensions.js';
import { readSources } from '../parse/read-sources.js';
import { resolve } from '../resolve/resolve.js';
import type { Settings } from '../settings.js';

/** Faults in comments leave the API whole. These do not. */
const LOSES_SYMBOLS = /^(syntax-error|unreadable-file|file-too-large|too-deep|wrong-encoding|infer-failed)$/;

const text = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

/** In the file view, the package.json beside the sources says what the version is. */
function manifestIn(root: string, { package: named }: Inputs): Api['packages'] {
  const file = path.join(root, 'package.json');
  const { name, version } = Object(named?.fields ?? (statOf(file) && readJson(file, undefined, []))) as Record<
    string,
    unknown
  >;
  return (name ?? version) ? [{ name: text(name) ?? '', version: text(version), entryPoints: [] }] : [];
}

/**
 * Takes some inputs through a build's stages as far as their API.
 * @param settings - Always those of the current version, so that no code of the old one runs.
 */
export async function apiOf(inputs: Inputs, root: string, settings: Settings, diagnostics: Diagnostic[]): Promise<Api> {
  // As for any check, no template is loaded. What only maintainers may see is no API.
  const config = {
    ...settings.config,
    opts: { ...settings.config.opts, check: true, private: false, access: undefined },
  };
  const found: Diagnostic[] = [];
  const { hooks, tags } = await loadExtensions({ ...settings, config }, inputs, found);
  const parsed = await readSources(inputs, { config, hooks, tags }, found);
  const doclets = resolve(parsed, inputs, hooks, found);
  diagnostics.push(...found.filter(({ code }) => LOSES_SYMBOLS.test(code)));

  const { files, entries, isPackageView } = parsed;
  if (!isPackageView)
    return describeApi(indexDoclets(fileView(doclets, config.opts), files), {
      root,
      packages: manifestIn(root, inputs),
    });
  const { index } = packageView(doclets, files, entries, config.opts);
  const packages = (inputs.packages ?? []).map(({ name, fields, entryPoints }) => ({
    name,
    version: text(fields.version),
    entryPoints: entryPoints.map(({ specifier }) => `module:${specifier}`).filter((longname) => index.get(longname)),
  }));
  return describeApi(index, { root, packages });
}
