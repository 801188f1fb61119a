import type { Component } from './component.js';

/** What a symbol is. Plugins may use kinds of their own. */
export type Kind =
  | 'class'
  | 'constant'
  | 'event'
  | 'external'
  | 'file'
  | 'function'
  | 'interface'
  | 'member'
  | 'mixin'
  | 'module'
  | 'namespace'
  | 'package'
  | 'typedef'
  | (string & {});

/** How a symbol belongs to its parent. */
export type Scope = 'global' | 'static' | 'instance' | 'inner';

/** Who may use a symbol. */
export type Access = 'public' | 'protected' | 'package' | 'private';

/** A default value: a literal, or source text. */
export type DefaultValue = string | number | boolean | null;

/** A type, as JSDoc stores it. */
export interface DocletType {
  /** The alternatives of the type in JSDoc's spelling, such as `Array.<string>`. */
  names: string[];
  /** The type as written. Present only where `names` loses detail, as it does for `function(string): void`. */
  expression?: string;
}

/** A parameter, property, return value, yielded value or exception. */
export interface Param {
  name?: string;
  type?: DocletType;
  description?: string;
  optional?: boolean;
  nullable?: boolean;
  /** Whether the parameter repeats. */
  variable?: boolean;
  /** On a repeating parameter: `type` is that of the whole list, not of one argument. */
  spread?: boolean;
  defaultvalue?: DefaultValue;
  /** From `@property` tags, or the members of the object type that `type` spells out. */
  properties?: Property[];
  /** The alternatives of a union that has comments inside. */
  variants?: Property[];
  /** Other commented pieces of `type`, such as the object in `Promise<{ … }>` or a callback's parameter. */
  parts?: Property[];
  /** The members that `type` has without spelling them out. `inherits` is the longname of the symbol that declares each. */
  inheritedProperties?: (Property & { inherits: string })[];
  /** The members that come from dependencies and the platform. */
  externalMembers?: ExternalMembers[];
  /** Why there may be more members than are listed. */
  incompleteMembers?: Incompleteness;
  /** What a computed `type` comes to, such as the literals behind a `keyof`. */
  resolvedType?: DocletType;
  /** On a parameter: a tag describes it, but the signature in the code has no such parameter. */
  undeclared?: boolean;
}

/**
 * Why a list may lack members: they depend on type arguments, a dependency's types are not installed, they are more
 * than a page takes, or the checker gave up.
 */
export type Incompleteness = 'generic' | 'missing-types' | 'too-many' | 'unchecked';

/** The members that come from one type of a dependency or the platform. */
export interface ExternalMembers<Member = Property> {
  /** The name of that type. */
  origin: string;
  /** Absent for the platform. */
  package?: string;
  count: number;
  /** Empty where there are too many to list. */
  members: Member[];
}

/** A piece of a type. It is no symbol and has no longname, but its comment can say all that a symbol's can. */
export interface Property extends Param, Omit<Doclet, keyof Param | 'longname' | 'kind'> {}

/** A type parameter, from `@template`, `@typeParam` or TypeScript source. */
export interface TypeParam {
  name: string;
  constraint?: string;
  default?: string;
  /** It has TypeScript's `const` modifier. */
  isConst?: boolean;
  description?: string;
}

/** A tag that JSDoc 4 does not know. */
export interface UnknownTag {
  originalTitle: string;
  /** The title in lower case. */
  title: string;
  text: string;
  value?: unknown;
}

/** The code that a doclet describes. Empty for a comment that names its own symbol. */
export interface CodeMeta {
  /** Tells syntax nodes apart within one run. */
  id?: string;
  name?: string | number;
  /** The ESTree type of the value. */
  type?: string;
  value?: DefaultValue;
  paramnames?: string[];
}

/** Where a doclet comes from. */
export interface Meta {
  filename: string;
  /** The absolute path of the file's folder. */
  path: string;
  /** Counted from 1. */
  lineno: number;
  /** Counted from 0. */
  columnno: number;
  range?: [number, number];
  code: CodeMeta;
}

/** How users import a symbol: `import { name } from 'from'`. */
export interface ImportHint {
  from: string;
  /** An export's name, `default`, or `*` for a whole module. */
  name: string;
  /** It is a value, such as a class, of which only the type is exported. */
  isType?: boolean;
}

/** One of several ways to call a constructor. */
export interface ConstructorOverload extends Pick<
  Doclet,
  'description' | 'exceptions' | 'examples' | 'see' | 'deprecated'
> {
  params: Param[];
}

/** What JSDoc 4, or an earlier release, called a symbol. */
export type FormerName = Pick<Doclet, 'longname' | 'name' | 'kind' | 'memberof' | 'scope'>;

/** One documented symbol. The fields down to `tags` are JSDoc 4's; the rest are docweave's. */
export interface Doclet extends Param {
  name: string;
  /** The symbol's full namepath, such as `module:shapes.Circle#radius`. */
  longname: string;
  kind: Kind;
  memberof?: string;
  scope?: Scope;
  comment?: string;
  meta?: Meta;
  access?: Access;
  alias?: string;
  async?: boolean;
  augments?: string[];
  author?: string[];
  borrowed?: { from: string; as?: string }[];
  classdesc?: string;
  copyright?: string;
  defaultvaluetype?: 'array' | 'object';
  deprecated?: string | true;
  examples?: string[];
  exceptions?: Param[];
  /** On the package doclet: every input file. */
  files?: string[];
  fires?: string[];
  forceMemberof?: boolean;
  generator?: boolean;
  hideconstructor?: boolean;
  ignore?: boolean;
  implements?: string[];
  inheritdoc?: string;
  inherited?: boolean;
  inherits?: string;
  isEnum?: boolean;
  license?: string;
  listens?: string[];
  mixed?: boolean;
  mixes?: string[];
  modifies?: Param[];
  override?: boolean;
  overrides?: string;
  params?: Param[];
  preserveName?: boolean;
  readonly?: boolean;
  requires?: string[];
  returns?: Param[];
  see?: string[];
  since?: string;
  summary?: string;
  this?: string;
  todo?: string[];
  tutorials?: string[];
  undocumented?: boolean;
  variation?: string;
  version?: string;
  /** Whether the symbol is abstract. */
  virtual?: boolean;
  yields?: Param[];
  tags?: UnknownTag[];

  /** Which halves of an accessor exist. */
  accessor?: 'get' | 'set' | 'both';
  /** On a `declare module` block that adds to a module from outside the project. */
  addsToDependency?: boolean;
  alpha?: boolean;
  beta?: boolean;
  category?: string;
  /** The checker gave its signatures, or gave it as an inherited member whose type need not be that of its declaration. */
  computed?: boolean;
  /** The access of a class's constructor, where the constructor has its own. */
  constructorAccess?: Access;
  /** The class's constructor is deprecated, and the class is not. */
  constructorDeprecated?: string | true;
  /** On a class whose constructor has several signatures. `params` are then the implementation's. */
  constructorOverloads?: ConstructorOverload[];
  /** An enum that the compiler inlines, so that it has no object at run time. */
  constEnum?: boolean;
  /** What `@decorator` tags say. */
  decorators?: string[];
  /** On a module: the specifier by which users import this entry point of the package. */
  entryPoint?: string;
  /** The property holds an event that listeners can be attached to. */
  eventProperty?: boolean;
  experimental?: boolean;
  /** On the package doclet: the version of this format. */
  formatVersion?: number;
  /** Other names under which the symbol has had an address. A member that only follows its parent's rename has none. */
  formerNames?: FormerName[];
  /** The specifier of the dependency that this export is passed on from. The name `*` stands for all of its exports. */
  exportedFrom?: string;
  /** The heading that `@group` lists the symbol under. */
  group?: string;
  /** What `@groupDescription` and `@categoryDescription` say of the headings on the symbol's page. */
  headings?: { heading: string; description: string }[];
  /** On a class in TypeScript: it has private or protected members, and so is a nominal type. */
  hasPrivateMembers?: boolean;
  /** It has `@hidden`. Where that hides it, `ignore` is set too. */
  hidden?: boolean;
  /** On a module: it was named after its file, not by a `@module` tag. */
  implicit?: boolean;
  importHint?: ImportHint;
  /** Some of the symbol's types, or the symbol itself, come from the checker rather than from the source. */
  inferred?: boolean;
  /** @deprecated It is never set. */
  inferredValue?: Partial<Doclet>;
  /** The target of `{@inheritDoc}`, until files are resolved. */
  inheritsDocFrom?: string;
  internal?: boolean;
  /** It has `@internal`, in a build that shows such symbols as any other. */
  markedInternal?: boolean;
  /** Of several `@group` or `@category` tags, those before the last. */
  otherHeadings?: Pick<Doclet, 'group' | 'category'>[];
  /** In the package view: how it is used in markup. */
  component?: Component;
  /** From `@sortStrategy`: how its members are ordered. */
  sortStrategy?: string[];
  /** From `@document`: the paths of guides, relative to its file. */
  documents?: string[];
  /** From `{@label}`: the name by which a reference picks this declaration. */
  label?: string;
  /** The name in the code, where the symbol is a module's default export and so bears the module's name. */
  localName?: string;
  /** The names in the call that a class extends, outermost first. On a function: it is a mixin, and applies these. */
  mixinCall?: { mixins: string[]; bases: string[] };
  /** One signature of several, or the implementation behind them. */
  overload?: 'signature' | 'implementation';
  /** TSDoc's `@virtual`: subclasses may override it. */
  overridable?: boolean;
  /** It takes its comment from the member that it overrides, but has a declaration and a type of its own. */
  redeclared?: boolean;
  /** The longname of the symbol that this one exports again. */
  reexports?: string;
  remarks?: string;
  satisfies?: DocletType;
  /** It must not be extended or overridden. */
  sealed?: boolean;
  /** What an accessor's setter takes, where its getter gives another `type`. */
  setterType?: DocletType;
  /** Until files are resolved: the names that the code spreads into an object, or assigns to a prototype. */
  spreads?: string[];
  /** Users cannot import the symbol, but a public signature of this entry point mentions it. */
  supports?: string;
  /** The type of a TypeScript function's `this` parameter, which is not among its `params`. */
  thisType?: DocletType;
  typeParams?: TypeParam[];
  /** The symbol is internal to a module that shows only its exports. */
  unexported?: boolean;
  /**
   * On a constant, until files are resolved: the name that its value is, binds with `bound` arguments, or calls.
   * One that a pattern declares is `partOf` a value, whose type may be written.
   */
  valueFrom?: {
    path: string[];
    partOf?: { type?: string };
    bound?: number;
    typeArguments?: string[];
    mixinCall?: Doclet['mixinCall'];
  };
}

/** The kinds that own members and get a page. */
export const CONTAINER_KINDS: ReadonlySet<Kind> = new Set([
  'module',
  'class',
  'interface',
  'mixin',
  'namespace',
  'external',
]);
