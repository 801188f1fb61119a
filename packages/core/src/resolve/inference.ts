import type { Inputs } from '@docweave/config';
import { accessFilter } from '@docweave/doclets';
import type { Inference } from '@docweave/infer';
import { createResolver } from '@docweave/manifest';
import type { Parsing } from '../parse/file-parser.js';

/** Starts TypeScript's checker, where that is asked for or the package view may need it. */
export async function prepareInference(
  { api, files, packages = [], tsconfig }: Inputs,
  { config: { opts }, tags, session }: Parsing,
): Promise<Inference | undefined> {
  const entries = packages.flatMap(({ folder, entryPoints }) => entryPoints.map((entry) => ({ ...entry, folder })));
  if (!(opts.infer ?? api)) return undefined;
  const { Inference, Memory } = await import('@docweave/infer');
  return new Inference({
    entries,
    sources: files,
    showsAll: !api || accessFilter(opts)({ name: '', longname: '', kind: '', access: 'private', unexported: true }),
    resolve: createResolver(packages, tsconfig),
    tsconfig,
    tags,
    memory: session && (session.inference ??= new Memory()),
  });
}
