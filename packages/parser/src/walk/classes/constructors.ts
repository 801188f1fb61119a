import {
  type ConstructorOverload,
  type Doclet,
  addFormerName,
  completeName,
  foldPrototype,
  splitNamepath,
} from '@docweave/doclets';
import type { Class, ClassElement, MethodDefinition } from '@oxc-project/types';
import type { FileReader } from '../file-reader.js';
import { applySignature } from '../types/signatures.js';

export const isConstructor = (element: ClassElement): element is MethodDefinition =>
  element.type === 'MethodDefinition' && element.kind === 'constructor';

/** What the comments on a constructor say of it. Those that name another symbol are added as such and left out. */
function commentsOn(reader: FileReader, node: MethodDefinition): Doclet[] {
  return reader.comments.claim(node.start).flatMap((comment) =>
    reader.read(comment, reader.metaAt(comment.start)).flatMap((draft) => {
      const { doclet } = draft;
      if (doclet.name === '' || doclet.kind === 'class') return doclet;
      reader.addVirtual(draft, comment);
      return [];
    }),
  );
}

/** The signatures of a constructor: its `@overload` comments, or in TypeScript its declarations with no body. */
function overloadsOf(reader: FileReader, node: MethodDefinition, comments: Doclet[]): ConstructorOverload[] {
  const signatures = comments.filter(({ overload }) => overload);
  if (!node.value.body) {
    const declared = Object.assign({ name: '', longname: '', kind: 'class' }, comments.at(-1), { overload: undefined });
    applySignature(reader, declared, node.value);
    signatures.push(declared);
  }
  return signatures.map(({ description, params = [], exceptions, examples, see, deprecated }) => ({
    ...(description && { description }),
    params,
    ...(exceptions && { exceptions }),
    ...(examples && { examples }),
    ...(see && { see }),
    ...(deprecated && { deprecated }),
  }));
}

/** An overload's text, for a class whose implementation has none. Templates that know no overloads show it. */
function standIn({ comment, description, params = [] }: Doclet): Partial<Doclet> {
  return { comment, ...(description && { description }), params: params.map((param) => ({ ...param })) };
}

/** Editors write `@memberof Pump` on every member of `Pump`, its constructor included. */
const isNameOfClass = (memberof: string, name: string): boolean =>
  splitNamepath(foldPrototype(memberof).replace(/#$/, '')).name === name;

/** Folds the constructor's comment into its class. What limits the constructor does not limit the class. */
export function mergeConstructor(reader: FileReader, doclet: Doclet, { id, body }: Class): void {
  const constructors = body.body.filter(isConstructor).map((node) => ({ node, comments: commentsOn(reader, node) }));
  const last = constructors.at(-1);
  if (!last) return;
  const { node } = last;
  const overloads = constructors.flatMap((each) => overloadsOf(reader, each.node, each.comments));
  const isOverloaded = overloads.length > 1;
  if (isOverloaded) doclet.constructorOverloads = overloads;

  const all = constructors.flatMap(({ comments }) => comments);
  const shared = isOverloaded ? last.comments.findLast(({ overload }) => node.value.body && !overload) : all.at(-1);
  const written: Partial<Doclet> = shared ?? (all[0] ? standIn(all[0]) : {});
  const { name, longname, kind, meta, comment, access, ignore, hidden, internal, overload, undocumented, ...fields } =
    written;
  if (fields.memberof && id && isNameOfClass(fields.memberof, id.name)) {
    // JSDoc makes a class that has no comment of its own a member of itself.
    const former = { longname: '', name: id.name, kind: 'class', memberof: fields.memberof, scope: fields.scope };
    completeName(former);
    if (reader.isNamedAsInJsdoc && doclet.undocumented) addFormerName(doclet, former);
    delete fields.memberof;
    delete fields.scope;
  }
  // JSDoc deprecates the class with its constructor.
  if (fields.deprecated && reader.followsCode) {
    doclet.constructorDeprecated = fields.deprecated;
    delete fields.deprecated;
  }
  for (const [field, value] of Object.entries(fields)) {
    const own: unknown = doclet[field as keyof Doclet];
    const joins =
      Array.isArray(own) && Array.isArray(value) && (field === 'examples' || field === 'see' || field === 'tags');
    if (joins || own === undefined) Object.assign(doclet, { [field]: joins ? [...own, ...value] : value });
  }
  if (comment && doclet.undocumented) {
    delete doclet.undocumented;
    doclet.comment = comment;
  }
  const limit = access ?? node.accessibility;
  if (limit) doclet.constructorAccess = limit;
  if (limit === 'private' || ignore || internal || (hidden && reader.followsCode)) doclet.hideconstructor = true;
  applySignature(reader, doclet, node.value);
}
