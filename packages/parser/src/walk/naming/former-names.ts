import {
  CONTAINER_KINDS,
  type Doclet,
  type Draft,
  type FormerName,
  addFormerName,
  completeName,
  foldPrototype,
  separatorOf,
  splitNamepath,
} from '@docweave/doclets';
import type { DocComment } from '../../source/doc-comments.js';
import type { Declaration, Placement } from '../declare.js';
import type { FileReader } from '../file-reader.js';
import { type Surroundings, applyName } from './naming.js';

/** What a comment's tags say of a symbol's name, before the code has had its say. */
export function taggedNaming({ name, kind, memberof, scope, alias, forceMemberof, variation }: Doclet): Doclet {
  return { longname: '', name, kind, memberof, scope, alias, forceMemberof, variation };
}

function named(kind: string, longname: string): FormerName {
  const { memberof, name, scope = 'global' } = splitNamepath(longname);
  return { kind, longname, memberof, name, scope };
}

/** How JSDoc misreads a name that is the same for us, whether a tag or the code gives it. */
function misreading(doclet: Doclet, tagged: Doclet): FormerName | undefined {
  const { longname, name, kind, memberof, scope } = doclet;
  const isVirtual = tagged.name !== '';
  if (kind === 'module') {
    const dot = name.lastIndexOf('.');
    const last = name.slice(dot + 1);
    return dot > 0 ? { kind, name: last, longname: `${name.slice(0, dot)}.module:${last}` } : undefined;
  }
  // A full stop that ends a sentence is no separator to JSDoc.
  if (isVirtual && name === '' && scope === 'static')
    return { kind, name: tagged.name, longname: tagged.name, scope: 'global' };
  // On the page of globals, JSDoc's anchors show no scope.
  if (isVirtual && !memberof && (scope === 'static' || scope === 'inner') && !CONTAINER_KINDS.has(kind))
    return { kind, name, longname, scope: 'global' };
  if (/\.prototype[^.]/.test(longname)) return named(kind, longname.replace(/\.prototype\.?/g, '#'));
  if (!tagged.memberof || memberof !== tagged.memberof) return undefined;
  if (tagged.alias && !tagged.scope && (isVirtual || (tagged.forceMemberof && !/[.#~]/.test(tagged.alias))))
    return { kind, name, memberof, longname: name, scope: 'global' };
  if (tagged.forceMemberof && scope !== 'instance' && (isVirtual || tagged.scope))
    return { kind, name: separatorOf(scope) + name, memberof, longname, scope };
  return undefined;
}

/** Under `@memberof`, JSDoc makes one static name of the whole path that the code has, such as `this.size`. */
function pathAsName(
  { kind, memberof, scope, alias, forceMemberof, variation }: Doclet,
  written: string,
): FormerName | undefined {
  if (!memberof || scope || alias || forceMemberof || memberof.endsWith('#')) return undefined;
  const name = foldPrototype(written);
  const isInside = name.startsWith(memberof) && /[.#~]/.test(name.charAt(memberof.length));
  return isInside
    ? undefined
    : { kind, name, memberof, scope: 'static', longname: `${memberof}.${name}${variation ? `(${variation})` : ''}` };
}

/** To JSDoc, `export function fire` is `exports.fire`, and a `@memberof` goes in front of all that. */
function underExports({ kind, memberof, scope, alias }: Doclet, local: string): FormerName | undefined {
  if (!memberof || alias || (scope && scope !== 'static') || /[.#~]$/.test(memberof)) return undefined;
  return { kind, name: `exports.${local}`, memberof, scope: 'static', longname: `${memberof}.exports.${local}` };
}

/** Where only its constructor has a comment, JSDoc puts all of `lib.Pump = class {}` inside `lib`. */
function insideParent({ kind, memberof, longname }: Doclet): FormerName | undefined {
  if (kind !== 'class' || !memberof) return undefined;
  return { kind, name: longname, memberof, scope: 'inner', longname: `${memberof}~${longname}` };
}

/** Inside an exported variable or a default export, JSDoc starts from the local name. Only pages have an address there. */
function underLocalName({ localNames, file }: FileReader, doclet: Doclet, place: Placement): FormerName | undefined {
  if (!CONTAINER_KINDS.has(doclet.kind) || !doclet.memberof || !file.module) return undefined;
  const [root = '', ...steps] = doclet.longname.slice(file.module.length).split(/(?=[.#~])/);
  const isInExport = steps.length > 0 && localNames.has(file.module + root);
  // A default export has the module's longname, so only the code tells its insides from the module's.
  const local = localNames.get(isInExport ? file.module + root : file.module);
  const isInDefault = place.memberof === file.module && (place.scope === 'inner' || place.path !== undefined);
  if (!local || !(isInExport || isInDefault)) return undefined;
  return named(doclet.kind, `${file.module}~${local}${isInExport ? '' : root}${steps.join('')}`);
}

/** JSDoc reads the comments at the end of a file early: after those at its top, but before the last of these. */
function isReadBeforeModule({ tree, comments }: FileReader, { start }: DocComment): boolean {
  const [first, last] = [tree.program.body[0], tree.program.body.at(-1)];
  if (!first || !last || start < last.end) return false;
  const moduleComment = comments.all.find(({ text }) => text.includes('@module'));
  const lastAtTop = tree.comments.findLast(({ end }) => end <= first.start);
  return (
    moduleComment !== undefined && moduleComment.start < last.end && moduleComment.start >= (lastAtTop?.start ?? 0)
  );
}

/** Records what JSDoc calls a symbol that its comment names. */
export function noteVirtualFormerNames(
  reader: FileReader,
  { doclet, misreadName }: Draft,
  tagged: Doclet,
  comment: DocComment,
): void {
  if (!reader.isNamedAsInJsdoc) return;
  if (doclet.memberof === reader.file.module && !tagged.memberof && isReadBeforeModule(reader, comment)) {
    const outside = { ...tagged };
    completeName(outside);
    addFormerName(doclet, outside);
  }
  const former = misreading(doclet, tagged);
  if (former) addFormerName(doclet, former);
  // A full stop would have put the symbol under a parent that has no page.
  if (!misreadName || /[.#~]/.test(misreadName)) return;
  const misread = { ...tagged, name: misreadName };
  completeName(misread, { module: reader.file.module });
  addFormerName(doclet, misread);
}

/** Records what JSDoc and earlier releases call a symbol that the code declares. */
export function noteFormerNames(
  reader: FileReader,
  doclet: Doclet,
  tagged: Doclet,
  { place, node, comments, written = place.name }: Declaration,
  surroundings: Surroundings,
): void {
  const isInClass = surroundings.isMethod || node.type === 'PropertyDefinition';
  const namedAt = (former: Placement | undefined): Doclet | undefined => {
    const copy = former && { ...tagged };
    // The place of a class's member already has the scope that JSDoc gives it.
    if (copy && former === place.inJsdoc && isInClass && copy.scope !== 'global') copy.scope = undefined;
    if (copy) applyName(copy, former, surroundings);
    return copy;
  };
  const released = namedAt(place.released);
  if (released?.name) addFormerName(doclet, released);
  if (comments.at(-1)?.isBeforeRemark && CONTAINER_KINDS.has(doclet.kind)) {
    // While the comment went unread, the members had a page under the name in the code.
    const untagged = { longname: '', name: '', kind: doclet.kind };
    applyName(untagged, place, surroundings);
    addFormerName(doclet, untagged);
  }
  if (!reader.isNamedAsInJsdoc) return;
  const inJsdoc =
    (node.type === 'ExportNamedDeclaration' ? underExports(tagged, String(written)) : undefined) ??
    (node.type === 'AssignmentExpression' && comments.length === 0 && !tagged.memberof && !tagged.alias
      ? insideParent(doclet)
      : undefined) ??
    pathAsName(tagged, place.inJsdoc?.path ?? String(written)) ??
    misreading(doclet, tagged) ??
    (tagged.memberof || tagged.alias ? undefined : (namedAt(place.inJsdoc) ?? underLocalName(reader, doclet, place)));
  if (inJsdoc?.name) addFormerName(doclet, inJsdoc);
}
