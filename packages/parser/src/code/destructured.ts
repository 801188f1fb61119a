import type { Param } from '@docweave/doclets';
import type { Node } from '@oxc-project/types';
import { keyName } from './expressions.js';
import { type CodeParam, codeParam, isTopLevel } from './params.js';

/** A property that an object pattern takes. */
export interface PatternProperty {
  /** The keys that lead to it, such as `size.width`. */
  path: string;
  /** The variable that it is bound to. Empty where it is taken apart further. */
  local: string;
  start: number;
}

/** The properties of a pattern at every depth, each before its own. */
export function patternProperties(pattern: Node, text: string, prefix = ''): PatternProperty[] {
  if (pattern.type !== 'ObjectPattern') return [];
  return pattern.properties.flatMap((each) => {
    const key = each.type === 'Property' ? keyName(each.key, each.computed, text) : undefined;
    if (each.type !== 'Property' || !key) return [];
    const { name: local, target } = codeParam(each.value);
    const path = prefix + key;
    return [{ path, local, start: each.start }, ...patternProperties(target, text, `${path}.`)];
  });
}

/**
 * Authors describe `({ degrees, hours })` by a tag for each property. Makes those tags the properties of one
 * parameter, so that it does not take the first one's name.
 * @param fewest - How many tags must name a property. A lone one may be meant for the whole.
 */
export function nestDestructured(
  documented: Param[],
  inCode: readonly CodeParam[],
  text: string,
  fewest: number,
): void {
  const names = new Set<string | undefined>(inCode.map(({ name }) => name));
  for (const [position, { target }] of inCode.entries()) {
    if (target.type !== 'ObjectPattern') continue;
    const keys = new Set<string | undefined>(
      target.properties.flatMap((each) => (each.type === 'Property' ? keyName(each.key, each.computed, text) : [])),
    );
    const rootOf = ({ name }: Param): string | undefined => name?.split(/[.[]/)[0];
    // A tag may name the variable instead of the key, unless it is the one tag left for the whole parameter.
    const hasSpare = documented.filter(isTopLevel).length > inCode.length;
    const paths = new Map<string | undefined, string>(
      patternProperties(target, text).flatMap(({ local, path }) =>
        hasSpare && local && !keys.has(local) ? [[local, path]] : [],
      ),
    );
    const tags = documented.filter(
      (tag) => (keys.has(rootOf(tag)) || paths.has(rootOf(tag))) && !names.has(rootOf(tag)),
    );
    const tops = tags.filter(isTopLevel);
    // `@param options` with `@param options.degrees` is the whole, though a property has its name.
    const isWhole = tops.length === 1 && tags.some(({ name = '' }) => keys.has(name.split('.')[1]));
    if (tops.length < fewest || isWhole) continue;

    const others = documented.filter((tag) => isTopLevel(tag) && !tags.includes(tag));
    let whole = others.length >= inCode.length || !names.has(others[position]?.name) ? others[position] : undefined;
    if (!whole?.name || names.has(whole.name)) {
      whole = { name: names.has('options') ? `options${position + 1}` : 'options' };
      documented.splice(documented.indexOf(tags[0] as Param), 0, whole);
    }
    names.add(whole.name);
    for (const tag of tags) {
      const root = rootOf(tag) ?? '';
      tag.name = `${whole.name}.${paths.get(root) ?? root}${tag.name?.slice(root.length)}`;
    }
  }
}
