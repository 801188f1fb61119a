import { ANONYMOUS, type Doclet, GLOBAL, completeName } from '@docweave/doclets';

/** A longname's parts as `jsdoc/name` gives them: the scope is its punctuation. */
export interface NameParts {
  longname: string;
  memberof: string;
  scope: string;
  name: string;
  variation?: string;
}

interface TreeNode extends NameParts {
  doclet?: unknown;
  children?: Tree;
}

type Tree = Record<string, TreeNode>;

export const SCOPE_TO_PUNCTUATION: Readonly<Record<string, string>> = { inner: '~', instance: '#', static: '.' };

const QUOTED = /"[^"]+"|'[^']+'/g;
const SPELLINGS = /("[^"]+"|'[^']+')|(\.prototype|#)?\[("[^"]+"|'[^']+')\]|(?:^|\.)prototype(?:\.|$)/g;

/** Spells `A.prototype.b` as `A#b` and `a["b"]` as `a."b"`. */
function canonical(path: string): string {
  if (path === 'prototype') return path;
  return path.replace(
    SPELLINGS,
    (_, quoted?: string, onInstance?: string, key?: string) => quoted ?? (key ? (onInstance ? '#' : '.') + key : '#'),
  );
}

function split(written: string, separators: string, parent?: string): NameParts {
  const longname = canonical(written);
  const masked = longname.replace(QUOTED, (quoted) => ' '.repeat(quoted.length));
  const last = Math.max(...[...separators].map((separator) => masked.lastIndexOf(separator, masked.length - 2)));
  const start = parent?.length ?? (last > 0 ? last + 1 : 0);
  const head = longname.slice(0, start);
  const scope = head && separators.includes(head.slice(-1)) ? head.slice(-1) : '';
  const [, name = longname.slice(start), variation] = /^(.+)\(([^)]+)\)$/.exec(longname.slice(start)) ?? [];
  return { longname, memberof: head.slice(0, head.length - scope.length), scope, name, variation };
}

export const shorten = (longname: string, parent?: string): NameParts => split(longname, '.#~', parent);

const combine = ({ memberof, scope, name, variation }: Partial<NameParts>): string =>
  [memberof, scope, name, variation].join('');

const stripVariation = (longname: string): string => combine({ ...shorten(longname), variation: '' });

export function applyNamespace(written: string, namespace: string): string {
  const { longname, memberof, scope, name } = shorten(written);
  const start = memberof.length + scope.length;
  return /^[a-z]+:./i.test(name) ? longname : `${longname.slice(0, start)}${namespace}:${longname.slice(start)}`;
}

function hasAncestor(parent?: string, child?: string): boolean {
  for (let at = child && shorten(child).memberof; at; at = shorten(at).memberof) if (at === parent) return true;
  return false;
}

/** Nests longnames under their parents. The folders in a module's name count as parents. */
export function longnamesToTree(longnames: readonly string[], doclets?: Record<string, unknown>): Tree {
  const root: { children?: Tree } = { children: {} };
  const place = (longname: string): TreeNode => {
    const parts = split(stripVariation(longname), '.#~/');
    const siblings = ((parts.memberof ? place(parts.memberof) : root).children ??= {});
    const key = parts.scope + parts.name;
    const value = { ...parts, doclet: doclets ? doclets[parts.longname] : null };
    if (!Object.hasOwn(siblings, key))
      Object.defineProperty(siblings, key, { value, enumerable: true, writable: true });
    return siblings[key] as TreeNode;
  };
  for (const longname of longnames) if (longname) place(longname);
  return root.children ?? {};
}

/** Where a bracketed name ends, or 0 if it never does. */
function bracketsEnd(text: string): number {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[[\]]/g)) {
    if (token === '[') depth++;
    else if (token === ']' && --depth === 0) return index + 1;
  }
  return text.indexOf(']') + 1;
}

/** Splits `name - description`. The name keeps its brackets and default value. */
export function splitName(text: string): { name: string; description: string } {
  const end = (text.startsWith('[') && bracketsEnd(text)) || text.search(/\s|$/);
  return { name: text.slice(0, end), description: text.slice(end).replace(/^(?:[ \t]*-)?\s*/, '') };
}

export const createName = (): object => ({
  LONGNAMES: { ANONYMOUS, GLOBAL },
  MODULE_NAMESPACE: 'module:',
  SCOPE: {
    NAMES: { GLOBAL: 'global', INNER: 'inner', INSTANCE: 'instance', STATIC: 'static' },
    PUNC: { INNER: '~', INSTANCE: '#', STATIC: '.' },
  },
  scopeToPunc: { ...SCOPE_TO_PUNCTUATION },
  puncToScope: { '~': 'inner', '#': 'instance', '.': 'static' },
  applyNamespace,
  combine,
  hasAncestor,
  longnamesToTree,
  shorten,
  splitName,
  stripVariation,
  prototypeToPunc: canonical,
  resolve: (doclet: Doclet) => (doclet.name ? completeName(doclet) : void (doclet.longname ??= '')),
  stripNamespace: (longname: string) => longname.replace(/^[a-z]+:/i, ''),
  getBasename: (name?: string) => (name === undefined ? name : (/^[$a-z_][$\w]*/i.exec(name)?.[0] ?? name)),
});
