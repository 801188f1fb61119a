// The project as TypeDoc sees it: modules named after files, and each symbol in the first one that declares or exports it.
import path from 'node:path';
import { type Doclet, type FileIndex, sourcePathOf } from '@docweave/doclets';
import { commonFolder, isInside, slashed } from '@docweave/files';
import type { Guide, Project, PublicPackage } from '@docweave/template-engine';
import type { AddressOptions } from './pages.js';
import { type Reflection, kindsOf, sorted } from './reflection.js';
import { withheldExports } from './withheld-exports.js';

/** A name that a module or namespace exports, and the symbol behind it. */
interface Export {
  name: string;
  home: string;
}

const CLASS_MEMBER = /Method|Property|Accessor|EnumMember/;
const DECLARATION = /Declaration$|^(TSDeclareFunction|VariableDeclarator)$/;

class TreeBuilder {
  /** For each symbol, the module or namespace and the name that it is declared by. */
  readonly #homes = new Map<string, string>();

  constructor(
    readonly project: Project,
    readonly options: AddressOptions,
    readonly cwd: string,
    readonly declared: FileIndex,
  ) {}

  #moduleAt(longname: string): Doclet | undefined {
    return this.project.index.all(longname).find(({ kind }) => kind === 'module');
  }

  #fileOf(longname: string): string {
    const doclet = this.#moduleAt(longname) ?? this.project.index.get(longname);
    return (doclet && sourcePathOf(doclet)) ?? '';
  }

  /** The default export comes last, so that a symbol goes by another name if it has one. */
  #exportsOf(owner: string): Export[] {
    const { index } = this.project;
    const isModule = this.#moduleAt(owner) !== undefined;
    const isExport = ({ scope, supports, inherited, name, meta, kind }: Doclet): boolean =>
      scope !== 'instance' &&
      !supports &&
      !inherited &&
      name !== '*' &&
      kind !== 'event' &&
      (isModule || !CLASS_MEMBER.test(meta?.code.type ?? ''));
    const exports = new Map<string, Export>();
    for (const { name, longname, reexports, importHint } of index.members(owner).filter(isExport))
      exports.set(longname, {
        name: isModule && importHint?.name === 'default' && !exports.has(longname) ? 'default' : name,
        home: reexports ?? longname,
      });
    // A module's single export has the module's own name.
    if (isModule && index.all(owner).some(({ kind }) => kind !== 'module'))
      exports.set(owner, { name: 'default', home: owner });
    const rankOf = ({ name, home }: Export): number =>
      name === 'default' ? 2 : Number(name !== (index.get(home)?.localName ?? index.get(home)?.name));
    return [...exports.values()].sort((a, b) => rankOf(a) - rankOf(b));
  }

  #isNamespace(longname: string): boolean {
    const { index } = this.project;
    const isDeclared = ({ scope, meta, inherited }: Doclet): boolean =>
      scope === 'static' && !inherited && DECLARATION.test(meta?.code.type ?? '');
    return (
      index.all(longname).some(({ kind }) => kind === 'namespace') ||
      (!this.#moduleAt(longname) && index.members(longname).some(isDeclared))
    );
  }

  #claim(owner: string, isOwnOnly: boolean): void {
    for (const { name, home } of this.#exportsOf(owner)) {
      if (this.#homes.has(home) || (isOwnOnly && this.#fileOf(home) !== this.#fileOf(owner))) continue;
      this.#homes.set(home, `${owner} ${name}`);
      if (home !== owner && this.#isNamespace(home)) this.#claim(home, false);
    }
  }

  #documents(guides: readonly Guide[], areListed = false): Reflection[] {
    const root = commonFolder(guides.map((guide) => guide.path));
    return guides.map(({ name, title, path: file, children }) => {
      const stem = (areListed ? slashed(path.relative(root, file)) : path.basename(file)).replace(/\.\w+$/, '');
      return {
        name: title === name ? stem : title,
        kind: 'Document',
        subject: { guide: name },
        children: this.#documents(children),
      };
    });
  }

  #documentsOf(owner: string): Reflection[] {
    return this.#documents(this.project.guides.filter((guide) => guide.owner === owner));
  }

  #reflections({ name, home }: Export, isGuess: boolean, above: readonly string[]): Reflection[] {
    const doclets = this.project.index.all(home).filter(({ kind }) => kind !== 'module' || !above.includes(home));
    const likely = new Set(
      doclets.map((doclet) => (doclet.exportedFrom || doclet.kind === 'module' ? undefined : kindsOf(doclet)[0])),
    );
    const byKind = new Map(
      doclets.toReversed().flatMap((doclet) => kindsOf(doclet).map((kind) => [kind, doclet] as const)),
    );
    // A namespace that is merged with a class, function or enum shows only by its members.
    if (!byKind.has('Namespace') && !above.includes(home) && this.#isNamespace(home)) {
      byKind.set('Namespace', doclets[0] as Doclet);
      likely.add('Namespace');
    }
    // A constant that is exported as a type gets a page of its own beside the alias of its name.
    const second = doclets.filter((doclet) => kindsOf(doclet)[0] === 'TypeAlias')[1];
    return [...byKind, ...(second ? [['TypeAlias', second] as const] : [])].map(([kind, doclet]) => {
      const isUnlikely = isGuess || !likely.has(kind);
      const children =
        kind === 'Namespace' && !above.includes(home)
          ? this.#childrenOf(home, isUnlikely, above)
          : this.#documentsOf(home);
      return { name, kind, subject: { longname: home }, doclet, children, isGuess: isUnlikely };
    });
  }

  #childrenOf(owner: string, isGuess: boolean, above: readonly string[]): Reflection[] {
    const symbols = this.#exportsOf(owner).flatMap((each) =>
      this.#reflections(each, isGuess || this.#homes.get(each.home) !== `${owner} ${each.name}`, [...above, owner]),
    );
    return sorted([...this.#documentsOf(owner), ...symbols]);
  }

  /** The types that are not exported. TypeDoc has pages for them only with a plugin, in a module of their own, or where it overlooks a tag that withholds them. */
  #supporting(owner: string): Reflection[] {
    const { internalModule: name } = this.options;
    const types = new Map(
      this.project.index
        .members(owner)
        .filter(({ supports }) => supports)
        .map((each) => [each.longname, each.name]),
    );
    const children = sorted(
      Array.from(types).flatMap(([home, own]) => this.#reflections({ name: own, home }, name === undefined, [owner])),
    );
    return name === undefined || children.length === 0
      ? children
      : [{ name, kind: 'Module', subject: { longname: owner }, children }];
  }

  #modulesOf({ name: packageName, entryPoints }: PublicPackage): Reflection[] {
    const { basePath, namesModulesBySubpath } = this.options;
    const root =
      basePath === undefined
        ? commonFolder(entryPoints.map((each) => this.#fileOf(each)))
        : path.resolve(this.cwd, basePath);
    for (const isOwnOnly of [true, false]) for (const each of entryPoints) this.#claim(each, isOwnOnly);
    return entryPoints.map((longname) => {
      const doclet = this.#moduleAt(longname);
      const [, tagged] = /@module[ \t]+([^\s*@][^\n]*?)\s*(?:\*\/|$)/m.exec(doclet?.comment ?? '') ?? [];
      const byPath = slashed(path.relative(root, this.#fileOf(longname))).replace(
        /(\/index)?(\.d)?\.[cm]?[jt]sx?$/,
        '',
      );
      const bySubpath = longname.slice(`module:${packageName}/`.length);
      const children = [
        ...this.#childrenOf(longname, false, []),
        ...this.#supporting(longname),
        ...withheldExports(this.declared, this.#fileOf(longname), longname),
      ];
      return {
        name: tagged ?? (namesModulesBySubpath ? bySubpath : byPath),
        kind: 'Module',
        subject: { longname },
        doclet,
        children,
      };
    });
  }

  /** A lone module is merged into what holds it. */
  #merged(holder: Reflection, modules: Reflection[], keepsModule: boolean): Reflection {
    const [only] = modules;
    return only && modules.length === 1 && !keepsModule
      ? { ...holder, doclet: only.doclet, subject: { ...holder.subject, ...only.subject }, children: only.children }
      : { ...holder, children: modules };
  }

  root(): Reflection {
    const { packages = [], guides, package: fields } = this.project;
    const { packageNames, alwaysCreateEntryPointModule = false, name = fields?.name ?? 'Documentation' } = this.options;
    const folders = Object.keys(packageNames ?? {}).sort((a, b) => b.length - a.length);
    const moduleOf = (each: PublicPackage): Reflection => {
      const folder =
        folders.find((one) => isInside(this.#fileOf(each.entryPoints[0] ?? ''), path.resolve(this.cwd, one))) ?? '';
      const holder: Reflection = {
        name: packageNames?.[folder] || each.name,
        kind: 'Module',
        subject: { package: each.name },
        children: [],
      };
      return this.#merged(holder, this.#modulesOf(each), false);
    };
    const whole = { name: packages[0]?.name ?? '', entryPoints: packages.flatMap(({ entryPoints }) => entryPoints) };
    const modules = packageNames ? packages.map(moduleOf) : this.#modulesOf(whole);
    const root = this.#merged(
      { name, kind: 'Module', subject: {}, children: [] },
      modules,
      alwaysCreateEntryPointModule,
    );
    return {
      ...root,
      children: sorted([
        ...this.#documents(
          guides.filter(({ owner }) => !owner),
          true,
        ),
        ...root.children,
      ]),
    };
  }
}

/** The project's own reflection. */
export const treeOf = (project: Project, options: AddressOptions, cwd: string, declared: FileIndex): Reflection =>
  new TreeBuilder(project, options, cwd, declared).root();
