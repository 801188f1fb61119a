const TITLES = new Map(
  Object.entries({
    argument: 'param',
    base: 'augments',
    borrows: 'inherits',
    classdescription: 'class',
    construct: 'constructor',
    description: 'desc',
    exception: 'throws',
    extends: 'augments',
    fileoverview: 'overview',
    link: 'see',
    member: 'memberOf',
    memberof: 'memberOf',
    projectdescription: 'overview',
    returns: 'return',
    scope: 'lends',
  }),
);
const NAMED = new Set(['param', 'property', 'config']);

/** What a text holds between its first character and the bracket that closes it, and what comes after. */
function bracketed(text: string, open: string, close: string): [inside: string, rest: string] | undefined {
  if (!text.startsWith(open)) return undefined;
  for (let at = 0, depth = 0; at < text.length; at++) {
    if (text[at] === open) depth++;
    else if (text[at] === close && --depth === 0) return [text.slice(1, at), text.slice(at + 1).trimStart()];
  }
  return undefined;
}

/** The alternatives of a type, as written. Toolkit parts them with a bar or a comma. */
export function alternativesOf(type: string): string[] {
  const found: string[] = [];
  let [start, depth] = [0, 0];
  for (const { 0: mark, index } of type.matchAll(/=>|[<({[\]})>|,]/g)) {
    if ('<({['.includes(mark)) depth++;
    else if ('>)}]'.includes(mark)) depth--;
    else if (mark !== '=>' && depth === 0) {
      found.push(type.slice(start, index));
      start = index + 1;
    }
  }
  return [...found, type.slice(start)].map((each) => each.trim()).filter(Boolean);
}

/** A tag as Toolkit's templates know it. As a string, it is its description. */
export class DocTag {
  title: string;
  type = '';
  name = '';
  isOptional = false;
  defaultValue = '';
  desc: string;

  /** @param written - The tag without its at sign. */
  constructor(written = '') {
    const [, title = '', text = ''] = /^\s*([^\s{]*)\s?([^]*)/.exec(written) ?? [];
    this.title = TITLES.get(title.toLowerCase()) ?? title;
    this.desc = title === 'example' ? text.trimEnd() : text.trim();
    if (title !== 'example' && !this.desc.startsWith('{@')) this.#takeType();
    if (NAMED.has(this.title)) this.#takeName();
  }

  #takeType(): void {
    const [type, rest] = bracketed(this.desc, '{', '}') ?? ['', this.desc];
    this.type = alternativesOf(type).join('|');
    this.desc = rest;
  }

  #takeName(): void {
    const optional = bracketed(this.desc, '[', ']');
    const [word = ''] = this.desc.split(/\s/, 1);
    const [name = '', ...value] = optional ? optional[0].split('=') : [word];
    this.name = name.trim();
    this.isOptional = optional !== undefined;
    this.defaultValue = value.join('=').trim();
    this.desc = optional ? optional[1] : this.desc.slice(word.length).trimStart();
  }

  toString(): string {
    return this.desc;
  }
}

/** The name of a `@config`: a property of the last parameter before it that is not itself a property. */
export function configName(name: string, params: readonly { name?: string }[]): string {
  const holder = params.findLast((param) => !param.name?.includes('.'))?.name ?? 'arguments';
  return name.startsWith(`${holder}.`) ? name : `${holder}.${name}`;
}
