// The format of api.json. It is stored: fields may be added, but none may change its meaning.
import type { Access, Incompleteness, Kind, Scope } from '../doclet.js';

import type { Component } from '../component.js';

/** A public API as plain data. All types in it are TypeScript text, however they were written. */
export interface Api {
  formatVersion: 1;
  /** 2 since types come from TypeScript's checker. In a file without it, computed types may have been misread. */
  revision?: number;
  /** In the file view: the project's package.json, if it has one, with no entry points. */
  packages: ApiPackage[];
  /** Where the names in types that are a dependency's come from. `name` is the export's, or `*`. */
  imports?: Record<string, { from: string; name: string }>;
  /** Each declaration once, without inherited copies. A value and a type may share a longname. */
  symbols: ApiSymbol[];
}

/** A package of an API. */
export interface ApiPackage {
  name: string;
  version?: string;
  /** The longnames of its entry points' modules, the main one first. */
  entryPoints: string[];
  /** What its package.json promises. */
  contract?: {
    /** For each specifier, which of `import`, `require` and `types` it offers. */
    subpaths: Record<string, string[]>;
    /** The range of `engines.node`. */
    node?: string;
    /** The peer dependencies that are not optional. */
    peers: string[];
  };
}

/** A parameter. Options that `@param options.size` describes are part of its type. */
export interface ApiParam {
  name: string;
  /** Absent where it is not known. For a rest parameter, the type of the whole list. */
  type?: string;
  optional?: true;
  rest?: true;
}

/** A type parameter. */
export interface ApiTypeParam {
  name: string;
  constraint?: string;
  default?: string;
  isConst?: true;
}

/** One way to call a function, or to construct a class. */
export interface ApiSignature {
  typeParams?: ApiTypeParam[];
  /** A first one called `this` is TypeScript's, and takes no argument. */
  params: ApiParam[];
  returns?: string;
  deprecated?: true;
}

/** A member that a type has without spelling it out. */
export interface ApiMember {
  name: string;
  type?: string;
  optional?: true;
  readonly?: true;
  /** The longname of the symbol that declares it, or the name of a dependency's or the platform's type. */
  from: string;
}

/** An entry point, export, member or supporting type. */
export interface ApiSymbol {
  longname: string;
  name: string;
  kind: Kind;
  memberof?: string;
  scope?: Scope;
  /** Of a variable, property or alias. An alias of a plain object type has members instead. */
  type?: string;
  /** What a computed `type` comes to. */
  resolvedType?: string;
  /** The members that a computed `type` has, and those that computed parents or dependencies give. */
  members?: ApiMember[];
  /** Why there may be more members than this file lists. */
  incompleteMembers?: Incompleteness;
  /** A file without a `revision` would have misread it or left it out. */
  revised?: true;
  /** What a property's setter takes, where that is not `type`. */
  setterType?: string;
  /** Of a class, interface or alias. */
  typeParams?: ApiTypeParam[];
  /** Of a function or a constructor. A class that has none takes its parent's. */
  signatures?: ApiSignature[];
  extends?: string[];
  implements?: string[];
  /** The longname behind each name in this symbol's types. A name that is its own longname, or foreign, is left out. */
  references?: Record<string, string>;
  /** The value of an enum's member. */
  value?: string | number | boolean | null;
  /** The longname of the symbol that this is another name for. */
  reexports?: string;
  /** The dependency that this export is passed on from. */
  exportedFrom?: string;
  /** Absent where it is public. */
  access?: Access;
  constructorAccess?: Access;
  abstract?: true;
  /** A class with private or protected members, for which nothing of the same shape can stand. */
  nominal?: true;
  /** How it is used in markup. */
  component?: Component<ApiComponentMember>;
  /** A member that the checker gave from a parent which has no symbol for it. */
  inherited?: true;
  optional?: true;
  readonly?: true;
  /** It has a setter and no getter. */
  writeonly?: true;
  isEnum?: true;
  constEnum?: true;
  /** It is a value of which only the type is exported. */
  typeOnly?: true;
  /** Users cannot import it, but a public signature mentions it. */
  supporting?: true;
  deprecated?: true;
  stability?: 'alpha' | 'beta' | 'experimental';
  /** A digest of its documentation. Absent where it has none. */
  docs?: string;
  /** Relative to the project's folder, with `/`. */
  file?: string;
  line?: number;
  /** Relative to the site. */
  url?: string;
}

/** A prop, event, slot, method or hook for styles. */
export interface ApiComponentMember {
  name: string;
  type?: string;
  optional?: true;
  default?: string;
  attribute?: string;
  bindable?: true;
}
