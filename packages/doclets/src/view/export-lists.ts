import type { Doclet, ImportHint } from '../doclet.js';
import { nameOf } from '../former-names.js';
import { isPlainName } from '../namepath.js';
import type { ParsedFile } from '../parsed-file.js';
import type { Exported, PublicEntry, PublicExports } from '../public-exports.js';
import { type Home, type PublicNames, nameInCode } from './public-names.js';
import { type FindRemark, addRemark } from './remarks.js';

/** A name under which a symbol is exported. It is the symbol's home, or else leads there. */
export interface Listing {
  home: Home;
  /** The longname that its file gives the symbol, or its module. */
  target: string;
  isModule?: boolean;
  importHint?: ImportHint;
  /** The comment on the re-export or alias. */
  remark?: Doclet;
}

const homeIn = (memberof: string, name: string): Home => ({
  longname: `${memberof}.${isPlainName(name) ? name : JSON.stringify(name)}`,
  name,
  memberof,
  scope: 'static',
});

/** Goes through what entry points and their namespaces export, the shallowest first, and gives each symbol its home. */
export class ExportLists {
  /** The entry points, the namespaces and the exports of dependencies. */
  readonly made: Doclet[] = [];
  /** The doclet that each of those stands for, where there is one. */
  readonly origins = new Map<string, Doclet>();
  /** The public longname of each module that has one. */
  readonly modules = new Map<string, string>();
  readonly listings: Listing[] = [];
  readonly #namespaces: { file: ParsedFile; longname: string }[] = [];

  constructor(
    readonly names: PublicNames,
    readonly exports: PublicExports,
    readonly findRemark: FindRemark,
  ) {}

  /** Makes the doclet of an entry point or namespace from that of its file. */
  #describe(file: ParsedFile, fields: Partial<Doclet> & Pick<Doclet, 'kind' | 'longname' | 'name'>): void {
    const modules = this.names.shown.all(file.module ?? '').filter(({ kind }) => kind === 'module');
    const original = modules.find(({ description }) => description) ?? modules[0];
    const { implicit, entryPoint, importHint, unexported, ...described } = original ?? ({} as Partial<Doclet>);
    const isFirst = !this.modules.has(file.module ?? '');
    if (isFirst) this.modules.set(file.module ?? '', fields.longname);
    if (original) this.origins.set(fields.longname, original);
    const isRenamed = original && isFirst && original.longname !== fields.longname;
    this.made.push({ comment: '', ...described, ...(isRenamed && { formerNames: [nameOf(original)] }), ...fields });
  }

  #list(home: Home, exported: Exported, importHint: ImportHint | undefined, remark: Doclet | undefined): void {
    if ('from' in exported) {
      const foreign: Doclet = { comment: '', kind: 'member', ...home, exportedFrom: exported.from, importHint };
      if (exported.description) foreign.description = exported.description;
      if (remark) addRemark(foreign, remark);
      this.made.push(foreign);
    } else if ('namespace' in exported) {
      const { namespace: file } = exported;
      const isNew = !this.modules.has(file.module ?? '');
      if (isNew) this.#describe(file, { kind: 'namespace', ...home, importHint });
      if (isNew) this.#namespaces.push({ file, longname: home.longname });
      this.listings.push({ home, importHint, remark, target: file.module ?? '', isModule: true });
    } else {
      const [doclet] = this.names.docletsOf(exported.longname);
      const { from, name } = doclet?.importHint ?? {};
      const named = home.name === 'default' ? { ...home, name: nameInCode(doclet) ?? home.name } : home;
      if (from === importHint?.from && name === importHint?.name) this.names.move(exported.longname, named);
      this.listings.push({ home, importHint, remark, target: exported.longname });
    }
  }

  #listAll(file: ParsedFile, owner: string, from?: string): void {
    for (const [name, exported] of this.exports.of(file)) {
      const doclets = 'longname' in exported ? this.names.docletsOf(exported.longname) : [];
      this.#list(
        homeIn(owner, name),
        exported,
        from === undefined ? undefined : this.exports.hintFor(file, from, name, doclets),
        this.findRemark(file, name),
      );
    }
    for (const exportedFrom of this.exports.starredDependencies(file))
      this.made.push({
        comment: '',
        kind: 'member',
        ...homeIn(owner, `* from ${exportedFrom}`),
        name: '*',
        exportedFrom,
      });
  }

  /** A pattern may match hundreds of files whose exports all have better homes. A barrel gathers them for a reason. */
  #deservesPage(file: ParsedFile, specifier: string): boolean {
    const exports = [...this.exports.of(file).values()];
    const isAtHome = (exported: Exported): boolean =>
      'longname' in exported && this.names.docletsOf(exported.longname)[0]?.importHint?.from === specifier;
    return exports.some(isAtHome) || (file.reexports.length > 0 && file.exports.size === 0 && exports.length > 1);
  }

  run(entries: readonly PublicEntry[]): void {
    const shown = entries.flatMap((entry) => {
      const file = this.exports.fileOf(entry);
      return file && (!entry.isMatched || this.#deservesPage(file, entry.specifier))
        ? { file, name: entry.specifier }
        : [];
    });
    for (const { file, name } of shown)
      this.#describe(file, { kind: 'module', longname: `module:${name}`, name, entryPoint: name });
    for (const { file, name } of shown) this.#listAll(file, `module:${name}`, name);
    // Namespaces hold aliases, and an alias of a module makes a namespace.
    const { aliases } = this.names;
    while (this.#namespaces.length + aliases.length > 0) {
      for (const { file, longname } of this.#namespaces) this.#listAll(file, longname);
      this.#namespaces.length = 0;
      for (const { alias, home } of aliases.splice(0)) this.#listAlias(alias, home);
    }
  }

  #listAlias(alias: Doclet, home: Home): void {
    const target = alias.reexports ?? '';
    const [doclet] = this.names.docletsOf(target);
    const remark = alias.comment ? alias : undefined;
    const file = doclet ? undefined : this.names.shown.graph.module(target);
    if (file) return this.#list(home, { namespace: file }, undefined, remark);
    if (doclet && !doclet.importHint) this.names.move(target, home);
    this.listings.push({ home, target, remark, isModule: !doclet });
  }
}
