// A generic parent may compute a property's type from its type parameters, as in `output: Internals['output']`.
// Putting the arguments in is not enough to read such a type, so the checker is asked for these few.
import { SyntaxKind as Kind } from 'typescript-7/ast';
import { type Symbol, all } from 'typescript-7/sync';
import type { Asker } from './asker.js';
import { parentsIn, plainParent } from './heritage.js';
import type { Asking } from './session.js';
import { type Parts, valueOf } from './syntax.js';

const COMPUTING: ReadonlySet<Kind> = new Set([
  Kind.ConditionalType,
  Kind.IndexedAccessType,
  Kind.TemplateLiteralType,
  Kind.TypeOperator,
]);

function declaredIn({ members = [], typeParameters = [] }: Parts): string[] {
  const parameters = new Set([...typeParameters].map(({ name }) => name?.getText()));
  const isDependent = (type: Parts): boolean =>
    (COMPUTING.has(type.kind) || type.typeArguments !== undefined) &&
    type
      .getText()
      .split(/[^\w$]+/)
      .some((word) => parameters.has(word));
  return [...(parameters.size ? members : [])].flatMap(({ name, type, parameters: called }) =>
    name?.kind === Kind.Identifier && type && !called && isDependent(type) ? name.getText() : [],
  );
}

function* inheritedBy(asker: Asker, node: Parts, path: readonly Symbol[]): Asking<string[]> {
  const generic = parentsIn(node, Kind.ExtendsKeyword).filter(({ typeArguments }) => typeArguments);
  const parents = yield* all(...generic.map((parent) => plainParent(asker, parent)));
  const offeredBy = (parent: Symbol): Asking<string[]> =>
    asker.session.remembered(inheritedBy, parent, function* () {
      const nodes = parent.declarations.flatMap((handle): Parts[] | Parts => handle.resolve() ?? []);
      const above = yield* all(...nodes.map((each) => inheritedBy(asker, each, [...path, parent])));
      return [...new Set([...nodes.flatMap(declaredIn), ...above.flat()])];
    });
  const open = parents.filter((parent): parent is Symbol => parent !== undefined && !path.includes(parent));
  return (yield* all(...open.map(offeredBy))).flat();
}

/** The names of the inherited properties whose types are computed from the arguments that a declaration passes on. */
export function* dependentMembersOf(asker: Asker, declaration: Parts): Asking<string[]> {
  return [...new Set(yield* inheritedBy(asker, valueOf(declaration), []))];
}
