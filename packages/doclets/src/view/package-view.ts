import { type DocletIndex, GrowingIndex } from '../doclet-index.js';
import type { Doclet, Param } from '../doclet.js';
import { splitNamepath, withoutTypeArguments } from '../namepath.js';
import type { ParsedFile } from '../parsed-file.js';
import { type PublicEntry, PublicExports } from '../public-exports.js';
import { isWholeModule } from '../structure/exported-values.js';
import { type ViewOptions, accessFilter } from './choose.js';
import { ExportLists } from './export-lists.js';
import { fileView } from './file-view.js';
import { settleListings } from './listings.js';
import { PublicIndex } from './public-index.js';
import { PublicNames, nameInCode } from './public-names.js';
import { createRemarkFinder } from './remarks.js';
import { outsideExports } from './outside-exports.js';

/** What users can import, and the types that it mentions. */
export interface PackageView {
  /** Under the names that users know: `module:kiln.Pot`, wherever its file lies. */
  index: DocletIndex;
  /** The same symbols under the names that their files give. */
  declared: Doclet[];
}

const LISTS = ['augments', 'implements', 'mixes', 'fires', 'listens'] as const;
const SINGLES = ['inherits', 'overrides'] as const;

/** A type that users cannot import goes to the entry point that mentions it, or to the first one of its own package. */
function moveSupportingTypes(
  names: PublicNames,
  entries: readonly PublicEntry[],
  shownEntries: ReadonlySet<string>,
): void {
  const taken = new Set<string>();
  const shown = entries.filter(({ specifier }) => shownEntries.has(`module:${specifier}`));
  const deepestFirst = shown.toSorted((a, b) => b.folder.length - a.folder.length);
  const bySpecifier = new Map(shown.map((entry) => [entry.specifier, entry]));
  for (const doclet of names.shown.doclets) {
    if (!doclet.supports || doclet.reexports || names.longnames.has(doclet.longname)) continue;
    const owner = deepestFirst.find(({ folder }) => doclet.meta?.path.startsWith(folder));
    const mentioner = bySpecifier.get(doclet.supports);
    const memberof = `module:${((mentioner?.folder === owner?.folder ? mentioner : owner) ?? shown[0])?.specifier}`;
    const name = nameInCode(doclet) ?? doclet.longname.replace(/.*[/:]/, '');
    const wanted = `${memberof}~${doclet.kind === 'event' ? 'event:' : ''}${name}`;
    let longname = wanted;
    for (let count = 2; taken.has(longname); count++) longname = `${wanted}_${count}`;
    taken.add(longname);
    names.move(doclet.longname, { longname, name, memberof, scope: 'inner' });
  }
}

/** Points a doclet's parents and the like at public names. One that is hidden goes by its bare name. */
function renameRelations(doclet: Doclet, rename: (longname: string) => string | undefined): Doclet {
  const renamed = (written: string): string => {
    const longname = withoutTypeArguments(written);
    const known = rename(longname);
    if (known !== undefined) return known + written.slice(longname.length);
    const bare = longname.startsWith('module:') ? splitNamepath(longname).name.replace(/.*[/:]/, '') : longname;
    // A type alias's property has no name of its own, and follows the alias.
    const [, owner, property] = /^(.+?)(#.+)$/.exec(longname) ?? [];
    const alias = owner && rename(owner);
    return (alias ? alias + property : bare) + written.slice(longname.length);
  };
  for (const field of LISTS) if (doclet[field]) doclet[field] = doclet[field].map(renamed);
  for (const field of SINGLES) if (doclet[field]) doclet[field] = renamed(doclet[field]);
  const withOwners = <Typed extends Param>(typed: Typed): Typed =>
    typed.inheritedProperties
      ? {
          ...typed,
          inheritedProperties: typed.inheritedProperties.map((each) => ({ ...each, inherits: renamed(each.inherits) })),
        }
      : typed;
  const inParams = (params: Param[]): Param[] =>
    params.some((each) => each.inheritedProperties) ? params.map(withOwners) : params;
  if (doclet.inheritedProperties) doclet.inheritedProperties = withOwners(doclet).inheritedProperties;
  doclet.params &&= inParams(doclet.params);
  doclet.constructorOverloads &&= doclet.constructorOverloads.map((each) => ({
    ...each,
    params: inParams(each.params),
  }));
  return doclet;
}

/** A member that is taken from a module's exports has no ancestor to send readers to, so it is shown in full. */
function adoptModuleValue(doclet: Doclet, all: GrowingIndex): void {
  const { scope, inherits, mixed, mixes: [mixedFrom = ''] = [] } = doclet;
  if (scope === 'instance' && inherits && all.get(inherits)?.scope === 'static') {
    delete doclet.inherits;
    delete doclet.inherited;
  } else if (mixed && isWholeModule(all, all.get(mixedFrom)?.memberof ?? '')) {
    delete doclet.mixes;
    delete doclet.mixed;
  }
}

/** A module of internals is not shown, and may be marked so, but the public symbols in it are. */
function asParent(module: Doclet): Doclet {
  const shown = { ...module, unexported: undefined, implicit: undefined };
  if (module.addsToDependency) return { group: 'Additions to dependencies', ...shown };
  return module.entryPoint ? shown : { ...shown, access: undefined, ignore: undefined };
}

/**
 * Shows the symbols of a package or workspace as its users know them.
 * @param doclets - As `resolveFiles` gives them for the package view.
 */
export function packageView(
  doclets: readonly Doclet[],
  files: readonly ParsedFile[],
  entries: readonly PublicEntry[],
  options: ViewOptions,
): PackageView {
  const all = new GrowingIndex(doclets, files);
  const withModules = doclets.map((doclet) => (doclet.kind === 'module' ? asParent(doclet) : doclet));
  const names = new PublicNames(new GrowingIndex(fileView(withModules, options), files));
  const lists = new ExportLists(names, new PublicExports(all.graph), createRemarkFinder(all));
  lists.run(entries);
  moveSupportingTypes(names, entries, new Set(lists.made.map(({ longname }) => longname)));
  const pointers = settleListings(lists);
  const showsInternals = accessFilter(options)({
    name: '',
    longname: '',
    kind: '',
    unexported: true,
    access: 'private',
  });
  const rest = outsideExports(lists, all, showsInternals);

  const kept = new Set(rest.map(({ longname }) => longname));
  const rename = (longname: string): string | undefined =>
    names.longnames.get(longname) ?? lists.modules.get(longname) ?? (kept.has(longname) ? longname : undefined);
  const origins = new Map(lists.origins);
  for (const [original, { longname }] of names.copies) origins.set(longname, original);
  const moved = [...lists.made, ...names.copies.values(), ...rest.map((doclet) => Object.assign({}, doclet))];
  for (const doclet of moved) adoptModuleValue(doclet, all);
  const showsExternal = options.show?.external !== false;
  for (const doclet of showsExternal ? [] : moved) if (doclet.augments) delete doclet.externalMembers;
  return {
    index: new PublicIndex(
      [
        ...moved
          .filter(({ exportedFrom }) => showsExternal || !exportedFrom)
          .map((doclet) => renameRelations(doclet, rename)),
        ...pointers,
      ],
      all,
      origins,
      rename,
    ),
    declared: [...new Set([...lists.origins.values(), ...names.copies.keys(), ...rest])],
  };
}
