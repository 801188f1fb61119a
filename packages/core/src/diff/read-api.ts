import path from 'node:path';
import type { Inputs } from '@docweave/config';
import type { ReadApi } from '@docweave/diff';
import {
  type Api,
  type Doclet,
  describeApi,
  fileView,
  indexDoclets,
  packageView,
  separatorOf,
  splitNamepath,
} from '@docweave/doclets';
import { type Diagnostic, readJson, statOf } from '@docweave/files';
import { contractOf } from '@docweave/manifest';
import { loadExtensions } from '../load/extensions.js';
import { readSources } from '../parse/read-sources.js';
import { resolve } from '../resolve/resolve.js';
import type { Settings } from '../settings.js';

/** Faults in comments leave the API whole. These do not. */
const LOSES_SYMBOLS =
  /^(syntax-error|unreadable-file|file-too-large|too-deep|wrong-encoding|infer-failed|missing-export-source)$/;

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
export async function apiOf(
  inputs: Inputs,
  root: string,
  settings: Settings,
  diagnostics: Diagnostic[],
): ReturnType<ReadApi> {
  // As for any check, no template is loaded. What only maintainers may see is no API.
  const config = {
    ...settings.config,
    opts: { ...settings.config.opts, check: true, private: false, access: undefined, show: undefined },
  };
  const found: Diagnostic[] = [];
  const { hooks, tags } = await loadExtensions({ ...settings, config }, inputs, found);
  const parsed = await readSources(inputs, { config, hooks, tags }, found);
  const doclets = resolve(parsed, inputs, hooks, found);
  diagnostics.push(...found.filter(({ code }) => LOSES_SYMBOLS.test(code)));

  const { files, entries, isPackageView } = parsed;
  const nameOf = ({ name, memberof = '', scope }: Doclet): string[] => [
    name,
    `${splitNamepath(memberof).name}${separatorOf(scope)}${name}`,
  ];
  const internal = new Set(doclets.filter((doclet) => doclet.internal).flatMap(nameOf));
  if (!isPackageView) {
    const shown = indexDoclets(fileView(doclets, config.opts), files);
    return { api: describeApi(shown, { root, packages: manifestIn(root, inputs) }), internal };
  }
  const { index } = packageView(doclets, files, entries, config.opts);
  const packages = (inputs.packages ?? []).map((each) => ({
    name: each.name,
    version: text(each.fields.version),
    entryPoints: each.entryPoints
      .map(({ specifier }) => `module:${specifier}`)
      .filter((longname) => index.get(longname)),
    contract: contractOf(each),
  }));
  return { api: describeApi(index, { root, packages }), internal };
}
