// Where Toolkit puts a symbol that JSDoc would put elsewhere.
import { type Doclet, splitNamepath } from '@docweave/doclets';

const folded = (path: string): string => path.replace(/\.prototype(\.|$)/g, '#');
const isAtOrBelow = (path: string, head: string): boolean =>
  path.startsWith(head) && (head.endsWith('#') || /^([.#~]|$)/.test(path.slice(head.length)));

export function moveTo(doclet: Doclet, longname: string): void {
  const { memberof, scope, name } = splitNamepath(longname);
  Object.assign(doclet, { longname, name, scope: memberof ? scope : 'global' });
  if (memberof) doclet.memberof = memberof;
  else delete doclet.memberof;
}

/** Carries out `@exports from as to`. The code's own spelling counts, since `from` is mostly a local name. */
export function applyRenames(doclet: Doclet, renames: readonly [from: string, to: string][]): void {
  const { meta, longname, scope, alias } = doclet;
  const written = folded(String(meta?.code.name ?? ''));
  // A property of an object is written as a bare name too, but it is not the variable of that name.
  const isProperty = written === doclet.name && (scope === 'static' || scope === 'instance');
  const paths = isProperty || alias ? [longname] : [written, longname];
  for (const [from, to] of renames.map((pair) => pair.map(folded) as [string, string])) {
    const path = paths.find((each) => isAtOrBelow(each, from));
    if (path === undefined || isAtOrBelow(longname, to)) continue;
    const renamed = to + path.slice(from.length);
    return renamed.endsWith('#') ? undefined : moveTo(doclet, renamed);
  }
}

/** Code that runs at once to make one object: `a = new function () {}` or `a = (function () {})()`. */
export interface Singleton {
  longname: string;
  end: number;
}

const RUNS_AT_ONCE = /[\w$.]+\s*=\s*(?:new\s+|\(\s*)function\b/y;

export function singletonOf({ longname, meta, kind }: Doclet, text: string): Singleton | undefined {
  if (!meta?.range || meta.code.paramnames || kind === 'class') return undefined;
  RUNS_AT_ONCE.lastIndex = meta.range[0];
  return RUNS_AT_ONCE.test(text) ? { longname, end: meta.range[1] } : undefined;
}

const isOnThis = ({ meta, comment = '' }: Doclet): boolean =>
  String(meta?.code.name).startsWith('this.') && !/@(memberof|instance|alias)\b/i.test(comment);

/** Gives a singleton what its function sets on `this`, and its local names. */
export function adoptInto({ longname }: Singleton, doclet: Doclet): void {
  const hasOwner = doclet.memberof !== undefined && !/^<anonymous>$|^module:[^.#~]*$/.test(doclet.memberof);
  if (hasOwner) return;
  if (isOnThis(doclet)) moveTo(doclet, longname + String(doclet.meta?.code.name).slice('this'.length));
  else if (doclet.memberof === '<anonymous>' && doclet.scope === 'inner') moveTo(doclet, `${longname}~${doclet.name}`);
}

/** In a method of an object that is no class, `this` is that object rather than an instance of it. */
export function settleThis(doclets: readonly Doclet[]): void {
  const objects = new Set(
    doclets
      .filter(({ kind, meta }) => kind === 'namespace' || (kind === 'member' && !meta?.code.paramnames))
      .map(({ longname }) => longname),
  );
  for (const { kind, longname } of doclets) if (kind === 'class') objects.delete(longname);
  // JSDoc suspects a constructor in a function that an object holds. To Toolkit it is a method unless it is tagged.
  const methods = doclets.filter(({ kind, scope }) => kind === 'function' && scope === 'static');
  const owners = new Map(methods.map(({ longname, memberof = '' }) => [longname, memberof]));
  // Members come after their holder, and move with it.
  const moved = new Map<string, string>();
  for (const doclet of doclets) {
    const { longname, memberof = '', scope } = doclet;
    const receiver = owners.get(memberof) ?? memberof;
    const isStatic = scope === 'instance' && objects.has(receiver) && isOnThis(doclet);
    if (!isStatic && !moved.has(memberof)) continue;
    const holder = isStatic ? receiver : memberof;
    const rest = longname.slice(memberof.length);
    moveTo(doclet, (moved.get(holder) ?? holder) + (isStatic ? `.${rest.slice(1)}` : rest));
    moved.set(longname, doclet.longname);
  }
}
