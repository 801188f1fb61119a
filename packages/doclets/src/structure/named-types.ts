import type { Doclet } from '../doclet.js';
import type { TypeNode } from '../types/type-node.js';
import type { TypeMover } from './type-mover.js';

/** Of the symbols that share a name, the one that is a type. */
export function typeNamed({ index }: TypeMover, longname: string): Doclet | undefined {
  const all = index.all(longname);
  const best = index.get(longname);
  if (all.length < 2 || best?.kind === 'class' || best?.kind === 'interface') return best;
  return all.find(({ kind }) => kind === 'class' || kind === 'interface' || kind === 'typedef') ?? best;
}

/** What a qualified type stands for, if it names an alias. */
export function aliasedBy(mover: TypeMover, type: TypeNode): TypeNode | undefined {
  const [name, given] = type.form === 'application' ? [type.base, type.args] : [type, []];
  const alias = name.form === 'atom' ? typeNamed(mover, name.token.means ?? '') : undefined;
  const aliased = alias?.kind === 'typedef' ? mover.treeOf(alias.type) : undefined;
  return alias && aliased && mover.qualify(aliased, alias, mover.argumentsFor(alias, given));
}
