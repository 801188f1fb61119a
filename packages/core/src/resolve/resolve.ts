import type { Inputs } from '@docweave/config';
import { type Diagnostic, type Doclet, type ParsedFile, resolveFiles } from '@docweave/doclets';
import type { PluginHooks } from '../load/plugin-hooks.js';
import type { Parsed } from '../parse/parse-inputs.js';
import { packageDoclet } from './package-doclet.js';

/** Puts each doclet of a list that plugins have changed back in its file. New ones go to the last file. */
function regroup(files: readonly ParsedFile[], change: (doclets: Doclet[]) => Doclet[]): void {
  const homes = new Map(files.flatMap((file) => file.doclets.map((doclet) => [doclet, file] as const)));
  for (const doclet of change(files.flatMap((file) => file.doclets.splice(0))))
    (homes.get(doclet) ?? files.at(-1))?.doclets.push(doclet);
}

/** Does all that needs more than one file, with the plugins before and after. */
export function resolve(
  { files, ...view }: Parsed & { inheritsStatics?: boolean },
  inputs: Pick<Inputs, 'modules' | 'package'>,
  hooks: Pick<PluginHooks, 'parsed' | 'transform'>,
  diagnostics: Diagnostic[],
): Doclet[] {
  if (hooks.parsed) regroup(files, hooks.parsed);
  const resolved = resolveFiles(files, { modules: inputs.modules, ...view });
  for (const diagnostic of resolved.diagnostics) diagnostics.push(diagnostic);
  resolved.doclets.push(
    packageDoclet(
      inputs.package?.fields ?? {},
      files.map(({ path }) => path),
    ),
  );
  hooks.transform(resolved.doclets);
  return resolved.doclets;
}
