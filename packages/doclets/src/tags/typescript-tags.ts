import { closingBracket, takeType } from '../comment/tag-value.js';
import type { Doclet, TypeParam } from '../doclet.js';
import { LETTERS } from '../namepath.js';
import type { ImportTarget } from '../parsed-file.js';
import type { Tag, TagContext, TagDefinition } from './definition.js';

const TYPE_PARAM = new RegExp(String.raw`^\[?\s*([${LETTERS}]+)`);

/** Reads `@template {Constraint} A, [B=Default] - text`. The constraint belongs to the first name. */
export function applyTypeParams(doclet: Doclet, { text, originalTitle }: Tag, context: TagContext): void {
  const { type: constraint, rest: list } = text.startsWith('{') ? takeType(text) : { type: undefined, rest: text };
  const found: TypeParam[] = [];
  let rest = list.replace(/^(?:const|in|out) +(?=[[A-Z])/, '');
  for (let more = true; more;) {
    const close = rest.startsWith('[') ? closingBracket(rest, 0) : -1;
    const [written, name] = TYPE_PARAM.exec(rest) ?? [];
    if (!written || !name) break;
    const fallback = close > 0 ? rest.slice(written.length, close).replace(/^\s*=?\s*/, '') : '';
    found.push({
      name,
      ...(constraint && found.length === 0 && { constraint }),
      ...(fallback && { default: fallback }),
    });
    rest = rest.slice(close > 0 ? close + 1 : written.length).trimStart();
    more = rest.startsWith(',');
    if (more) rest = rest.slice(1).trimStart();
  }
  const description = rest.replace(/^-\s*/, '');
  if (found.length === 0) context.warn(`@${originalTitle} needs a name.`, `Write, for example, @${originalTitle} T.`);
  else (doclet.typeParams ??= []).push(...found.map((param) => (description ? { ...param, description } : param)));
}

/** Reads `A, { B as C } from 'x'` or `* as D from 'x'`. */
function importsIn(text: string): [string, ImportTarget][] {
  const from = /\bfrom\s*(['"])([^'"]+)\1/.exec(text);
  const specifier = from?.[2];
  if (!from || !specifier) return [];
  const [outside = '', listed = ''] = text
    .slice(0, from.index)
    .replace(/^type\s/, '')
    .split(/[{}]/);
  const read = (clause: string, plain?: string): [string, ImportTarget][] =>
    clause.split(',').flatMap((entry): [string, ImportTarget][] => {
      const [name = '', , local] = entry
        .trim()
        .replace(/^type\s+(?!as\s)/, '')
        .split(/\s+/);
      return name ? [[local ?? name, { specifier, name: local ? name : (plain ?? name) }]] : [];
    });
  return [...read(outside, 'default'), ...read(listed)];
}

const NEW_TAGS: readonly TagDefinition[] = [
  { name: 'typeparam', text: 'required', apply: applyTypeParams },
  {
    name: 'overload',
    opensPart: true,
    apply(doclet, { text }) {
      doclet.overload = 'signature';
      if (text) doclet.description = text;
    },
  },
  {
    name: 'import',
    text: 'required',
    apply(_doclet, { text }, context) {
      const imports = importsIn(text);
      if (imports.length === 0 && !/^\{\s*\}/.test(text))
        context.warn('Cannot read this @import.', "Write it as @import { Name } from './file.js'.");
      for (const [local, target] of imports) context.imports.set(local, target);
    },
  },
  {
    name: 'satisfies',
    text: 'required',
    typed: true,
    apply: (doclet, { value }) => void (value.type && (doclet.satisfies = value.type)),
  },
];

/** The tags of TypeScript. They are known whichever dictionaries are chosen. */
export const TYPESCRIPT_TAGS: readonly TagDefinition[] = [
  ...NEW_TAGS.map((tag) => ({ ...tag, keptInTags: true })),
  // JSDoc 4 knows this one from its Closure dictionary; this entry serves when that is switched off.
  { name: 'template', keptInTags: true, apply: applyTypeParams },
];
