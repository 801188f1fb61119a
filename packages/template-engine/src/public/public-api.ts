import type { Doclet } from '@docweave/doclets';
import { displayName } from '../display-name.js';
import type { Project, PublicPackage } from '../project.js';
import { describedParentOf } from './described-parent.js';
import { importLine } from './import-line.js';

/** What a site says of a package's exports. Every argument is a longname. */
export interface PublicApi {
  /** The packages that get a page each. None where the project is itself the one package. */
  readonly workspace: readonly PublicPackage[];
  /** Whether a symbol is an export, a supporting type or a member of an exported namespace, and is at home here. */
  isItem(longname: string): boolean;
  /** A symbol's name below its entry point, such as `util.assert`. An entry point's name is its specifier. */
  nameOf(longname: string): string;
  /** The module doclet of the entry point that a symbol is documented under. */
  entryPointOf(longname: string): Doclet | undefined;
  packageOf(longname: string): PublicPackage | undefined;
  /** Whether a symbol is, or is inside, a type that cannot be imported. */
  isSupporting(longname: string): boolean;
  /** The statement that imports a symbol, or the namespace that it is in. */
  importLineOf(longname: string): string | undefined;
  /** The other places that export a symbol. `alias` is its name there, where that differs. */
  alsoExported(longname: string): { entryPoint: Doclet; alias?: string }[];
  /** The doclet whose text sums a symbol up, among its overloads or at its home. */
  described(longname: string): Doclet | undefined;
  /** For a class or interface that says nothing of itself: the nearest ancestor that does, and its text. */
  describedParent?(doclet: Doclet): { parent: Doclet; text: string } | undefined;
}

const hasText = ({ summary, classdesc, description }: Doclet): boolean => Boolean(summary || classdesc || description);

/** Keeps what `find` gives for each longname, since every link to a symbol asks again. */
function once<T>(find: (longname: string) => T): (longname: string) => T {
  const known = new Map<string, T>();
  return (longname) => (known.has(longname) ? known : known.set(longname, find(longname))).get(longname) as T;
}

/** A workspace may publish just one package, which is then not the root's. */
function workspaceOf({ packages = [], package: root }: Project): readonly PublicPackage[] {
  const [first] = packages;
  return packages.length > 1 || (root && first?.version && first.name !== root.name) ? packages : [];
}

/** Reads the package view. There is nothing to read in the file view. */
export function createPublicApi(project: Project): PublicApi | undefined {
  const { index, packages } = project;
  if (!packages) return undefined;
  const owners = new Map(packages.flatMap((each) => each.entryPoints.map((longname) => [longname, each] as const)));
  const reexports = new Map<string, Map<string, Doclet>>();
  for (const doclet of index.doclets) {
    if (doclet.reexports)
      reexports.set(doclet.reexports, (reexports.get(doclet.reexports) ?? new Map()).set(doclet.longname, doclet));
  }

  /** A symbol and its parents, from the inside out. */
  const chainOf = once((longname): readonly Doclet[] => {
    const chain: Doclet[] = [];
    for (let at = index.get(longname); at && !chain.includes(at); at = index.get(at.memberof ?? '')) chain.push(at);
    return chain;
  });
  const entryPointOf = once((longname) =>
    index.all(chainOf(longname).at(-1)?.longname ?? '').find(({ entryPoint }) => entryPoint !== undefined),
  );
  const nameOf = once((longname) =>
    chainOf(longname)
      .filter(({ kind }, i) => i === 0 || kind !== 'module')
      .reduceRight((name, step) => (name && name + (step.scope === 'instance' ? '#' : '.')) + displayName(step), ''),
  );

  const items = new Set<string>();
  const addMembers = (parent: string, isItem: (member: Doclet) => boolean): void => {
    for (const member of index.members(parent)) {
      const { longname } = member;
      if (items.has(longname) || member.reexports || member.name === '*' || !isItem(member)) continue;
      items.add(longname);
      const kinds = new Set(index.all(longname).map(({ kind }) => kind));
      // Where a class and a namespace are one, its methods stay on the class's page.
      if (kinds.has('namespace') && !member.isEnum)
        addMembers(longname, ({ scope, kind }) =>
          kinds.has('class') ? kind === 'typedef' : scope !== 'instance' && kind !== 'event',
        );
    }
  };
  for (const longname of owners.keys())
    addMembers(longname, ({ importHint, supports, exportedFrom }) => Boolean(importHint ?? supports ?? exportedFrom));

  return {
    workspace: workspaceOf(project),
    isItem: (longname) => items.has(longname),
    nameOf,
    entryPointOf,
    packageOf: (longname) => owners.get(entryPointOf(longname)?.longname ?? ''),
    isSupporting: (longname) => chainOf(longname).some(({ supports }) => supports !== undefined),
    importLineOf(longname) {
      const chain = chainOf(longname);
      const imported = chain.find(({ importHint }) => importHint) ?? chain[0];
      return imported && importLine(index, imported);
    },
    alsoExported: (longname) =>
      [...(reexports.get(longname)?.values() ?? [])].flatMap((doclet) => {
        const entryPoint = entryPointOf(doclet.longname);
        const alias = doclet.importHint?.name === 'default' ? 'default' : nameOf(doclet.longname);
        const atHome = index.get(longname)?.importHint?.name === 'default' ? 'default' : nameOf(longname);
        return entryPoint ? [{ entryPoint, alias: alias === atHome ? undefined : alias }] : [];
      }),
    describedParent: (doclet) => describedParentOf(doclet, index),
    described(longname) {
      const own = index.all(longname);
      const all = [...own, ...index.all(own[0]?.reexports ?? '')].filter(hasText);
      return all.find(({ overload }) => overload === 'implementation') ?? all[0];
    },
  };
}
