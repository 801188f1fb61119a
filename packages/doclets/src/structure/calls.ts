import type { Doclet, Param, TypeParam } from '../doclet.js';
import { signatureOf, ungrouped } from '../types/type-forms.js';
import type { TypeNode } from '../types/type-node.js';
import type { MemberLister } from './members.js';
import { SourceFinder } from './sources.js';
import type { TypeMover } from './type-mover.js';

/** A symbol whose type is written as `(a: A) => B`, with that type as its parameters and result. */
export function withSignature(doclet: Doclet, mover: TypeMover): Doclet | undefined {
  const tree = mover.treeOf(doclet.type);
  const signature = tree && signatureOf(ungrouped(tree));
  if (!signature) return undefined;
  const typeParams = signature.typeParams.map((parts): TypeParam => {
    const text = mover.spell({ form: 'sequence', parts }, doclet);
    const [, name = text, constraint, fallback] = /^(\S+)(?: extends (.+?))?(?: = (.+))?$/.exec(text) ?? [];
    return { name, ...(constraint && { constraint }), ...(fallback && { default: fallback }) };
  });
  const params = signature.params
    .filter(({ name }) => name !== 'this')
    .map(({ name, type, optional }): Param => ({
      ...doclet.params?.find((param) => param.name === name),
      name: name.replace(/^\.\.\./, ''),
      ...(type && { type: mover.typeAt(type, doclet) }),
      ...(optional && { optional }),
      ...(name.startsWith('...') && { variable: true, spread: true }),
    }));
  const returns = [{ ...doclet.returns?.[0], type: mover.typeAt(signature.result, doclet) }];
  return { ...doclet, kind: 'function', params, returns, ...(typeParams.length > 0 && { typeParams }) };
}

/** The members of a qualified type that have a name, from the nearest symbol that declares it. */
export function membersNamed(name: string, type: TypeNode, user: Doclet, lister: MemberLister): Doclet[] {
  for (const source of new SourceFinder(lister.mover, true).add(type, user).sources) {
    const found = lister.of(source).filter((member) => member.name === name);
    if (found.length) return found;
  }
  return [];
}

/** The symbols from which a qualified type has members other than calls. */
export function ownersOfProperties(type: TypeNode, user: Doclet, lister: MemberLister): string[] {
  const { sources } = new SourceFinder(lister.mover, true).add(type, user);
  const owners = sources.filter((source) => !source.fields && lister.of(source).some(({ name }) => name !== '[call]'));
  return [...new Set(owners.map(({ longname }) => longname))];
}

/** The ways to call a value of a qualified type: its call signatures, and those of the function types that it names. */
export function callsOf(type: TypeNode, user: Doclet, lister: MemberLister): Doclet[] {
  const { mover } = lister;
  const { sources } = new SourceFinder(mover, true).add(type, user);
  const distinct = sources.filter(
    (source, i) => sources.findIndex(({ longname }) => longname === source.longname) === i,
  );
  return distinct.flatMap((source) => {
    const { owner, args, edits, fields } = source;
    if (!owner || fields || owner.kind === 'class') return [];
    if (owner.kind === 'typedef' && owner.type?.names.join() === 'function' && !owner.type.expression) {
      // The parser lists the type parameters of `type F = <T>(a: T) => T` as the alias's own.
      const typeParams = owner.typeParams?.filter(({ name }) => !args.has(name));
      const call = { ...owner, typeParams: typeParams?.length ? typeParams : undefined };
      return edits.length || !(owner.params ?? owner.returns) ? [] : mover.applied(call, args);
    }
    return lister
      .of(source)
      .filter(({ name, ignore, internal }) => name === '[call]' && !ignore && !internal)
      .flatMap((call) => (call.kind === 'function' ? call : (withSignature(call, mover) ?? [])));
  });
}
