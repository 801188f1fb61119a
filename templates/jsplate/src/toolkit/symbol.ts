import type { Doclet, Param } from '@docweave/doclets';

/** A tag as Toolkit's templates know it. As a string, it is its description. */
export class DocTag {
  name = '';
  type = '';
  isOptional = false;
  defaultValue = '';

  constructor(
    public title: string,
    public desc = '',
  ) {}

  toString(): string {
    return this.desc;
  }
}

/** The tags of a comment. */
export class DocComment {
  tags: DocTag[] = [];

  constructor(public src = '') {
    const [text = '', ...written] = src
      .replace(/^\/\*\*|\*\/$/g, '')
      .replace(/^[ \t]*\* ?/gm, '')
      .split(/^[ \t]*@(?=\w)/m);
    if (text.trim()) this.tags.push(new DocTag('desc', text.trim()));
    for (const [, title = '', desc = ''] of written.map((tag) => /^(\w+)([^]*)/.exec(tag) ?? []))
      this.tags.push(new DocTag(title, desc.trim()));
  }

  getTag(title: string): DocTag[] {
    return this.tags.filter((tag) => tag.title === title);
  }
}

/** Toolkit's spelling of a longname, which templates also use as a file name. */
export const aliasOf = (longname: string): string =>
  longname
    .replace(/\b(module|external):/g, '')
    .replaceAll('~', '-')
    .replace(/[/\\"<>|?*]/g, '_');

const typeOf = ({ type }: Param): string => type?.names.map(aliasOfType).join('|') ?? '';
const aliasOfType = (name: string): string =>
  name.startsWith('module:') ? aliasOf(name) : name.replaceAll('<', '&lt;').replaceAll('>', '&gt;');

function tagOf(title: string, param: Param): DocTag {
  const defaultValue = param.defaultvalue === undefined ? '' : String(param.defaultvalue);
  return Object.assign(new DocTag(title, param.description), {
    name: param.name ?? (title === 'throws' ? typeOf(param) : ''),
    type: typeOf(param),
    isOptional: param.optional === true,
    defaultValue,
  });
}

/** A symbol, with the fields of both of Toolkit's generations. */
export class ToolkitSymbol {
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
  defaultValue = '';
  srcFile = '';
  file?: object;
  isPrivate = false;
  isStatic = false;
  isInner = false;
  isConstant = false;
  isNamespace = false;
  isEvent = false;
  returns: DocTag[] = [];
  exceptions: DocTag[] = [];
  example: DocTag[] = [];
  augments: DocTag[] = [];
  inherits: string[] = [];
  inheritsFrom: string[] = [];
  see: string[] = [];
  requires: string[] = [];
  fires: string[] = [];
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
    return /^(_global_|Array|Boolean|Date|Error|Function|Math|Number|Object|RegExp|String)$/.test(this.alias);
  }

  signature(): string {
    return this.params
      .map(({ name }) => name)
      .filter((name) => !name.includes('.'))
      .join(', ');
  }

  getMethods(): ToolkitSymbol[] {
    return this.methods;
  }

  getEvents(): ToolkitSymbol[] {
    return this.events;
  }

  getInheritedMethods(): ToolkitSymbol[] {
    return this.methods.filter(({ memberOf }) => memberOf !== this.alias);
  }
}

function isaOf({ kind }: Doclet): string {
  if (kind === 'file') return 'FILE';
  return kind === 'class' || kind === 'interface'
    ? 'CONSTRUCTOR'
    : kind === 'function' || kind === 'event'
      ? 'FUNCTION'
      : 'OBJECT';
}

/** A doclet as a symbol. Its members are not yet filled in. */
export function symbolOf(doclet: Doclet, name: string, isNamespace: boolean): ToolkitSymbol {
  const { kind, description = '', deprecated, scope, meta } = doclet;
  const params = (
    doclet.params?.length ? doclet.params : (meta?.code.paramnames ?? []).map((each) => ({ name: each }))
  ).map((param) => tagOf('param', param));
  const memberOf = doclet.memberof ? aliasOf(doclet.memberof) : '';
  const parents = (doclet.augments ?? []).map(aliasOf);
  const comment = new DocComment(doclet.comment);
  if (kind === 'file' && description) comment.tags.push(new DocTag('description', description));
  return Object.assign(new ToolkitSymbol(name, params, isaOf(doclet), comment), {
    alias: aliasOf(doclet.longname),
    desc: description,
    classDesc: doclet.classdesc ?? (isNamespace ? description : ''),
    memberOf,
    memberof: memberOf,
    type: typeOf(doclet) || (doclet.returns ?? []).map(typeOf).join(', '),
    author: doclet.author?.join(', ') ?? '',
    since: doclet.since ?? '',
    version: doclet.version ?? '',
    deprecated: deprecated === true ? 'Yes' : (deprecated ?? ''),
    defaultValue: doclet.defaultvalue === undefined ? '' : String(doclet.defaultvalue),
    isPrivate: doclet.access === 'private',
    isStatic: scope === 'static' && kind !== 'class',
    isInner: scope === 'inner',
    isConstant: kind === 'constant',
    isEvent: kind === 'event',
    isNamespace,
    returns: (doclet.returns ?? []).map((value) => tagOf('returns', value)),
    exceptions: (doclet.exceptions ?? []).map((value) => tagOf('throws', value)),
    example: (doclet.examples ?? []).map((code) => new DocTag('example', code)),
    augments: parents.map((parent) => new DocTag('augments', parent)),
    inherits: parents,
    inheritsFrom: parents,
    see: doclet.see ?? [],
    requires: (doclet.requires ?? []).map(aliasOf),
    fires: (doclet.fires ?? []).map(aliasOf),
  });
}
