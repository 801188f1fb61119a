// What a class or interface takes from the types that it extends and implements.
import { type HeritageClause, type Node, SyntaxKind as Kind } from 'typescript-7/ast';
import { type Symbol, SymbolFlags, type Type, all } from 'typescript-7/sync';
import type { Heritage, Member, MemberList } from '../protocol.js';
import type { Asker } from './asker.js';
import { listOf, packageOfSymbol, signaturesOf } from './member-list.js';
import { bareMemberOf } from './member.js';
import type { Asking } from './session.js';
import { type Parts, subjectOf, valueOf } from './syntax.js';

const isClass = ({ kind }: Node): boolean => kind === Kind.ClassDeclaration || kind === Kind.ClassExpression;

/** The names in a declaration's `extends` or `implements` clause. */
export function parentsIn(node: Node, keyword: Kind): Parts[] {
  const { heritageClauses = [] } = node as { heritageClauses?: readonly HeritageClause[] };
  return [...heritageClauses].flatMap(({ token, types }) => (token === keyword ? [...types] : []));
}

const nameIn = (parent: Parts): Node => parent.expression ?? (parent as Parts & { typeName: Node }).typeName;

/** The class or interface of the project's own that a parent names. The syntax then tells what it passes on. */
export function plainParent(asker: Asker, parent: Parts): Asking<Symbol | undefined> {
  const { checker } = asker.session;
  return asker.session.remembered(plainParent, parent, function* () {
    const named = yield* checker.getSymbolAtLocation.gen(nameIn(parent));
    const symbol = named && named.flags & SymbolFlags.Alias ? yield* checker.getAliasedSymbol.gen(named) : named;
    const { token, parent: heir } = parent.parent as HeritageClause;
    const needsValue = token === Kind.ExtendsKeyword && isClass(heir);
    const kinds = needsValue ? SymbolFlags.Class : SymbolFlags.Class | SymbolFlags.Interface;
    const isOwn = symbol?.declarations.every(({ path }) => asker.packageOf(path) === undefined);
    return symbol && isOwn && symbol.flags & kinds ? symbol : undefined;
  });
}

function* computedAmong(asker: Asker, parents: readonly Parts[]): Asking<Parts[]> {
  const plain = yield* all(...parents.map((parent) => plainParent(asker, parent)));
  return parents.filter((_, i) => !plain[i]);
}

function propertiesOf({ session }: Asker, type: Type): Asking<readonly Symbol[]> {
  return session.remembered(propertiesOf, type, () => session.checker.getPropertiesOfType.gen(type));
}

/** The properties of several types. Of those with one name, the first counts. */
function* propertiesOfAll(asker: Asker, types: readonly Type[]): Asking<Symbol[]> {
  const byName = new Map<string, Symbol>();
  for (const symbol of (yield* all(...types.map((type) => propertiesOf(asker, type)))).flat())
    if (!byName.has(symbol.name)) byName.set(symbol.name, symbol);
  return [...byName.values()];
}

function* staticsFrom(asker: Asker, parent: Parts): Asking<MemberList> {
  const properties = yield* propertiesOf(asker, yield* asker.session.checker.getTypeAtLocation.gen(nameIn(parent)));
  return yield* listOf(
    asker,
    properties.filter((symbol) => packageOfSymbol(asker, symbol) === undefined),
  );
}

export function* heritageOf(asker: Asker, declaration: Parts): Asking<Heritage> {
  const { checker } = asker.session;
  const node = valueOf(declaration);
  const [extended, implemented] = yield* all(
    computedAmong(asker, parentsIn(node, Kind.ExtendsKeyword)),
    computedAmong(asker, parentsIn(node, Kind.ImplementsKeyword)),
  );
  if (extended.length + implemented.length === 0) return { comments: [] };

  const typesOf = (parents: readonly Parts[]): Asking<Type[]> =>
    all(...parents.map((parent) => checker.getTypeAtLocation.gen(parent)));
  const [bases, contracts, heir] = yield* all(
    typesOf(extended),
    typesOf(implemented),
    checker.getTypeAtLocation.gen(node === declaration ? subjectOf(node) : node),
  );
  const declared = new Set(node.members?.map(({ name }) => name?.getText().replace(/^["']|["']$/g, '')));
  const isExternal = (symbol: Symbol): boolean => packageOfSymbol(asker, symbol) !== undefined;
  const isReplaced = (symbol: Symbol): boolean => declared.has(symbol.name) && isExternal(symbol);
  const replaced = (yield* propertiesOfAll(asker, [...bases, ...contracts])).filter(isReplaced);
  const comments = yield* all(...replaced.map((symbol) => bareMemberOf(asker, symbol)));
  const known = bases.filter((base) => !base.isErrorType());
  if (bases.length === 0) return { comments };
  const gap = known.length < bases.length ? { incomplete: 'missing-types' as const } : {};

  const inherited = (yield* propertiesOfAll(asker, known)).filter((symbol) => !isReplaced(symbol));
  const list = yield* listOf(asker, inherited, { heir });
  const signatures: Member[] = (yield* all(...known.map((base) => signaturesOf(asker, base)))).flat();
  const statics = isClass(node) && extended[0] ? yield* staticsFrom(asker, extended[0]) : undefined;
  return { members: { ...gap, ...list, members: [...signatures, ...list.members] }, statics, comments };
}
