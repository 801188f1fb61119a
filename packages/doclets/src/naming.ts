import type { Doclet } from './doclet.js';
import { GLOBAL, foldPrototype, scopeOf, separatorOf, splitNamepath, splitVariation } from './namepath.js';

/** Whether `path` names something inside `parent`. */
function isInside(path: string, parent: string): boolean {
  return path.startsWith(parent) && (scopeOf(parent.at(-1)) ?? scopeOf(path[parent.length])) !== undefined;
}

function adopt(doclet: Doclet, path: string): void {
  const { memberof, scope, name, variation } = splitNamepath(path);
  doclet.name = name;
  if (variation) doclet.variation = variation;
  if (memberof && memberof !== GLOBAL) {
    doclet.memberof = memberof;
    doclet.scope = scope;
  } else if (memberof) {
    doclet.scope = 'global';
  }
}

function placeUnder(doclet: Doclet, parent: string, whole: boolean): void {
  const inside = !whole && isInside(doclet.name, parent);
  // A separator at the parent's end gives the scope, as in `@memberof Pump~`.
  const trailing = parent.length > 1 || parent === '#' ? scopeOf(parent.at(-1)) : undefined;
  const owner = trailing ? parent.slice(0, -1) : parent;
  const rest = inside ? doclet.name.slice(owner.length) : doclet.name;
  const leading = whole ? undefined : scopeOf(rest[0]);
  doclet.memberof = owner;
  doclet.scope = leading ?? trailing ?? doclet.scope ?? 'static';
  const name = leading ? rest.slice(1) : rest;
  if (whole || doclet.forceMemberof) Object.assign(doclet, splitVariation(name));
  else adopt(doclet, owner + separatorOf(doclet.scope) + name);
}

function nameWhole(doclet: Doclet, namespace: string): void {
  if (doclet.name.startsWith(namespace)) doclet.name = doclet.name.slice(namespace.length);
  Object.assign(doclet, splitVariation(doclet.name));
  doclet.longname = namespace + doclet.name + (doclet.variation ? `(${doclet.variation})` : '');
}

/** How {@link completeName} reads a name. */
export interface NamingOptions {
  /** The longname of the enclosing module. */
  module?: string;
  /** The name is one step, whatever punctuation it holds. */
  whole?: boolean;
}

/** Works out a doclet's name, parent, scope and longname from whichever of them its tags and code gave. */
export function completeName(doclet: Doclet, { module, whole }: NamingOptions = {}): void {
  if (doclet.kind === 'module' && !doclet.memberof) return nameWhole(doclet, 'module:');
  if (doclet.preserveName) {
    doclet.longname = doclet.name;
    doclet.scope ??= module ? 'inner' : 'global';
    if (module) doclet.memberof ??= module;
    return;
  }
  if (!whole) doclet.name = foldPrototype(doclet.name);
  if (isModuleItself(doclet, module)) {
    // A module's single export goes by the module's own longname.
    doclet.longname = doclet.name;
    delete doclet.memberof;
    delete doclet.scope;
    return;
  }

  const parent = doclet.scope === 'global' ? undefined : doclet.memberof;
  if (!parent) delete doclet.memberof;
  if (parent) placeUnder(doclet, foldPrototype(parent), whole === true);
  else if (doclet.scope === 'global') doclet.name = whole ? doclet.name : splitNamepath(doclet.name).name;
  else if (!whole) adopt(doclet, doclet.name);

  // An event or external with no parent of its own is listed with its module, but named without it.
  const standalone = doclet.kind === 'event' || doclet.kind === 'external' ? longnameOf(doclet) : undefined;
  if (!doclet.memberof && module && doclet.scope !== 'global') {
    doclet.memberof = module;
    doclet.scope ??= 'inner';
  }
  doclet.scope ??= 'global';
  doclet.longname = standalone ?? longnameOf(doclet);
}

function isModuleItself({ name, memberof }: Doclet, module: string | undefined): boolean {
  if (!name.startsWith('module:') || (memberof && memberof !== name)) return false;
  return name === module || !splitNamepath(name).memberof;
}

/** The longname that follows from a doclet's name, parent and scope. */
export function longnameOf({ kind, name, memberof, scope, variation }: Doclet): string {
  const namespaced = kind === 'event' || kind === 'external' || kind === 'module';
  const namespace = namespaced && !name.startsWith(`${kind}:`) ? `${kind}:` : '';
  return (memberof ? memberof + separatorOf(scope) : '') + namespace + name + (variation ? `(${variation})` : '');
}
