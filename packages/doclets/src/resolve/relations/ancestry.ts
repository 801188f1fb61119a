import type { Doclet } from '../../doclet.js';
import { withoutTypeArguments } from '../../namepath.js';
import { type PassState, placeOf } from '../pass.js';

type Relation = 'augments' | 'mixes' | 'implements';

/** A symbol and the longnames that it draws members from. */
export interface Descendant {
  doclet: Doclet;
  parents: string[];
}

/** The symbols that have a relation, each after its parents. An edge that closes a cycle is reported and dropped. */
export function parentsFirst(
  { related, diagnostics }: PassState,
  relation: Relation,
  parentsOf = (doclet: Doclet): string[] => doclet[relation]?.map(withoutTypeArguments) ?? [],
): Descendant[] {
  const pending = new Map<string, Descendant>();
  for (const doclet of related) {
    if (!doclet[relation] || doclet.mixed || doclet.inherited || doclet.reexports) continue;
    const known = pending.get(doclet.longname);
    pending.set(doclet.longname, {
      doclet: known?.doclet ?? doclet,
      parents: [...new Set([...(known?.parents ?? []), ...parentsOf(doclet)])],
    });
  }

  const ordered: Descendant[] = [];
  const onPath = new Set<string>();
  for (const root of pending.values()) {
    // A stack, because a long chain of classes would overflow recursion.
    const stack = [root];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const { doclet } = top;
      onPath.add(doclet.longname);
      const looped = top.parents.find((parent) => onPath.has(parent));
      const next = top.parents.map((parent) => pending.get(parent)).find(Boolean);
      if (looped !== undefined) {
        top.parents = top.parents.filter((parent) => parent !== looped);
        const message = `${doclet.longname} ${relation} ${looped === doclet.longname ? 'itself' : `${looped}, which leads back to it`}.`;
        diagnostics.push({
          code: 'cycle',
          severity: 'warning',
          message,
          hint: `Remove one @${relation} from the cycle.`,
          ...placeOf(doclet),
        });
      } else if (next) stack.push(next);
      else {
        onPath.delete(doclet.longname);
        pending.delete(doclet.longname);
        ordered.push(top);
        stack.pop();
      }
    }
  }
  return ordered;
}
