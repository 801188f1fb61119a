import { CONTAINER_KINDS, type CodeMeta, type Doclet, type Draft, type Kind, type Scope } from '@docweave/doclets';
import type { Node } from '@oxc-project/types';
import { finalValue, isClass, isFunction } from '../code/expressions.js';
import { briefSource, codeValue } from '../code/values.js';
import type { DocComment } from '../source/doc-comments.js';
import type { FileReader } from './file-reader.js';
import { noteFormerNames, taggedNaming } from './naming/former-names.js';
import { applyName } from './naming/naming.js';
import { applyPlainResult, castType } from './types/plain-results.js';
import { preferNameInCode } from './naming/restated-names.js';
import { applySignature, inferredType, instanceType } from './types/signatures.js';
import { applyStructure } from './types/structure.js';
import { applyWrappedSignature } from './types/wrapped-signatures.js';

/** Where the code puts a symbol. A `memberof` that ends in `#` means its instances. */
export interface Placement {
  name: string;
  memberof?: string;
  scope?: Scope;
  /** The name is one step, whatever punctuation it holds. */
  whole?: boolean;
  /** The target of an assignment, as written. */
  path?: string;
  /** Where JSDoc 4 puts the symbol, if that may be elsewhere. */
  inJsdoc?: Placement;
  /** Where an earlier release put it, if that may be elsewhere. */
  released?: Placement;
  /** The place is inferred from a call or a `return`. A comment that names a parent is read without it. */
  yieldsToTags?: boolean;
  /** The path starts from a wrapper's parameter, which means nothing after the parent that a comment names. */
  hasStandIn?: boolean;
}

/** What the code says of a symbol. Its comments have the last word. */
export interface Declaration {
  place: Placement;
  node: Node;
  comments: readonly DocComment[];
  /** The name as written, for `meta.code.name`. */
  written?: string | number;
  value?: Node | null;
  /** The kind, unless the value is a function or class. */
  kind?: Kind;
  annotation?: Node;
  /** The local name of an export. A comment that merely repeats it still describes the code. */
  exported?: string;
  /** Adds what only the caller knows, before the doclet gets its longname. */
  refine?(doclet: Doclet): void;
}

function kindOf({ kind }: Declaration, value: Node | undefined): Kind {
  if (isClass(value)) return 'class';
  return isFunction(value) && kind !== 'member' ? 'function' : (kind ?? 'member');
}

/** JSDoc lets `@description` replace the text above it. Editors show both, and authors write for that. */
function keepLeadingText(doclet: Doclet, text: string): void {
  const { description, classdesc, summary } = doclet;
  if (text && description && !description.includes(text) && text !== classdesc && text !== summary)
    doclet.description = `${text}\n\n${description}`;
}

function applyValue(
  reader: FileReader,
  { doclet, leadingText, defaultFromCode }: Draft,
  declaration: Declaration,
  value: Node | undefined,
): void {
  // JSDoc keeps `constant` for a `const` that is tagged `@member` or `@enum`.
  if (!doclet.kind || (doclet.kind === 'member' && declaration.kind === 'constant'))
    doclet.kind = doclet.kind ? 'constant' : kindOf(declaration, value);
  if (isClass(value) && leadingText && doclet.classdesc === undefined) {
    doclet.classdesc = leadingText;
    if (doclet.description === leadingText) delete doclet.description;
  }
  if (reader.followsCode) keepLeadingText(doclet, leadingText);
  if (isFunction(value)) applySignature(reader, doclet, value);
  const infer = reader.typescript ? inferredType : reader.showsExports ? instanceType : undefined;
  const cast =
    declaration.value && !doclet.type && !isFunction(value) && !isClass(value) && castType(declaration.value);
  // In declarations, only a literal or an enum's member can be a value, and that member is the type too.
  const enumMember =
    reader.top.ambient && value?.type === 'MemberExpression' && declaration.node.type !== 'TSEnumMember';
  const annotation = declaration.annotation ?? (cast || (enumMember ? value : undefined));
  const type = annotation ? reader.typeOf(annotation) : (doclet.type ?? infer?.(reader, value));
  if (type) doclet.type = type;
  if (annotation) applyStructure(reader, doclet, annotation);
  // JSDoc says no more than the comment does.
  if (value && infer && !doclet.type) {
    const { node } = declaration;
    const isSetter = 'kind' in node && node.kind === 'set';
    if (value.type === 'CallExpression') applyWrappedSignature(reader, doclet, value);
    else if (!isSetter) applyPlainResult(reader, doclet, value, node.type === 'MethodDefinition' && !node.static);
  }
  if (defaultFromCode && value && !isFunction(value) && !isClass(value)) {
    const known = doclet.meta?.code.value;
    doclet.defaultvalue = known === undefined ? briefSource(value, reader.text) : known;
    if (value.type === 'ArrayExpression') doclet.defaultvaluetype = 'array';
    if (value.type === 'ObjectExpression') doclet.defaultvaluetype = 'object';
  }
}

const DESCRIBED_EVENT = /@event\s+(?:\{.*\}\s+)?[\w:-]+\s+-\s/;

/** The comment of a custom element's class has a line such as `@event close - text` for each of its events. */
function listsEvents(reader: FileReader, { text }: DocComment, { value }: Declaration): boolean {
  if (!value || !reader.followsCode) return false;
  return isClass(finalValue(value)) && DESCRIBED_EVENT.test(text);
}

/** Reads the comments of a declaration. Those that name another symbol are added as such and left out. */
function draftsOf(reader: FileReader, declaration: Declaration, code: CodeMeta): Draft[] {
  const { node, comments, exported } = declaration;
  const drafts: Draft[] = [];
  for (const comment of comments) {
    const meta = reader.metaAt(node.start, node, Object.assign({}, code));
    for (const draft of reader.read(comment, meta, listsEvents(reader, comment, declaration))) {
      const { doclet } = draft;
      preferNameInCode(reader, doclet, declaration);
      const repeatsName =
        doclet.name === exported && !doclet.memberof && doclet.kind !== 'typedef' && doclet.kind !== 'module';
      if (doclet.name && !repeatsName) reader.addVirtual(draft, comment);
      else drafts.push(draft);
    }
  }
  return drafts;
}

/** Shows plugins a declaration. They may change or supply its comment, or rename it. */
function announced(reader: FileReader, declaration: Declaration, code: CodeMeta): Declaration {
  const { hooks } = reader.options;
  if (!hooks?.symbol) return declaration;
  const { node, comments } = declaration;
  for (const comment of comments) reader.announce(comment);
  const written = code.name;
  const meta = reader.metaAt(node.start, node, code);
  const text = hooks.symbol(comments.at(-1)?.text ?? '', meta, node);
  code.name = meta.code.name;
  const last = text
    ? [{ start: node.start, end: node.start, ...comments.at(-1), text, claimed: true, announced: true }]
    : [];
  return {
    ...declaration,
    ...(code.name !== written && { place: { ...declaration.place, name: String(code.name), whole: false } }),
    comments: [...comments.slice(0, -1), ...last],
  };
}

/** Whether a comment that names a container, such as `@class Lib.Pump`, means the code that follows it. */
function isNameFor(named: Doclet, inCode: Doclet): boolean {
  if (!inCode.undocumented || !CONTAINER_KINDS.has(named.kind) || named.kind === 'module') return false;
  return named.name === inCode.name || (named.kind === 'class' && inCode.kind === 'class');
}

/** TypeScript's authors write `@alias for {@link Other}`, or `@alias remove` on a member or export, to name its twin. */
function readAliasAsProse(reader: FileReader, doclet: Doclet, { node, exported }: Declaration): void {
  const { alias = '' } = doclet;
  const isMember = /(?:Method|Property)(?:Definition|Signature)$/.test(node.type);
  const isExport = reader.showsExports && exported !== undefined && exported !== alias && doclet.kind !== 'module';
  const isNamedByCode = (isMember || isExport) && !doclet.memberof;
  if (!alias.includes('{@link') && !(isNamedByCode && /^[\w$]+$/.test(alias))) return;
  (doclet.see ??= []).push(alias.replace(/^(?:for|of|to) /, ''));
  delete doclet.alias;
}

/** Makes the doclets of a declaration, without adding them to the file. The last one stands for the symbol. */
export function describe(reader: FileReader, found: Declaration): [...Doclet[], Doclet] {
  const { node, comments } = found;
  const value = found.value ? finalValue(found.value) : undefined;
  const code: CodeMeta = { name: found.written ?? found.place.name, type: (value ?? node).type };
  const isBulky = value?.type === 'ObjectExpression' || value?.type === 'ArrayExpression';
  const literal =
    value && (!isBulky || comments.length > 0 || reader.options.locals) ? codeValue(value, reader.text) : undefined;
  if (literal !== undefined) code.value = literal;

  const declaration = announced(reader, found, code);
  const known = reader.file.doclets.length;
  const drafts = draftsOf(reader, declaration, code);
  const named = reader.file.doclets.length > known ? reader.file.doclets.at(-1) : undefined;
  if (drafts.length === 0) {
    drafts.push({
      doclet: {
        comment: '',
        meta: reader.metaAt(node.start, node, code),
        undocumented: true,
        name: '',
        longname: '',
        kind: '',
      },
      leadingText: '',
    });
  }
  return drafts.map((draft) => {
    applyValue(reader, draft, declaration, value);
    declaration.refine?.(draft.doclet);
    const { doclet, constructsOwner } = draft;
    if (reader.typescript) readAliasAsProse(reader, doclet, declaration);
    const surroundings = { module: reader.file.module, isMethod: node.type === 'MethodDefinition', constructsOwner };
    const tagged = doclet.undocumented ? undefined : { ...taggedNaming(doclet), name: '' };
    applyName(doclet, declaration.place, surroundings);
    if (tagged) noteFormerNames(reader, doclet, tagged, declaration, surroundings);
    if (named && isNameFor(named, doclet)) reader.namedByComment.set(doclet, named.longname);
    return doclet;
  }) as [...Doclet[], Doclet];
}

/** Adds the doclets of a declaration to the file, and gives the one that stands for the symbol. */
export function declare(reader: FileReader, declaration: Declaration): Doclet {
  const doclets = describe(reader, declaration);
  // A prototype is not a symbol of its own; it only lends its name to its members.
  for (const doclet of doclets)
    if (doclet.name) reader.add(doclet);
    else if (!doclet.undocumented) reader.file.nameless.push(doclet);
  return doclets.at(-1) as Doclet;
}
