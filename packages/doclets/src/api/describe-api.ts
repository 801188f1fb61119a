import path from 'node:path';
import type { DocletIndex } from '../doclet-index.js';
import { shareFile, sourcePathOf } from '../source-path.js';
import type { Doclet, Property } from '../doclet.js';
import type { Api, ApiPackage, ApiSignature, ApiSymbol } from './api.js';
import { addComputed } from './computed-members.js';
import { docsDigest } from './docs-digest.js';
import { describeComponent } from './describe-component.js';
import { TypeWriter, nested } from './type-writer.js';

/** What an index does not know of its API. */
export interface DescribeOptions {
  packages?: readonly ApiPackage[];
  /** The folder that places are relative to. */
  root: string;
  /** Gives a symbol's address in the site. */
  urlOf?(doclet: Doclet): string | undefined;
}

const isCallback = ({ kind, type, params, returns }: Doclet): boolean =>
  kind === 'typedef' &&
  Boolean(params ?? returns) &&
  !type?.expression &&
  /^function$/i.test(type?.names.join() ?? 'function');

/** Whether an alias is an object type that its properties spell out. */
const isRecord = ({ kind, type, properties }: Doclet): boolean =>
  kind === 'typedef' &&
  Boolean(properties?.length) &&
  !type?.expression &&
  /^object$/i.test(type?.names.join() ?? 'object');

const hasStrayTags = ({ params, constructorOverloads }: Property): boolean =>
  Boolean(params?.some(({ undeclared }) => undeclared) || constructorOverloads?.some(hasStrayTags));

function addModifiers(symbol: ApiSymbol, said: Property): void {
  if (said.access && said.access !== 'public') symbol.access = said.access;
  if (said.constructorAccess && said.constructorAccess !== 'public') symbol.constructorAccess = said.constructorAccess;
  if (said.virtual) symbol.abstract = true;
  if (said.optional) symbol.optional = true;
  if (said.readonly || said.accessor === 'get') symbol.readonly = true;
  if (said.accessor === 'set') symbol.writeonly = true;
  if (said.isEnum) symbol.isEnum = true;
  if (said.constEnum) symbol.constEnum = true;
  if (said.importHint?.isType) symbol.typeOnly = true;
  if (said.supports) symbol.supporting = true;
  if (said.computed || said.redeclared || hasStrayTags(said)) symbol.revised = true;
  if (said.computed && said.inherited && !said.redeclared) symbol.inherited = true;
  if (said.hasPrivateMembers) symbol.nominal = true;
  if (said.incompleteMembers) symbol.incompleteMembers = said.incompleteMembers;
  if (said.deprecated) symbol.deprecated = true;
  if (said.alpha || said.beta || said.experimental)
    symbol.stability = said.alpha ? 'alpha' : said.beta ? 'beta' : 'experimental';
}

/** @param doclets - The overloads of a function, or else one doclet. */
function addTypes(symbol: ApiSymbol, doclets: readonly [Doclet, ...Doclet[]], writer: TypeWriter): void {
  const [doclet] = doclets;
  const marked = (signature: ApiSignature, deprecated: unknown): ApiSignature =>
    deprecated ? { ...signature, deprecated: true } : signature;
  if (doclet.kind === 'function') {
    symbol.signatures = doclets.map((each) => marked(writer.signature(each, each.typeParams), each.deprecated));
    // A constant that is called may have more to it than its calls.
    if (doclet.computed && doclet.type && doclet.scope !== 'instance') symbol.type = writer.typeOf(doclet);
  } else if (doclet.kind === 'class') {
    const calls = doclet.constructorOverloads ?? (doclet.params ? [{ params: doclet.params }] : undefined);
    if (calls)
      symbol.signatures = calls.map((call: Property) =>
        marked(writer.signature({ params: call.params }), call.deprecated ?? doclet.constructorDeprecated),
      );
  } else if (isCallback(doclet)) symbol.signatures = [writer.signature(doclet)];
  else if (!isRecord(doclet)) {
    const typed = doclet.type ? doclet : (doclet.returns?.[0] ?? (doclet.accessor && doclet.params?.[0]) ?? doclet);
    const inner = doclet.isEnum || !doclet.properties?.length ? undefined : doclet.properties;
    const type = writer.typeOf({ type: typed.type, nullable: typed.nullable, inner });
    // `@typedef {Base} Name` with `@property` tags adds to the base.
    const adds = inner && doclet.kind === 'typedef' && type && /^[\w$.]+$/.test(type);
    if (type) symbol.type = adds ? `${type} & ${writer.object(inner)}` : type;
    if (doclet.setterType) symbol.setterType = writer.typeOf({ type: doclet.setterType });
  }
  if (doclet.kind !== 'function' && doclet.typeParams?.length) symbol.typeParams = writer.typeParams(doclet.typeParams);
  if (doclet.augments?.length) symbol.extends = doclet.augments.map((parent) => writer.parent(parent));
  if (doclet.implements?.length && doclet.scope !== 'instance')
    symbol.implements = doclet.implements.map((parent) => writer.parent(parent));
}

type Group = [Doclet, ...Doclet[]];

function overloadsAmong(all: readonly Doclet[]): Group {
  const calls = all.filter(({ kind }) => kind === 'function');
  const overloads = calls.filter(({ overload }) => overload !== 'implementation');
  return (overloads.length ? overloads : calls) as Group;
}

/**
 * The doclets that a doclet is described with, or nothing where another one speaks for it.
 * @param known - The overloads of each function so far, which may be thousands.
 */
function groupOf(doclet: Doclet, index: DocletIndex, known: Map<string, Group>): Group | undefined {
  // The members of a hidden parent can be found nowhere else.
  if (doclet.inherited && !doclet.redeclared && index.all(doclet.inherits ?? '').length > 0) return undefined;
  const all = index.all(doclet.longname);
  if (doclet.kind !== 'function' || all.length < 2) return [doclet];
  const group = known.get(doclet.longname) ?? overloadsAmong(all);
  known.set(doclet.longname, group);
  return group[0] === doclet ? group : undefined;
}

/** The API that a view shows, as api.json stores it. The same sources give the same data on any machine. */
export function describeApi(index: DocletIndex, { packages = [], root, urlOf }: DescribeOptions): Api {
  const writer = new TypeWriter(index);
  const symbols: ApiSymbol[] = [];
  const overloads = new Map<string, Group>();
  let last: Doclet | undefined;
  let file: string | undefined;

  const finish = (symbol: ApiSymbol, doclet: Doclet, docs: string | undefined): void => {
    if (!shareFile(doclet, last)) {
      const source = sourcePathOf((last = doclet));
      file = source && path.relative(root, source).replaceAll(path.sep, '/');
    }
    const { references } = writer;
    const url = urlOf?.(doclet);
    if (references) symbol.references = references;
    if (docs) symbol.docs = docs;
    if (file) symbol.file = file;
    if (doclet.meta) symbol.line = doclet.meta.lineno;
    if (url) symbol.url = url;
    symbols.push(symbol);
  };

  for (const doclet of index.doclets) {
    const { longname, name, kind, memberof, scope, reexports, exportedFrom, defaultvalue } = doclet;
    const group = kind === 'file' || kind === 'package' ? undefined : groupOf(doclet, index, overloads);
    if (!group) continue;
    const symbol: ApiSymbol = { longname, name, kind };
    if (memberof) symbol.memberof = memberof;
    if (scope) symbol.scope = scope;
    writer.begin(doclet);
    if (reexports) symbol.reexports = reexports;
    else if (exportedFrom) symbol.exportedFrom = exportedFrom;
    else {
      addTypes(symbol, group, writer);
      addComputed(symbol, doclet, writer);
      if (doclet.component) symbol.component = describeComponent(doclet, writer);
    }
    if (defaultvalue !== undefined && index.get(memberof ?? '')?.isEnum) symbol.value = defaultvalue;
    addModifiers(symbol, doclet);
    if (group.some(hasStrayTags)) symbol.revised = true;
    if (!group.every(({ deprecated }) => deprecated)) delete symbol.deprecated;
    const hasFields = isRecord(doclet);
    finish(symbol, doclet, reexports ? undefined : docsDigest(group, !hasFields && !doclet.isEnum));

    for (const property of hasFields ? nested(doclet.properties ?? []) : []) {
      const { name = '', inner = [] } = property;
      const field: ApiSymbol = {
        longname: `${longname}#${name}`,
        name,
        kind: 'member',
        memberof: longname,
        scope: 'instance',
      };
      writer.begin(doclet);
      const type = writer.typeOf(property);
      if (type) field.type = type;
      addModifiers(field, property);
      finish(field, doclet, docsDigest([property, ...inner], true));
    }
  }
  return {
    formatVersion: 1,
    revision: 2,
    packages: packages.map(({ name, version, entryPoints, contract }) => ({
      name,
      ...(version && { version }),
      entryPoints: [...entryPoints],
      ...(contract && { contract }),
    })),
    ...(writer.imports.size > 0 && { imports: Object.fromEntries(writer.imports) }),
    symbols,
  };
}
