// Turns the checker's members into the plain data that the resolve passes take.
import {
  type CheckedCall,
  type CheckedMember,
  type CheckedMembers,
  type Doclet,
  type ExternalMembers,
  replaceInlineTags,
} from '@docweave/doclets';
import type { Call, ExternalList, Member, MemberList } from '../protocol.js';
import type { DeclaredMembers } from './declared-members.js';

/** A printed type as the asking file would write it. Nothing, where it is only a guess. */
export type Spell = (text: string) => string | undefined;

/** Of a dependency's comment, the first paragraph is shown. Its links lead to nothing in this site. */
export function summaryOf({ description = '' }: Pick<Doclet, 'description'>): string {
  const [first = ''] = description.split(/\n\s*\n|\n\s*```/);
  return replaceInlineTags(first, ({ target, label }) => label ?? `\`${target}\``);
}

/** Reads the member lists of one question. */
export class MemberListReader {
  constructor(
    readonly declared: DeclaredMembers,
    readonly spell: Spell,
  ) {}

  #call({ signature, declaration, options }: Call): CheckedCall[] {
    const read = this.declared.reader.signature(this.spell(signature) ?? signature);
    if (!read) return [];
    const declared = declaration && this.declared.of(declaration);
    return [{ ...read, declaration: declared, options: options?.map((each) => each && this.list(each)) }];
  }

  #member({ declarations, type, calls, inner, ...marks }: Member): CheckedMember {
    const text = type === undefined ? undefined : (this.spell(type) ?? 'unknown');
    return {
      ...marks,
      declarations: declarations.map((declaration) => this.declared.of(declaration)),
      type: text === undefined ? undefined : this.declared.reader.type(text),
      calls: calls?.flatMap((call) => this.#call(call)),
      inner: inner && this.list(inner),
    };
  }

  /** A member of a dependency's, in short. */
  external(member: Member): CheckedMember {
    const read = this.#member(member);
    const declarations = read.declarations.map((declaration): Doclet => {
      const { name, longname, kind, type, params, returns, typeParams, defaultvalue, deprecated, access } = declaration;
      const { internal, ignore, hidden } = declaration;
      const description = summaryOf(declaration);
      const said = {
        description: description || undefined,
        deprecated: deprecated && true,
        defaultvalue,
        access,
      } as const;
      const marks = { internal, ignore, hidden };
      const bare = (list: Doclet['params']): Doclet['params'] => list?.map(({ description: _, ...rest }) => rest);
      const fields = {
        name,
        longname,
        kind,
        type,
        params: bare(params),
        returns: bare(returns),
        typeParams,
        ...said,
        ...marks,
      };
      return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as unknown as Doclet;
    });
    return { ...read, declarations };
  }

  #externalList({ members, ...origin }: ExternalList): ExternalMembers<CheckedMember> {
    return { ...origin, members: members.map((member) => this.external(member)) };
  }

  list({ members, external, incomplete }: MemberList): CheckedMembers {
    return {
      members: members.map((member) => this.#member(member)),
      external: external.map((each) => this.#externalList(each)),
      incomplete,
    };
  }
}
