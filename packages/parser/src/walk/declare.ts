import type { CodeMeta, Doclet, Kind, Scope } from '@docweave/doclets';
import { type Draft, completeName } from '@docweave/doclets/internal';
import type { Node } from '@oxc-project/types';
import { finalValue, isClass, isFunction } from '../code/expressions.js';
import { briefSource, codeValue } from '../code/values.js';
import type { DocComment } from '../source/doc-comments.js';
import type { FileReader } from './file-reader.js';
import { applySignature, inferredType } from './signatures.js';

/** Where the code puts a symbol. A `memberof` that ends in `#` means its instances. */
export interface Placement {
  name: string;
  memberof?: string;
  scope?: Scope;
  /** The name is one step, whatever punctuation it holds. */
  whole?: boolean;
  /** The target of an assignment, as written. */
  path?: string;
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
  if (isFunction(value)) applySignature(reader, doclet, value);
  const type = declaration.annotation
    ? reader.typeOf(declaration.annotation)
    : reader.typescript && !doclet.type
      ? inferredType(value)
      : undefined;
  if (type) doclet.type = type;
  if (defaultFromCode && value && !isFunction(value) && !isClass(value)) {
    const known = doclet.meta?.code.value;
    doclet.defaultvalue = known === undefined ? briefSource(value, reader.text) : known;
    if (value.type === 'ArrayExpression') doclet.defaultvaluetype = 'array';
    if (value.type === 'ObjectExpression') doclet.defaultvaluetype = 'object';
  }
}

function applyName(
  reader: FileReader,
  { doclet, constructsOwner }: Draft,
  { place: { name, memberof, scope, whole, path }, node }: Declaration,
): void {
  const { module } = reader.file;
  // No tag can make a method of instances static.
  const isMethod = node.type === 'MethodDefinition';
  if (constructsOwner && memberof && scope !== 'inner') doclet.alias ??= memberof.replace(/#$/, '');
  if (doclet.alias) {
    doclet.name = doclet.alias;
    // An alias is a full namepath, so the enclosing module does not claim it.
    return completeName(doclet, { module: doclet.alias === module ? module : undefined });
  }
  doclet.name = name;
  if (doclet.memberof && path) {
    // `@memberof` goes in front of the path as it is written.
    doclet.name = path;
    return completeName(doclet, { module });
  }
  if (doclet.memberof) {
    if (memberof?.endsWith('#')) doclet.scope ??= 'instance';
  } else if (memberof) {
    doclet.memberof = doclet.scope && !isMethod ? memberof.replace(/#$/, '') : memberof;
    doclet.scope ??= scope;
  }
  completeName(doclet, { module, whole });
  if (!doclet.memberof && doclet.scope) doclet.scope = 'global';
}

/** Reads the comments of a declaration. Those that name another symbol are added as such and left out. */
function draftsOf(reader: FileReader, { node, comments, exported }: Declaration, code: CodeMeta): Draft[] {
  const drafts: Draft[] = [];
  for (const comment of comments) {
    for (const draft of reader.read(comment, reader.metaAt(node.start, node, { ...code }))) {
      const { doclet } = draft;
      const repeatsName =
        doclet.name === exported && !doclet.memberof && doclet.kind !== 'typedef' && doclet.kind !== 'module';
      if (doclet.name && !repeatsName) reader.addVirtual(doclet, comment);
      else drafts.push(draft);
    }
  }
  return drafts;
}

/** Shows plugins a declaration. They may change or supply its comment, or rename it. */
function announced(reader: FileReader, declaration: Declaration, code: CodeMeta): Declaration {
  const { hooks } = reader.options;
  if (!hooks) return declaration;
  const { node, comments } = declaration;
  for (const comment of comments) reader.announce(comment);
  const written = code.name;
  const text =
    hooks.symbol(comments.at(-1)?.text ?? '', reader.metaAt(node.start, node, code), node) ?? '/** @undocumented */';
  const last = text
    ? [{ start: node.start, end: node.start, ...comments.at(-1), text, claimed: true, announced: true }]
    : [];
  return {
    ...declaration,
    ...(code.name !== written && { place: { ...declaration.place, name: String(code.name), whole: false } }),
    comments: [...comments.slice(0, -1), ...last],
  };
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
  const drafts = draftsOf(reader, declaration, code);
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
    applyName(reader, draft, declaration);
    return draft.doclet;
  }) as [...Doclet[], Doclet];
}

/** Adds the doclets of a declaration to the file, and gives the one that stands for the symbol. */
export function declare(reader: FileReader, declaration: Declaration): Doclet {
  const doclets = describe(reader, declaration);
  // A prototype is not a symbol of its own; it only lends its name to its members.
  for (const doclet of doclets) if (doclet.name) reader.add(doclet);
  return doclets.at(-1) as Doclet;
}
