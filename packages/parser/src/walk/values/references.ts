// Symbols whose value is just the name of another, as in `export const paper = { fold, smooth }`.
import { CONTAINER_KINDS, type Doclet } from '@docweave/doclets';
import type { Node } from '@oxc-project/types';
import { required } from '../../code/commonjs-forms.js';
import { pathOf } from '../../code/expressions.js';
import type { FileReader } from '../file-reader.js';
import { type LexicalScope, lookUp } from '../scope.js';

/** A symbol, and the name that its value is written as. */
export interface Reference {
  doclet: Doclet;
  path: readonly [string, ...string[]];
  scope: LexicalScope;
  /** The symbol is declared as another name for it, as by `export import`, and not just given its value. */
  isAlias?: boolean;
  /** It stands in an `export type` list. */
  isType?: boolean;
}

/** The steps of a name. `require('./a').b` is spelled as the type `import('./a').b` is. */
export function namesIn({ text }: FileReader, value: Node): [string, ...string[]] | undefined {
  const target = required(value, text);
  if (!target) return pathOf(value, text);
  return [`import('${target.specifier}')`, ...(target.name === '*' ? [] : target.name.split('.'))];
}

/** Notes a top-level symbol whose value may be a name. What that names is known once the file has been walked. */
export function noteReference(reader: FileReader, scope: LexicalScope, doclet: Doclet, value: Node): void {
  if (!reader.showsExports || (scope !== reader.top && !scope.isNamespace)) return;
  const path = namesIn(reader, reader.behindWrappers(value));
  if (path && doclet.name !== 'constructor') reader.references.push({ doclet, path, scope });
}

/** The longname that a reference names in its own file. */
export function localAt({ scope, path: [first, ...steps] }: Pick<Reference, 'path' | 'scope'>): string | undefined {
  const bound = lookUp(scope, first);
  return bound && [bound, ...steps].join('.');
}

function isInExport({ longname }: Doclet, exported: ReadonlySet<string>): boolean {
  const ends = [...Array.from(longname.matchAll(/[.#]/g), ({ index }) => index), longname.length];
  return ends.some((end) => exported.has(longname.slice(0, end)));
}

/** What a comment on the reference leaves unsaid comes from the function that it names. */
function completeSignature(doclet: Doclet, original: Doclet): void {
  if (original.kind !== 'function' || doclet.type || !['member', 'constant', 'function'].includes(doclet.kind)) return;
  doclet.kind = 'function';
  for (const key of ['description', 'params', 'returns', 'typeParams', 'async', 'generator'] as const)
    if (doclet[key] === undefined && key in original) Object.assign(doclet, { [key]: structuredClone(original[key]) });
}

/** A cast, as in `forwardRef(Field) as Generic`, changes a function's type but not what its comment says. */
function takeProse(doclet: Doclet, original: Doclet): void {
  for (const key of ['comment', 'description', 'summary', 'remarks', 'examples', 'see', 'deprecated'] as const)
    if (key in original) Object.assign(doclet, { [key]: structuredClone(original[key]) });
  delete doclet.undocumented;
}

/** The comment on `export default f` describes `f`, where that has none of its own. */
function lendComment(exported: Doclet, original: Doclet): void {
  const { name, longname, kind, memberof, scope, meta, formerNames, description, params, ...said } = exported;
  Object.assign(original, { ...said, ...original, comment: exported.comment });
  if (description) original[original.kind === 'class' ? 'classdesc' : 'description'] = description;
  if (params) original.params = params;
  delete original.undocumented;
}

function copyAs({ bodiless }: FileReader, { name, longname, memberof, scope }: Doclet, original: Doclet): Doclet {
  const { formerNames, alias, localName, memberof: parent, scope: place, ...said } = structuredClone(original);
  const copy: Doclet = { ...said, name, longname, ...(memberof && { memberof, scope }) };
  if (!memberof) copy.localName = original.name;
  if (bodiless.has(original)) bodiless.add(copy);
  return copy;
}

/** Gives references the comments and signatures of what they name, and drops those that add nothing to it. */
export function settleReferences(reader: FileReader, known: number): void {
  const { file, references, placeholders } = reader;
  if (references.length + placeholders.size === 0) return;
  const doclets = file.doclets.splice(known);
  const referring = new Set([...references.map(({ doclet }) => doclet), ...placeholders]);
  const declared = new Map<string, Doclet[]>();
  for (const doclet of doclets) {
    if (doclet.kind === 'module' || referring.has(doclet)) continue;
    declared.set(doclet.longname, [...(declared.get(doclet.longname) ?? []), doclet]);
  }
  const parents = new Set(doclets.filter(({ scope }) => scope !== 'inner').map(({ memberof }) => memberof));
  const exported = new Set(file.exports.values());
  const passedOn = new Set(file.reexports.map(({ as }) => (as === '*' ? file.module : `${file.module}.${as}`)));
  const replaced = new Map<Doclet, Doclet[]>();
  // A constant and a type of one name are two symbols.
  const isDeclared = ({ kind, longname }: Doclet): boolean =>
    declared.get(longname)?.some((each) => kind !== 'constant' || !/^(typedef|interface)$/.test(each.kind)) === true;
  const isSuperseded = (doclet: Doclet): boolean =>
    doclet.undocumented === true && (isDeclared(doclet) || passedOn.has(doclet.longname));

  for (const doclet of referring) if (isSuperseded(doclet)) replaced.set(doclet, []);
  for (const reference of references) {
    const { doclet, path, isAlias } = reference;
    if (replaced.has(doclet) || passedOn.has(doclet.longname)) continue;
    const isImported = file.imports.has(path[0]) || path[0].startsWith('import(');
    const target = isImported ? '' : (localAt(reference) ?? '');
    const originals = declared.get(target) ?? [];
    const [first] = originals;
    const isDefault = doclet.longname === file.module && file.exports.get('default') === target;
    if (isDefault && first?.undocumented && !doclet.undocumented) {
      lendComment(doclet, first);
      replaced.set(doclet, []);
      continue;
    }
    if (!isAlias && !isInExport(doclet, exported)) continue;
    const hasMembers = originals.some(({ kind }) => CONTAINER_KINDS.has(kind)) || parents.has(target);
    // An export in its own right stays one, whatever its value is.
    const mayPoint = isAlias || (!exported.has(doclet.longname) && target !== doclet.longname);
    if (!first) {
      if (isAlias || (isImported && mayPoint)) doclet.reexports = path.join('.');
    } else if (hasMembers && mayPoint) doclet.reexports = target;
    else if (!doclet.undocumented) completeSignature(doclet, first);
    else if (!doclet.type && (mayPoint || first.kind === 'function')) {
      const copies = originals.map((original) => copyAs(reader, doclet, original));
      replaced.set(doclet, copies);
      declared.set(doclet.longname, copies);
    } else if (first.kind === 'function' && !first.undocumented) takeProse(doclet, first);
  }
  for (const doclet of doclets) file.doclets.push(...(replaced.get(doclet) ?? [doclet]));
}
