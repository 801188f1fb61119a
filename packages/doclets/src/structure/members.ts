import type { Doclet, Param } from '../doclet.js';
import { isPlainName } from '../namepath.js';
import { type Field, intersected, keyofOperand, ungrouped } from '../types/type-forms.js';
import type { TypeNode } from '../types/type-node.js';
import { membersOfValue } from './exported-values.js';
import { aliasedBy } from './named-types.js';
import { membersOfProperties } from './properties.js';
import { retyped, valueFor } from './retype.js';
import { type Source, SourceFinder } from './sources.js';
import type { TypeMover } from './type-mover.js';

/** The names that a type of keys allows, as far as they can be told. */
type Keys = ReadonlySet<string>;

const DEEPEST_KEYS = 30;
const MOST_STEPS = 5000;
/** `keyof` takes a whole type apart, which may hold many more of them. */
const KEYOF_STEPS = 250;

const unquoted = (name: string): string => name.replace(/^(["'`])(.*)\1$/, '$2');
const isSignature = ({ name }: Doclet): boolean => name === '[call]' || name === '[new]';

/** Lists the members that a source offers. */
export class MemberLister {
  readonly #keys = new Map<TypeNode | string, Keys | undefined>();
  #steps = 0;

  constructor(readonly mover: TypeMover) {}

  /** The source's instance members, with its arguments put in and its edits made. They must not be changed. */
  of(source: Source): readonly Doclet[] {
    const members = this.#chosen(source);
    if (source.args.size + source.edits.length === 0) return members;
    return members.map((original) => {
      let member = this.mover.applied(original, source.args);
      for (const edit of source.edits) {
        if (edit.retype) member = retyped(member, edit.retype, this.mover);
        for (const modifier of ['optional', 'readonly'] as const) {
          if (edit[modifier] === undefined || edit[modifier] === Boolean(member[modifier])) continue;
          member = { ...member, [modifier]: true };
          if (!edit[modifier]) Reflect.deleteProperty(member, modifier);
        }
      }
      return member;
    });
  }

  #keyedFields(source: Source, depth: number): Field[] {
    if (!source.keyed) return [];
    const { key, keys, value } = source.keyed;
    if (depth === 0) this.#steps = 0;
    return Array.from(this.#keysOf(keys, source, depth) ?? [], (name) => ({
      name: isPlainName(name) ? name : JSON.stringify(name),
      type: valueFor(name, key, value),
    }));
  }

  #declared(source: Source, depth: number): readonly Doclet[] {
    const { longname, owner, fields, isValue } = source;
    if (isValue) return membersOfValue(this.mover.index, longname);
    if (owner && fields) {
      const properties = [...fields, ...this.#keyedFields(source, depth)].map(
        ({ name, type, optional, readonly }): Param => {
          const spelled = type && this.mover.typeAt(type, owner);
          return {
            name,
            ...(spelled && { type: spelled }),
            ...(optional && { optional }),
            ...(readonly && { readonly }),
          };
        },
      );
      return membersOfProperties(properties, owner, this.mover.index);
    }
    const members = this.mover.index.members(longname).filter(({ scope }) => scope === 'instance');
    if (owner?.kind !== 'typedef') return members;
    const properties = [...(owner.properties ?? []), ...((owner.augments && owner.inheritedProperties) ?? [])];
    return [...members, ...membersOfProperties(properties, owner, this.mover.index)];
  }

  #chosen(source: Source, depth = 0): readonly Doclet[] {
    let members = this.#declared(source, depth);
    for (const { pick, omit, optional, readonly } of source.edits) {
      if (!(pick ?? omit) && (optional ?? readonly) === undefined) continue;
      if (depth === 0) this.#steps = 0;
      const [picked, omitted] = [pick, omit].map((keys) => keys && this.#keysOf(keys, source, depth));
      // A mapped type has only the public, named members.
      members = members.filter(
        (member) =>
          !isSignature(member) &&
          member.access !== 'private' &&
          member.access !== 'protected' &&
          (!pick || picked?.has(unquoted(member.name))) &&
          !omitted?.has(unquoted(member.name)),
      );
    }
    return members;
  }

  #keysOf(type: TypeNode, source: Source, depth: number): Keys | undefined {
    if (depth > DEEPEST_KEYS || ++this.#steps > MOST_STEPS) return undefined;
    // An alias with no arguments has the same keys wherever it is named.
    const id = (type.form === 'atom' && type.token.means) || type;
    if (!this.#keys.has(id)) this.#keys.set(id, this.#readKeys(ungrouped(type), source, depth + 1));
    return this.#keys.get(id);
  }

  #readKeys(type: TypeNode, source: Source, depth: number): Keys | undefined {
    const keysOf = (each: TypeNode | undefined): Keys | undefined => each && this.#keysOf(each, source, depth);
    if (type.form === 'union') return new Set(type.members.flatMap((member) => [...(keysOf(member) ?? [])]));
    if (type.form === 'atom' && type.token.kind === 'literal') return new Set([unquoted(type.token.text)]);

    const object = keyofOperand(type);
    if (object && source.owner) {
      this.#steps += KEYOF_STEPS;
      const { sources } = new SourceFinder(this.mover, true).add(object, source.owner);
      return new Set(sources.flatMap((each) => this.#chosen(each, depth)).map(({ name }) => unquoted(name)));
    }
    const [name, given] = type.form === 'application' ? [type.base, type.args] : [type, []];
    const text = name.form === 'atom' ? name.token.text : '';
    const sides = text === 'Extract' ? given : intersected(type);
    // `keyof T & string` narrows nothing that has a name.
    const [first, ...others] = (sides ?? []).flatMap((side) => keysOf(side) ?? []);
    if (first) return new Set([...first].filter((key) => others.every((keys) => keys.has(key))));
    if (text === 'Exclude') {
      const [all = [], excluded] = given.map(keysOf);
      return new Set([...all].filter((key) => !excluded?.has(key)));
    }
    return keysOf(aliasedBy(this.mover, type));
  }
}
