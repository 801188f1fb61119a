import { readReference } from './declaration-reference.js';
import type { DocletIndex } from './doclet-index.js';
import type { Doclet, Property } from './doclet.js';
import { namepathSteps } from './namepath.js';
import { propertyAt } from './pieces.js';

/** What a `{@link}` or `{@inheritDoc}` names. */
export interface LinkTarget {
  longname: string;
  /** Present where it names a property that is a row of that symbol, and no symbol itself. */
  property?: Property;
  /** A kind, an overload's number counted from 1, or a label. */
  selector?: string;
}

function propertyOf(index: DocletIndex, longname: string | undefined, name: string): LinkTarget | undefined {
  const property = index
    .all(longname ?? '')
    .map((doclet) => propertyAt(doclet, name))
    .find(Boolean);
  return longname && property ? { longname, property } : undefined;
}

/** A member of a value's type, as `Assets.load` is where `Assets` is an instance of a class that has `load`. */
function inTypeOf(index: DocletIndex, longname: string | undefined, name: string): LinkTarget | undefined {
  const value = index.all(longname ?? '').find(({ kind }) => kind === 'constant' || kind === 'member');
  const [only, second] = value?.type?.names ?? [];
  const type = only && !second ? index.resolve(only, value, true) : undefined;
  const member = type && index.resolve(`${type}#${name}`);
  return member ? { longname: member } : propertyOf(index, type, name);
}

function find(index: DocletIndex, name: string, from: Doclet | undefined): LinkTarget | undefined {
  const longname = index.resolve(name, from);
  if (longname) return { longname };
  const steps = namepathSteps(name);
  for (let count = steps.length - 1; count > 0; count--) {
    const path = steps.slice(count).map((step) => step.slice(1));
    const owner = index.resolve(steps.slice(0, count).join(''), from);
    const found = propertyOf(index, owner, path.join('.')) ?? inTypeOf(index, owner, path.join('.'));
    if (found) return found;
  }
  // The comments of a type and of its properties name those properties without it.
  return from && propertyOf(index, from.longname, name.replace(/^[#.]/, ''));
}

/** `Pot` in `kiln#Pot`, where `kiln` is one of the documented packages or modules. */
function findIn(index: DocletIndex, source: string, name: string, from: Doclet | undefined): LinkTarget | undefined {
  const [first = ''] = namepathSteps(name);
  const exported = index.exported?.(first, source);
  if (exported) return find(index, exported + name.slice(first.length), from);
  const own = find(index, name ? `module:${source}.${name}` : `module:${source}`, from);
  // TypeDoc names a module by its file, and so without its package.
  const entry = own ? undefined : index.doclets.find(({ entryPoint }) => entryPoint?.endsWith(`/${source}`));
  return entry?.entryPoint ? findIn(index, entry.entryPoint, name, from) : own;
}

/** Finds what a namepath, or a declaration reference of TSDoc or TypeDoc, means in `from`'s comment. */
export function resolveLink(index: DocletIndex, written: string, from?: Doclet): LinkTarget | undefined {
  const plain = find(index, written, from);
  if (plain || !/["#!:]|\.constructor$/.test(written)) return plain;
  for (const { source, namepath, selector } of readReference(written)) {
    const found = source === undefined ? find(index, namepath, from) : findIn(index, source, namepath, from);
    if (found) return { ...found, selector };
  }
  return undefined;
}
