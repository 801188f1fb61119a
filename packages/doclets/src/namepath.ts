import type { Scope } from './doclet.js';

/** The parts of a namepath, split at its last separator. */
export interface NameParts {
  /** Empty for a name with no parent. */
  memberof: string;
  scope?: Scope;
  name: string;
  variation?: string;
}

export const ANONYMOUS = '<anonymous>';
export const GLOBAL = '<global>';

/** What names are made of, for a character class: all but punctuation and spaces. Unicode properties compile slowly. */
export const LETTERS = String.raw`\w$\u00aa-\u1fff\u200c-\u200d\u2070-\u218f\u2c00-\u2dff\u3005-\ufefe\uff10-\uffdc`;

const PLAIN_NAME = new RegExp(`^[${LETTERS}]+$`);

/** Whether a name can stand in a namepath without quotes. */
export const isPlainName = (name: string): boolean => PLAIN_NAME.test(name);

/** The scope that a separator stands for. */
export function scopeOf(separator: string | undefined): Scope | undefined {
  return separator === '.' ? 'static' : separator === '#' ? 'instance' : separator === '~' ? 'inner' : undefined;
}

/** The separator that stands for a scope. */
export function separatorOf(scope: Scope | undefined): string {
  return scope === 'instance' ? '#' : scope === 'inner' ? '~' : '.';
}

const closerOf = (char: string): string =>
  char === '"' || char === "'" ? char : char === '[' ? ']' : char === '(' ? ')' : '';

/** The positions of the separators, passing over quoted names, computed names and variations. */
function separatorsIn(path: string): number[] {
  const found: number[] = [];
  // A dot before the last slash of a module's id is part of that id.
  const idEnd = path.startsWith('module:') ? (/^[^#~"']*\//.exec(path)?.[0].length ?? 0) : 0;
  let unclosed = '';
  for (let at = idEnd; at < path.length; at++) {
    // Most of a path is small letters.
    const unit = path.charCodeAt(at);
    if (unit >= 97 && unit <= 122) continue;
    const char = path.charAt(at);
    const closer = closerOf(char);
    if (closer && !unclosed.includes(char)) {
      const end = path.indexOf(closer, at + 1);
      if (end < 0) unclosed += char;
      else at = end;
    } else if (char === '.' || char === '~' || (char === '#' && (at === 0 || found.at(-1) !== at - 1))) {
      // A hash right after a separator begins a `#private` name.
      found.push(at);
    }
  }
  return found;
}

/** Splits `a.b#c(2)` into its parent, scope, name and variation. */
export function splitNamepath(path: string): NameParts {
  const at = separatorsIn(path).at(-1) ?? -1;
  const { name, variation } = splitVariation(path.slice(at + 1));
  const parts: NameParts = { memberof: path.slice(0, Math.max(at, 0)), scope: scopeOf(path.charAt(at)), name };
  if (variation) parts.variation = variation;
  return parts;
}

/** Splits `dial(2)` into its name and variation. */
export function splitVariation(name: string): { name: string; variation?: string } {
  const open = name.endsWith(')') ? name.lastIndexOf('(') : -1;
  return open > 0 && open < name.length - 2
    ? { name: name.slice(0, open), variation: name.slice(open + 1, -1) }
    : { name };
}

/** Splits a namepath before each separator: `a.b#c` gives `a`, `.b` and `#c`. */
export function namepathSteps(path: string): string[] {
  const steps: string[] = [];
  let start = 0;
  for (const at of separatorsIn(path)) if (at > 0) steps.push(path.slice(start, (start = at)));
  steps.push(path.slice(start));
  return steps;
}

/** Rewrites `A.prototype.b` as `A#b`. Names that merely contain the word stay whole. */
export function foldPrototype(path: string): string {
  return path.includes('.prototype')
    ? path.replace(/"[^"]*"|\.prototype(?:\.|$)/g, (match) => (match.startsWith('"') ? match : '#'))
    : path;
}

/** Gives the last name of a path a namespace: `A#b` becomes `A#event:b`. */
export function withNamespace(path: string, namespace: string): string {
  const at = (separatorsIn(path).at(-1) ?? -1) + 1;
  return path.startsWith(`${namespace}:`, at) ? path : `${path.slice(0, at)}${namespace}:${path.slice(at)}`;
}

/** Drops the type arguments from `Base<T>` or `Base.<T>`. */
export function withoutTypeArguments(name: string): string {
  const open = name.indexOf('<', 1);
  return open < 0 ? name : name.slice(0, name[open - 1] === '.' ? open - 1 : open);
}
