import type { Inputs } from '@docweave/config';
import { accessFilter } from '@docweave/doclets';
import { isDeclarationFile } from '@docweave/files';
import type { Inference } from '@docweave/infer';
import { createResolver } from '@docweave/manifest';
import type { Parsing } from '../parse/file-parser.js';

/** Makes ready to infer types, where that is asked for or the package view may need it. Nothing runs yet. */
export async function prepareInference(
  { api, files, packages = [] }: Inputs,
  { config: { opts }, tags, session, cache }: Parsing,
): Promise<Inference | undefined> {
  const entries = packages.flatMap(({ folder, entryPoints }) => entryPoints.map((entry) => ({ ...entry, folder })));
  const hasCode = entries.some(({ file }) => !isDeclarationFile(file));
  if (!(opts.infer ?? (api && hasCode))) return undefined;
  const { Inference, Memory } = await import('@docweave/infer');
  return new Inference({
    entries,
    sources: files,
    showsAll: !api || accessFilter(opts)({ name: '', longname: '', kind: '', access: 'private' }),
    resolve: createResolver(packages),
    tags,
    store: cache?.inferred,
    memory: session && (session.inference ??= new Memory(session.outdate)),
  });
}
