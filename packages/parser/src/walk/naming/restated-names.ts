// To JSDoc, a comment that names a symbol describes no code. Where exports decide what is shown, that would leave the
// code without its comment, though authors and their tools mostly just restate the name below.
import { type Doclet, addFormerName, completeName, foldPrototype, splitNamepath } from '@docweave/doclets';
import { finalValue, isClass, isFunction } from '../../code/expressions.js';
import type { Declaration } from '../declare.js';
import type { FileReader } from '../file-reader.js';
import { taggedNaming } from './former-names.js';

const MEMBER_NODE = /(?:Method|Property)(?:Definition|Signature)$|^(?:AccessorProperty|TSEnumMember)$/;
const KINDS_OF_CODE = /^(?:|function|member|constant|class|interface|namespace|mixin)$/;

function isSameKind({ kind }: Doclet, declaration: Declaration): boolean {
  const isType = declaration.kind === 'typedef' || declaration.kind === 'interface';
  return kind === 'typedef' ? isType : KINDS_OF_CODE.test(kind);
}

/** Whether `@function oldName` stands on a function, or `@class OldName` on a class. */
function isOutdatedName({ kind, name }: Doclet, { node, value }: Declaration): boolean {
  const held = value ? finalValue(value) : undefined;
  const isCalled = isFunction(held) || node.type === 'TSMethodSignature';
  return /^[\w$]+$/.test(name) && (kind === 'function' ? isCalled : kind === 'class' && isClass(held));
}

/** Whether a longname is that of a top-level name which the file exports, further up or down. */
function isExported({ file, top }: FileReader, longname: string): boolean {
  const local = splitNamepath(longname).name;
  if (top.exportedAs?.has(local) && file.locals.get(local) === longname) return true;
  for (const exported of file.exports.values()) if (exported === longname) return true;
  return false;
}

/** A member of some function's variable gets no page, whereas a comment that names a symbol does. */
function hasShownOwner(reader: FileReader, { node, place: { memberof = '', scope } }: Declaration): boolean {
  if (scope === 'inner') return false;
  return MEMBER_NODE.test(node.type) || memberof.endsWith('#') || isExported(reader, memberof);
}

/** Takes the name off a comment that means the declaration after it. */
function dropName(reader: FileReader, doclet: Doclet, declaration: Declaration, isTypedMember: boolean): void {
  const { place, written, exported } = declaration;
  const { name, memberof, scope } = splitNamepath(foldPrototype(doclet.name));
  const isUnexported = place.memberof === undefined && place.name === written;
  const isTopLevel = exported !== undefined || isUnexported || place.name === reader.file.module;
  const inCode = place.name === reader.file.module ? written : splitNamepath(place.name).name;
  if (!isSameKind(doclet, declaration) || doclet.name.startsWith('module:')) return;
  if (name !== inCode && !(reader.typescript && isOutdatedName(doclet, declaration))) return;

  const parent = doclet.memberof ?? (memberof || undefined);
  const isOnInstances = scope === 'instance' || doclet.scope === 'instance' || parent?.endsWith('#');
  // With a parent, the comment reaches a page as it is.
  const describesCode = isTopLevel ? !isOnInstances : isTypedMember || (!parent && hasShownOwner(reader, declaration));
  if (!describesCode) return;
  if (!parent && !isTopLevel) {
    const former = { ...taggedNaming(doclet), kind: doclet.kind || 'member' };
    completeName(former, { module: reader.file.module });
    addFormerName(doclet, former);
  }
  doclet.name = '';
  if (parent) doclet.memberof = parent;
  if (doclet.kind === 'typedef') doclet.kind = '';
}

/** Lets the code name the symbol that a comment describes. In TypeScript, a member also stays where it is declared. */
export function preferNameInCode(reader: FileReader, doclet: Doclet, declaration: Declaration): void {
  if (!reader.showsExports) return;
  const isTypedMember = reader.typescript && MEMBER_NODE.test(declaration.node.type);
  if (doclet.name) dropName(reader, doclet, declaration, isTypedMember);
  if (isTypedMember && !doclet.name && !doclet.alias) delete doclet.memberof;
}
