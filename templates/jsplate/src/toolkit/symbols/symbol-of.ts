import type { Doclet, Param } from '@docweave/doclets';
import { displayName } from '@docweave/template-engine';
import { DocComment } from '../comments/doc-comment.js';
import { DocTag } from '../comments/doc-tag.js';
import { ToolkitSymbol, isBuiltin } from './symbol.js';

/** The kinds of JSDoc's that own members, which Toolkit can show only as namespaces. */
const NAMESPACE_LIKE = new Set(['module', 'mixin', 'external']);

/** Toolkit's spelling of a longname, which templates also use as a file name. */
export const aliasOf = (longname: string): string =>
  longname
    .replace(/\b(module|external):|^event:|^_global_[.#-]/g, '')
    .replaceAll('~', '-')
    .replace(/[/\\"<>|?*]/g, '_');

const typeOf = ({ type }: Param): string => type?.names.map(aliasOfType).join('|') ?? '';
// Templates insert types as HTML, where `Array<String>` would lose its second half.
const aliasOfType = (name: string): string =>
  name.startsWith('module:') ? aliasOf(name) : name.replaceAll('<', '&lt;').replaceAll('>', '&gt;');
const textOf = (value: Param['defaultvalue']): string | undefined => (value === undefined ? value : String(value));

function tagOf(title: string, param: Param): DocTag {
  return Object.assign(new DocTag(title), {
    name: param.name ?? '',
    type: typeOf(param),
    desc: param.description ?? '',
    isOptional: param.optional === true,
    defaultValue: textOf(param.defaultvalue) ?? '',
  });
}

function isaOf({ kind, name, longname, meta }: Doclet): string {
  if (kind === 'class' || kind === 'interface' || (!meta && isBuiltin(longname))) return 'CONSTRUCTOR';
  const isFunction = kind === 'function' || (kind !== 'member' && meta?.code.paramnames !== undefined);
  return isFunction || kind === 'event' || name.startsWith('event:') ? 'FUNCTION' : 'OBJECT';
}

/** The fields that a symbol and a file have alike. */
function commonFields(doclet: Doclet): Partial<ToolkitSymbol> {
  return {
    author: doclet.author?.join(', ') ?? '',
    since: doclet.since ?? '',
    version: doclet.version ?? '',
    deprecated: doclet.deprecated === true ? 'Yes' : (doclet.deprecated ?? ''),
    example: (doclet.examples ?? []).map((description) => tagOf('example', { description })),
    see: [...(doclet.see ?? [])],
  };
}

/** The tags of a title as they are written. A doclet has them in JSDoc's spelling. */
const asWritten = (comment: DocComment, title: string): string[] =>
  comment.getTag(title).map(({ desc, type }) => (desc.startsWith('module:') ? aliasOf(desc) : desc || type));

/** A file's overview as a symbol. */
export function overviewOf(doclet: Doclet, file: string): ToolkitSymbol {
  const comment = new DocComment(doclet.comment);
  const desc = ['desc', 'overview', 'file'].flatMap((title) => asWritten(comment, title)).join('\n');
  // Version 1 templates ask for it under this title.
  if (desc) comment.tags.push(Object.assign(new DocTag(), { title: 'description', desc }));
  const overview = new ToolkitSymbol(asWritten(comment, 'name')[0], [], 'FILE', comment);
  return Object.assign(overview, commonFields(doclet), {
    alias: file,
    srcFile: file,
    desc,
    requires: asWritten(comment, 'requires'),
  });
}

/** A doclet as a symbol. Its members are not yet filled in. */
export function symbolOf(doclet: Doclet, srcFile: string): ToolkitSymbol {
  const { kind, description = '', scope, returns = [] } = doclet;
  const comment = new DocComment(doclet.comment);
  const has = (title: string): boolean => comment.getTag(title).length > 0;
  const isa = isaOf(doclet);
  const alias = aliasOf(doclet.longname);
  const memberOf = aliasOf(doclet.memberof ?? '');
  const isEvent = kind === 'event' || doclet.name.startsWith('event:');
  const bareName = doclet.name.startsWith('module:') || !memberOf ? alias : displayName(doclet).replace(/^event:/, '');
  const params = (doclet.params ?? []).map((param) => tagOf('param', param));
  const symbol = new ToolkitSymbol(isEvent && memberOf ? `event:${bareName}` : bareName, params, isa, comment);
  return Object.assign(symbol, commonFields(doclet), {
    alias,
    memberOf,
    srcFile,
    desc: description,
    classDesc: doclet.classdesc ?? (NAMESPACE_LIKE.has(kind) ? description : ''),
    type: typeOf(doclet) || returns.map(typeOf).join(', '),
    defaultValue: textOf(doclet.defaultvalue),
    isPrivate: doclet.access === 'private',
    isStatic: memberOf ? scope === 'static' : has('static'),
    isInner: memberOf ? scope === 'inner' : has('inner'),
    isConstant: kind === 'constant' || has('constant'),
    isEvent,
    isNamespace:
      kind === 'namespace' || NAMESPACE_LIKE.has(kind) || has('namespace') || (isa === 'CONSTRUCTOR' && has('static')),
    returns: returns.map((value) => tagOf('return', value)),
    exceptions: (doclet.exceptions ?? []).map((value) => tagOf('throws', value)),
    augments: (doclet.augments ?? []).map((parent) =>
      tagOf('augments', { description: aliasOf(parent.replace(/\.?<.*/, '')) }),
    ),
    requires: asWritten(comment, 'requires'),
    fires: [...asWritten(comment, 'fires'), ...asWritten(comment, 'emits')],
  });
}

/** The members that a doclet's `@property` tags stand for. An enum lists doclets there, which are symbols already. */
export function propertiesOf(doclet: Doclet, owner: ToolkitSymbol): ToolkitSymbol[] {
  return (doclet.properties ?? [])
    .filter((property) => property.name && !('longname' in property))
    .map((property) => {
      const { name = '', description = '' } = property;
      return Object.assign(new ToolkitSymbol(name, [], 'OBJECT', new DocComment(`/** ${description} */`)), {
        alias: `${owner.alias}#${name}`,
        memberOf: owner.alias,
        srcFile: owner.srcFile,
        desc: description,
        type: typeOf(property),
        defaultValue: textOf(property.defaultvalue),
        isPrivate: /^_./.test(name),
      });
    });
}
