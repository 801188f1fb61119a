import { ModifierFlags, NodeFlags, type SourceFile, SyntaxKind as Kind } from 'typescript-7/ast';
import { type NodeHandle, type Symbol, SymbolFlags, type Type, all } from 'typescript-7/sync';
import type { Declaration, Place } from '../protocol.js';
import { type Asking, PLATFORM, type Session } from './session.js';
import { type Parts, holderOf, ownerOf, statementOf, subjectOf } from './syntax.js';

const DOC_COMMENT = /\/\/.*|\/\*[^]*?\*\//g;

export const isMethod = ({ kind }: { kind: Kind }): boolean =>
  kind === Kind.MethodSignature || kind === Kind.MethodDeclaration || kind === Kind.FunctionDeclaration;

const keyOf = ({ path, index }: NodeHandle): string => `${index} ${path}`;

function placeOf(session: Session, node: Parts): Place {
  const source = session.textAround(node);
  const { name = node } = node;
  const start = name.getStart();
  return {
    name: name === node ? '' : source.text.slice(start, name.end),
    at: source.toParser(start),
    end: source.toParser(statementOf(node).end),
  };
}

/** A declaration's type as it is written, or a method's signature. */
function writtenIn(node: Parts, text: string): string | undefined {
  if (!node.type || node.type.flags & NodeFlags.Reparsed || node.kind === Kind.SetAccessor) return undefined;
  if (!isMethod(node)) return text.slice(node.type.getStart(), node.type.end);
  return text.slice(node.name?.end, node.type.end).replace(/^\s*\?/, '');
}

const modifiersOf = (node: Parts): ModifierFlags => (node as { modifierFlags?: ModifierFlags }).modifierFlags ?? 0;
const isProperty = ({ kind }: Parts): boolean => kind === Kind.PropertySignature || kind === Kind.PropertyDeclaration;

function accessOf(node: Parts): Declaration['access'] {
  const modifierFlags = modifiersOf(node);
  if (modifierFlags & ModifierFlags.Private || node.name?.kind === Kind.PrivateIdentifier) return 'private';
  return modifierFlags & ModifierFlags.Protected ? 'protected' : undefined;
}

/** A comment with what the checker knows of one. Only its text and two tags matter where this is used. */
function* commentFromChecker({ checker }: Session, symbol: Symbol): Asking<string | undefined> {
  const [text, tags] = yield* all(
    checker.getDocumentationCommentOfSymbol.gen(symbol),
    checker.getJsDocTagsOfSymbol.gen(symbol),
  );
  const kept = tags.filter(({ name }) => name === 'deprecated' || name === 'default');
  const lines = [...text.split(/\r?\n/), ...kept.map((tag) => `@${tag.name} ${tag.text ?? ''}`)];
  return text || kept.length ? `/**\n * ${lines.join('\n * ')}\n */` : undefined;
}

/** The comment of the declaration behind one of a file's exports. */
export function* commentOfExport(session: Session, file: SourceFile, name: string): Asking<string | undefined> {
  const { checker } = session;
  const module = yield* checker.getSymbolAtLocation.gen(file);
  const exported = module && (yield* checker.getMemberInModuleExports.gen(module, name));
  if (!exported || !(exported.flags & SymbolFlags.Alias)) return undefined;
  return yield* commentFromChecker(session, yield* checker.getAliasedSymbol.gen(exported));
}

/** The symbol of the interface that declares one of the platform's members. */
function platformOwnerOf(session: Session, handle: NodeHandle, symbol: Symbol): Asking<Symbol | undefined> {
  return session.remembered(platformOwnerOf, keyOf(handle), function* () {
    const [root = symbol] = yield* session.checker.getRootSymbols.gen(symbol);
    return yield* root.getParent.gen();
  });
}

/** The platform's files are large, so the checker is asked, rather than their syntax fetched. */
function* platformDeclaration(session: Session, handle: NodeHandle, symbol: Symbol): Asking<Declaration> {
  const place = { file: handle.path, name: '', at: 0, end: 0, isMethod: isMethod(handle) };
  const [comment, owner] = yield* all(commentFromChecker(session, symbol), platformOwnerOf(session, handle, symbol));
  return { ...place, comment, owner: owner && { name: owner.name, at: 0, end: 0 } };
}

function* readDeclaration(session: Session, handle: NodeHandle, symbol?: Symbol): Asking<Declaration> {
  if (symbol && session.packageOf(handle.path, '') === PLATFORM)
    return yield* platformDeclaration(session, handle, symbol);
  const node = holderOf(handle.resolve() as Parts);
  const { path, text } = session.textAround(node);
  const statement = statementOf(node);
  const owner = ownerOf(statement);
  const comments = text.slice(statement.pos, statement.getStart()).match(DOC_COMMENT);
  // A member that a `@property` tag declares has no comment in front of it.
  const isFromTag = symbol && node.flags & NodeFlags.Reparsed;
  return {
    ...placeOf(session, node),
    file: path,
    comment: isFromTag
      ? yield* commentFromChecker(session, symbol)
      : comments?.findLast((comment) => comment.startsWith('/**')),
    written: writtenIn(node, text),
    isMethod: isMethod(node),
    readonly: isProperty(node) ? Boolean(modifiersOf(node) & ModifierFlags.Readonly) : undefined,
    access: accessOf(node),
    owner: owner && placeOf(session, owner),
  };
}

/** @param symbol - The member that it declares. A signature has none. */
export function declarationOf(session: Session, handle: NodeHandle, symbol?: Symbol): Asking<Declaration> {
  const key = keyOf(handle) + (symbol ? ' member' : '');
  return session.remembered(declarationOf, key, () => readDeclaration(session, handle, symbol));
}

/** The type that a member has where it is declared, before any arguments are put in. */
export function declaredTypeOf(session: Session, handle: NodeHandle): Asking<Type | undefined> {
  return session.remembered(declaredTypeOf, keyOf(handle), function* () {
    const node = handle.resolve();
    return node && (yield* session.checker.getTypeAtLocation.gen(subjectOf(node)));
  });
}

/** The symbol of the class, interface or alias that declares a member. */
export function* ownerSymbolOf(session: Session, handle: NodeHandle, symbol: Symbol): Asking<Symbol | undefined> {
  if (session.packageOf(handle.path, '') === PLATFORM) return yield* platformOwnerOf(session, handle, symbol);
  const node = handle.resolve();
  const name = node && ownerOf(node)?.name;
  if (!name) return undefined;
  const owner = yield* session.remembered(ownerSymbolOf, name, () => session.checker.getSymbolAtLocation.gen(name));
  return owner && owner.flags & SymbolFlags.Type ? owner : undefined;
}
