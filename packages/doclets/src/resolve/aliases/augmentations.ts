import type { Doclet } from '../../doclet.js';
import { addFormerName, nameOf } from '../../former-names.js';
import { ModuleGraph } from '../../module-graph.js';
import type { ParsedFile } from '../../parsed-file.js';

/** The `declare module` blocks of a file that add to a module, rather than declare one. */
const blocksIn = ({ doclets, ambientModules }: ParsedFile): Doclet[] =>
  doclets.filter(
    ({ kind, meta, longname }) =>
      kind === 'module' &&
      meta?.code?.type === 'TSModuleDeclaration' &&
      !ambientModules?.some(({ module }) => module === longname),
  );

function merge(block: Doclet, file: ParsedFile, graph: ModuleGraph): void {
  const [start, end] = block.meta?.range ?? [0, 0];
  const target = graph.locate(block.name, file);
  if (!target && !block.name.startsWith('.')) block.addsToDependency = true;
  if (!target?.module || target === file) return;
  const prefix = `${block.longname}.`;
  const added = new Map<string, string>();
  for (const doclet of file.doclets) {
    const offset = doclet.meta?.range?.[0] ?? -1;
    if (!doclet.longname.startsWith(prefix) || offset < start || offset >= end) continue;
    const [name = ''] = doclet.longname.slice(prefix.length).split(/[.#~]/);
    const known = graph.follow({ specifier: block.name, name }, file);
    const home = known ? known.longname + known.rest : `${target.module}.${name}`;
    // Under `export =`, a new name is a member of the namespace that the module is.
    if (!known || (known.rest && known.longname === target.exports.get('*'))) added.set(name, home);
    const former = nameOf(doclet);
    const moved = (longname: string): string => home + longname.slice(prefix.length + name.length);
    doclet.memberof = doclet.memberof?.startsWith(prefix) ? moved(doclet.memberof) : home.replace(/[.~][^.~]*$/, '');
    doclet.longname = moved(doclet.longname);
    if (!doclet.undocumented && doclet.longname !== former.longname) addFormerName(doclet, former);
  }
  // A watch keeps a file's parsed map for its next build. Joined blocks share a new one.
  if (added.size && !target.range) target.exports = new Map(target.exports);
  for (const [name, home] of added) target.exports.set(name, home);
  if (!block.comment) block.undocumented = true;
}

type Exports = Pick<ParsedFile, 'exports' | 'reexports'>;

/** Blocks of one name are one module, in whichever files they stand. */
export function joinAmbientModules(files: readonly ParsedFile[]): void {
  const joined = new Map<string | undefined, Exports>();
  for (const file of files.filter(({ ambientModules }) => ambientModules))
    // A watch keeps the parsed blocks for its next build.
    file.ambientModules = file.ambientModules?.map((block) => {
      const shared: Exports = joined.get(block.module) ?? { exports: new Map(), reexports: [] };
      joined.set(block.module, shared);
      for (const [name, longname] of block.exports) if (!shared.exports.has(name)) shared.exports.set(name, longname);
      for (const reexport of block.reexports) if (!shared.reexports.includes(reexport)) shared.reexports.push(reexport);
      return { ...block, ...shared };
    });
}

/** Gives what `declare module './pot' {}` adds to the project's own module. This runs before the doclets are indexed. */
export function mergeAugmentations(files: readonly ParsedFile[]): void {
  joinAmbientModules(files);
  let graph: ModuleGraph | undefined;
  for (const file of files) for (const block of blocksIn(file)) merge(block, file, (graph ??= new ModuleGraph(files)));
}
