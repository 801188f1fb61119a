import { SyntaxKind as Kind } from 'typescript-7/ast';
import { ObjectFlags, SignatureKind, SymbolFlags, type Type, all } from 'typescript-7/sync';
import type { Answer, AskRequest, MemberList, ParamQuestion, Question, TypeAnswer } from '../protocol.js';
import { Asker } from './asker.js';
import { commentOfExport } from './declarations.js';
import { dependentMembersOf } from './dependent-members.js';
import { heritageOf } from './heritage.js';
import { membersOf, optionsOf } from './member-list.js';
import { answerQuery } from './queries.js';
import { meaningOfAlias, primitivesOf } from './resolved.js';
import type { Asking, Session } from './session.js';
import { type Parts, callableOf, declarationFrom, subjectOf } from './syntax.js';

/** The methods of a value whose type is longer than this would each repeat it. */
const LONGEST_REPEATED = 300;

const isAlias = ({ kind }: Parts): boolean =>
  kind === Kind.TypeAliasDeclaration || kind === Kind.JSTypeAliasDeclaration;

/** A printed type has no comments, so an object that has some gives its members too. */
function* commentedMembers(asker: Asker, type: Type, text: string): Asking<MemberList | undefined> {
  if (!/^(Promise<)?\{/.test(text)) return undefined;
  const object = (yield* asker.session.checker.getAwaitedType.gen(type)) ?? type;
  const symbol = yield* object.getSymbol.gen();
  const [handle] = symbol?.declarations ?? [];
  const node = handle && asker.packageOf(handle.path) === undefined ? handle.resolve() : undefined;
  return node?.getText().includes('/**') ? yield* membersOf(asker, object) : undefined;
}

function* unwritten(asker: Asker, type: Type): Asking<TypeAnswer> {
  if (type.isErrorType()) return {};
  const text = yield* asker.unwrittenType(type);
  return { type: text, members: yield* commentedMembers(asker, type, text) };
}

function* resultOf(asker: Asker, node: Parts, subject: Type): Asking<TypeAnswer | undefined> {
  const { checker } = asker.session;
  const callable = callableOf(node);
  const [signature, other] = callable
    ? [yield* checker.getSignatureFromDeclaration.gen(callable)]
    : yield* checker.getSignaturesOfType.gen(subject, SignatureKind.Call);
  if (!signature || other) return undefined;
  const answer = yield* unwritten(asker, yield* checker.getReturnTypeOfSignature.gen(signature));
  const predicate = answer.type === 'boolean' && (yield* checker.getTypePredicateOfSignature.gen(signature));
  if (!predicate || !predicate.type) return answer;
  return { type: `${predicate.parameterName ?? 'this'} is ${yield* asker.unwrittenType(predicate.type)}` };
}

function* paramOf(asker: Asker, node: Parts, question: ParamQuestion): Asking<TypeAnswer | undefined> {
  const declared = [...(callableOf(node, question.overload)?.parameters ?? [])];
  const parameters = declared.filter(({ name }) => name.getText() !== 'this');
  const parameter = parameters.find(({ name }) => name.getText() === question.name) ?? parameters[question.position];
  if (!parameter) return undefined;
  const type = yield* asker.session.checker.getTypeAtLocation.gen(parameter.type ?? parameter);
  if (question.type) return type.isErrorType() ? undefined : { type: yield* asker.unwrittenType(type) };
  return {
    resolved: question.resolved ? yield* primitivesOf(asker, type) : undefined,
    members: question.members ? yield* optionsOf(asker, type) : undefined,
  };
}

function* resolvedProperties(asker: Asker, type: Type, names: readonly string[]): Asking<Map<string, string>> {
  const { checker } = asker.session;
  function* resolve(name: string): Asking<[string, string][]> {
    const symbol = yield* checker.getPropertyOfType.gen(type, name);
    if (!symbol) return [];
    const own = yield* checker.getNonMissingTypeOfSymbol.gen(symbol);
    const text = yield* primitivesOf(asker, own, Boolean(symbol.flags & SymbolFlags.Optional));
    return text ? [[name, text]] : [];
  }
  return new Map((yield* all(...names.map(resolve))).flat());
}

function* membersOfValue(asker: Asker, type: Type): Asking<MemberList | undefined> {
  const isInstance = type.isObjectType() && type.objectFlags & ObjectFlags.Reference;
  const namesOnly = Boolean(isInstance) && (yield* asker.type(type)).length > LONGEST_REPEATED;
  return yield* membersOf(asker, type, { namesOnly, withOptions: true });
}

function* instancesOf(asker: Asker, type: Type): Asking<MemberList | undefined> {
  const { checker } = asker.session;
  const signature = (yield* checker.getSignaturesOfType.gen(type, SignatureKind.Construct)).at(-1);
  return signature && (yield* membersOf(asker, yield* checker.getReturnTypeOfSignature.gen(signature)));
}

/** The target of an assignment has the type of all that is assigned to it. Asked at its place, the checker says `any`. */
function* typeOf({ session: { checker } }: Asker, node: Parts): Asking<Type> {
  const subject = subjectOf(node);
  const symbol = node.kind === Kind.BinaryExpression ? yield* checker.getSymbolAtLocation.gen(subject) : undefined;
  return yield* symbol ? checker.getTypeOfSymbol.gen(symbol) : checker.getTypeAtLocation.gen(subject);
}

function* answerAbout(asker: Asker, node: Parts, question: Question): Asking<Answer> {
  const { checker } = asker.session;
  const heritage = question.heritage ? yield* heritageOf(asker, node) : undefined;
  const names = question.heritage ? yield* dependentMembersOf(asker, node) : (question.properties ?? []);
  const answer: Answer = { heritage };
  if (question.params) answer.params = yield* all(...question.params.map((param) => paramOf(asker, node, param)));
  if (!(question.type || question.result || question.resolved || question.members || names.length)) return answer;

  const type = yield* typeOf(asker, node);
  if (question.type) Object.assign(answer, yield* unwritten(asker, type));
  if (question.result) answer.result = yield* resultOf(asker, node, type);
  if (question.members) answer.members = yield* (isAlias(node) ? membersOf : membersOfValue)(asker, type);
  if (question.instances) answer.instances = yield* instancesOf(asker, type);
  if (names.length) answer.properties = yield* resolvedProperties(asker, type, names);
  if (question.resolved && isAlias(node)) answer.resolved = yield* meaningOfAlias(asker, type);
  else if (question.resolved && node.type)
    answer.resolved = yield* primitivesOf(asker, yield* checker.getTypeAtLocation.gen(node.type));
  return answer;
}

function* answer(asker: Asker, question: Question): Asking<Answer | undefined> {
  const { session, file } = asker;
  try {
    const { start, name, query } = question;
    if (query) return { members: yield* answerQuery(asker, query) };
    if (question.isReexport) return { comment: yield* commentOfExport(session, file, name) };
    const node =
      start === undefined
        ? (yield* session.checker.resolveName.gen(name, SymbolFlags.TypeAlias, file))?.declarations[0]?.resolve()
        : declarationFrom(session.textAround(file).nodeAt(start));
    return node && (yield* answerAbout(asker, node, question));
  } catch {
    // The checker gave up on this one type. Where its process has ended, the batch fails as a whole.
    return { failed: true };
  }
}

/** Answers the questions about one file, side by side. */
export function answerAll(
  session: Session,
  { file, length, questions }: AskRequest,
): (Answer | undefined)[] | undefined {
  const source = session.program.getSourceFile(file);
  const text = source && session.textAround(source);
  if (!source || text?.toParser(text.text.length) !== length) return undefined;
  const asker = new Asker(session, source);
  return session.api.batch(...questions.map((question) => answer(asker, question)));
}
