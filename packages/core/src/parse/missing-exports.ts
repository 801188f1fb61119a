import { isBuiltin } from 'node:module';
import path from 'node:path';
import type { Inputs } from '@docweave/config';
import type { ParsedFile } from '@docweave/doclets';
import { type Diagnostic, foldersUp, isInside, statOf } from '@docweave/files';

const IS_RELATIVE = /^\.\.?(\/|$)/;
/** No package has such a name, so it is an alias of the project's. */
const IS_ALIAS = /^([#~$]|@\/)/;
/** Bundlers also import components, styles and data, none of which is read. */
const IS_ASSET = /\?|\.(json5?|vue|svelte|astro|s?css|less|svg|png|wasm|node|html|mdx?|g(raph)?ql|glsl|txt|ya?ml)$/;
const DEPENDENCIES = ['dependencies', 'peerDependencies', 'optionalDependencies', 'devDependencies', 'imports'];

/** Whether a specifier names something outside the project: a package that is listed or installed, or a URL. */
function isDependency(specifier: string, from: string, { packages = [], package: root }: Inputs): boolean {
  if (IS_RELATIVE.test(specifier)) return false;
  if (isBuiltin(specifier) || specifier.includes(':')) return true;
  const [name = ''] = /^(@[^/]*\/)?[^/]*/.exec(specifier) ?? [];
  const manifests = [...packages.filter(({ folder }) => isInside(from, folder)), ...(root ? [root] : [])];
  const tables = manifests.flatMap(({ fields }) =>
    DEPENDENCIES.map((key) => Object(fields[key]) as Record<string, unknown>),
  );
  // A key of `imports` may lead to a dependency, whose name does not start with a dot.
  if (IS_ALIAS.test(specifier))
    return tables.some((table) => /(^|:)"[^."]/.test(JSON.stringify(table[specifier] ?? 0)));
  const isListed = tables.some((table) => name in table || `@types/${name}` in table);
  return isListed || foldersUp(path.dirname(from)).some((folder) => statOf(path.join(folder, 'node_modules', name)));
}

/** Warns of each re-export from a file that is not read, since the site would lack its names without a sign. */
export function missingExports(files: readonly ParsedFile[], inputs: Inputs): Diagnostic[] {
  const read = new Set(files.map((file) => file.path));
  const blocks = new Set(files.flatMap(({ ambientModules = [] }) => ambientModules.map(({ module }) => module)));
  return files.flatMap(({ path: file, reexports, specifiers = [], resolved }) => {
    const passedOn = new Set(reexports.map(({ specifier }) => specifier));
    return specifiers
      .filter((each) => passedOn.has(each) && !IS_ASSET.test(each) && !blocks.has(`module:${each}`))
      .flatMap((specifier): Diagnostic[] => {
        const target = resolved?.get(specifier);
        if (target ? read.has(target) : isDependency(specifier, file, inputs)) return [];
        const [cause, hint] = target
          ? [
              `${specifier} is excluded or lies outside the project`,
              'Run docweave in a folder that holds both files, or change source.exclude.',
            ]
          : [
              `Cannot find ${specifier}`,
              `If it is generated, build it first. Otherwise correct the path${IS_RELATIVE.test(specifier) ? '' : ', define the alias in tsconfig.json, or list the package in package.json'}.`,
            ];
        const message = `${cause}, so what this file exports from it is not documented.`;
        return [{ code: 'missing-export-source', severity: 'warning', message, hint, file }];
      });
  });
}
