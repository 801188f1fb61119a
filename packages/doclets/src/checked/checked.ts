// What TypeScript's checker has said, as plain data. The types in it are spelled as in the file that asked.
import type { TypeQuery } from '../component.js';
import type { Doclet, DocletType, ExternalMembers, Incompleteness } from '../doclet.js';

/** One way to call or construct something. */
export interface CheckedCall extends Pick<Doclet, 'params' | 'returns' | 'typeParams' | 'thisType'> {
  /** Where its comment is. */
  declaration?: Doclet;
  /** The members of its options parameters, by position. */
  options?: (CheckedMembers | undefined)[];
}

/** A property or method. Calls go by the name `[call]`, and constructions by `[new]`. */
export interface CheckedMember {
  name: string;
  optional?: boolean;
  readonly?: boolean;
  /** Where its comment is. A member of an object type, which is no symbol, comes as a doclet that is in no list. */
  declarations: Doclet[];
  /** It is what the sides of a union share. */
  isShared?: boolean;
  /** Absent, as `calls` is, where the first declaration says it all. */
  type?: DocletType;
  calls?: CheckedCall[];
  /** The members of its type, where they have comments. */
  inner?: CheckedMembers;
}

/** The members of a type. */
export interface CheckedMembers {
  members: CheckedMember[];
  external: ExternalMembers<CheckedMember>[];
  incomplete?: Incompleteness;
}

/** What the checker says of one doclet. */
export interface Checked {
  /** Of an alias, or of a value's type. */
  members?: CheckedMembers;
  /** Of a result whose type is not written, where they have comments. */
  resultMembers?: CheckedMembers;
  /** Of options parameters. `overload` picks one of a class's `constructorOverloads`. */
  options?: { position: number; overload?: number; members: CheckedMembers }[];
  /** Of what a constant with `@class` constructs. */
  instances?: CheckedMembers;
  /** From the parents that are not simply a class or interface of the project's. */
  inherited?: CheckedMembers;
  statics?: CheckedMembers;
  /** The members of dependencies and the platform that it overrides or implements. */
  replaced?: CheckedMember[];
  /** What the types of inherited properties come to with its arguments, by name. */
  resolvedMembers?: ReadonlyMap<string, DocletType | undefined>;
  /** The checker gave up on it. */
  failed?: boolean;
}

/** What the checker says of one file. */
export interface CheckedFile {
  doclets: Map<Doclet, Checked>;
  /** The answers to its `typeQueries`. */
  queries?: Map<TypeQuery, CheckedMembers>;
  /** What dependencies say of the names that it passes on from them. */
  reexports?: Map<string, string>;
  /** The names that it imports from where the checker found no types. */
  missingNames: string[];
}

/** The names of options parameters and of their types. Their members are listed where they are used. */
export const OPTIONS_NAME = /(opt(ion)?s?|config(uration)?|settings|param(eter)?s|props|init|args)$/i;
