import { DocComment } from '../comments/doc-comment.js';
import type { DocTag } from '../comments/doc-tag.js';

const BUILT_IN = /^(_global_|Array|Boolean|Date|Error|Function|Math|Number|Object|RegExp|String)$/;

export const isBuiltin = (alias: string): boolean => BUILT_IN.test(alias);

const isAmong = (symbols: readonly ToolkitSymbol[], wanted: string): boolean =>
  symbols.some(({ name, alias }) => name === wanted || alias === wanted);

/** A symbol, with the fields of both of Toolkit's generations. */
export class ToolkitSymbol {
  id = 0;
  alias: string;
  desc = '';
  classDesc = '';
  type = '';
  memberOf = '';
  memberof = '';
  author = '';
  since = '';
  version = '';
  deprecated = '';
  defaultValue?: string;
  srcFile = '';
  isPrivate = false;
  isStatic = false;
  isInner = false;
  isConstant = false;
  isNamespace = false;
  isEvent = false;
  isIgnored = false;
  returns: DocTag[] = [];
  exceptions: DocTag[] = [];
  example: DocTag[] = [];
  augments: DocTag[] = [];
  inherits: string[] = [];
  inheritsFrom: string[] = [];
  see: string[] = [];
  requires: string[] = [];
  fires: string[] = [];
  /** In version 2 the events are among these, until a template parts them. */
  methods: ToolkitSymbol[] = [];
  properties: ToolkitSymbol[] = [];
  events: ToolkitSymbol[] = [];
  doc: DocComment;

  constructor(
    public name = '',
    public params: DocTag[] = [],
    public isa = 'OBJECT',
    public comment = new DocComment(),
  ) {
    this.alias = name;
    this.doc = comment;
  }

  is(kind: string): boolean {
    return this.isa === kind;
  }

  isBuiltin(): boolean {
    return isBuiltin(this.alias);
  }

  signature(): string {
    return this.params
      .map(({ name }) => name)
      .filter((name) => !name.includes('.'))
      .join(', ');
  }

  getMethods(): ToolkitSymbol[] {
    return this.methods.filter(({ isEvent }) => !isEvent);
  }

  /** Gives the events, which from then on go by their bare names. */
  getEvents(): ToolkitSymbol[] {
    for (const event of this.events) event.name = event.name.replace(/^event:/, '');
    return this.events.slice();
  }

  getInheritedMethods(): ToolkitSymbol[] {
    return this.methods.filter(({ memberOf }) => memberOf !== this.alias);
  }

  hasMethod(name: string): boolean {
    return isAmong(this.methods, name);
  }

  hasProperty(name: string): boolean {
    return isAmong(this.properties, name);
  }

  hasMember(name: string): boolean {
    return this.hasMethod(name) || this.hasProperty(name);
  }

  addMethod(method: ToolkitSymbol): void {
    this.methods.push(method);
    if (method.isEvent) this.events.push(method);
  }

  addProperty(property: ToolkitSymbol): void {
    this.properties.push(property);
  }

  /** A class is in neither list: templates find it in the symbol set. */
  addMember(member: ToolkitSymbol): void {
    if (member.is('FUNCTION')) this.addMethod(member);
    else if (member.is('OBJECT')) this.addProperty(member);
  }

  /** A shallow copy, which shares the lists of members. */
  clone(): ToolkitSymbol {
    return Object.create(Object.getPrototypeOf(this) as object, Object.getOwnPropertyDescriptors(this)) as this;
  }
}
