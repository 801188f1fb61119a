import { type ParsedFile, type PublicEntry, indexDoclets } from '@docweave/doclets';

/** The longnames of all that the entry points export, also through namespaces that are modules. */
export function exportedBy(entries: readonly PublicEntry[], files: readonly ParsedFile[]): Set<string> {
  const { graph } = indexDoclets([], files);
  const longnames = new Set<string>();
  const entryFiles = entries.flatMap(({ file }) => graph.file(file) ?? []);
  const modules = new Set(entryFiles.flatMap((file) => [file, ...(file.ambientModules ?? [])]));
  for (const module of modules)
    for (const longname of graph.exportsOf(module).values()) {
      longnames.add(longname);
      modules.add(graph.module(longname) ?? module);
    }
  return longnames;
}
