import type * as Ast from '@oxc-project/types';
import { type Generic, type Scope, bind, genericCall } from './scope.js';
import {
  ANY,
  type Call,
  type Shape,
  type Slot,
  type Type,
  computed,
  foreign,
  keyword,
  literal,
  shape,
  union,
} from './type.js';

type Signature = Pick<Ast.TSCallSignatureDeclaration, 'params' | 'returnType' | 'typeParameters'>;

const KEYWORD = /^(any|unknown|never|void|undefined|null|string|number|symbol|bigint|object)$/;
const BOOLEAN = union([literal(true), literal(false)]);
const BARE_ARGUMENTS = new Map(Object.entries({ Array: 1, Promise: 1, Set: 1, Map: 2 }));

function dotted(node: Ast.Node): string {
  if (node.type === 'TSQualifiedName') return `${dotted(node.left)}.${node.right.name}`;
  if (node.type === 'MemberExpression') return `${dotted(node.object)}.${dotted(node.property)}`;
  return node.type === 'Identifier' ? node.name : node.type === 'Literal' ? String(node.value) : node.type;
}

function named(name: string, args: Type[], { model, symbol, bound, level }: Scope, isValue = false): Type {
  const variable = isValue ? undefined : bound.get(name);
  if (variable) return variable;
  const { references = {} } = symbol;
  const longname = model.follow((Object.hasOwn(references, name) ? references[name] : undefined) ?? name);
  const [target] = model.all(longname);
  if (target && !target.exportedFrom && target.kind !== 'external')
    return { form: 'reference', model, longname, args, level, isValue };
  if (isValue) return computed(`typeof ${name}`, ...args);
  if (name === 'Object') return keyword('object');
  return foreign(name, ...(args.length ? args : Array<Type>(BARE_ARGUMENTS.get(name) ?? 0).fill(ANY)));
}

const annotated = (node: Ast.TSTypeAnnotation | null | undefined, scope: Scope): Type =>
  node ? read(node.typeAnnotation, scope) : ANY;

function readParam(param: Ast.ParamPattern, scope: Scope): Slot {
  const { typeAnnotation, optional } = param as { typeAnnotation?: Ast.TSTypeAnnotation | null; optional?: boolean };
  const rest = param.type === 'RestElement';
  return { name: dotted(rest ? param.argument : param), type: annotated(typeAnnotation, scope), optional, rest };
}

/** A predicate names its parameter by position. */
export function withPosition(result: Type, params: readonly Slot[]): Type {
  const [, verb, name] = (result.form === 'computed' && /^(is|asserts) (.+)/.exec(result.operator)) || [];
  if (!verb || result.form !== 'computed') return result;
  return computed(`${verb} ${params.findIndex((param) => param.name === name)}`, ...result.parts);
}

function readCall({ params, returnType, typeParameters }: Signature, outer: Scope): Call {
  const generics = (typeParameters?.params ?? []).map(({ name, constraint, default: fallback }): Generic => ({
    name: name.name,
    constraint: constraint ? (scope) => read(constraint, scope) : undefined,
    fallback: fallback ? (scope) => read(fallback, scope) : undefined,
  }));
  return genericCall(outer, generics, (scope) => {
    const slots = params.map((param) => readParam(param, scope));
    return { params: slots, result: withPosition(annotated(returnType, scope), slots) };
  });
}

function readObject(members: readonly Ast.TSSignature[], scope: Scope): Shape {
  const object = shape();
  for (const member of members) {
    if (member.type === 'TSCallSignatureDeclaration') object.calls.push(readCall(member, scope));
    else if (member.type === 'TSConstructSignatureDeclaration') object.news.push(readCall(member, scope));
    else if (member.type === 'TSIndexSignature') {
      const key = member.parameters[0]?.typeAnnotation.typeAnnotation.type.replace(/^TS|Keyword$/g, '').toLowerCase();
      object.fields.set(`[${key}]`, { type: annotated(member.typeAnnotation, scope), readonly: member.readonly });
    } else {
      const { optional, readonly } = member;
      const name = member.computed ? `[${dotted(member.key)}]` : dotted(member.key);
      const earlier = object.fields.get(name);
      if (member.type === 'TSPropertySignature')
        object.fields.set(name, { type: annotated(member.typeAnnotation, scope), optional, readonly });
      else if (member.kind === 'get')
        object.fields.set(name, {
          type: annotated(member.returnType, scope),
          written: earlier?.type,
          readonly: !earlier,
        });
      else if (member.kind === 'set') {
        const written = readCall(member, scope).params[0]?.type ?? ANY;
        object.fields.set(name, earlier ? { type: earlier.type, written } : { type: written });
      } else {
        const calls = [...(earlier?.type.form === 'object' ? earlier.type.calls : []), readCall(member, scope)];
        object.fields.set(name, { type: shape({ calls }), optional, isMethod: true });
      }
    }
  }
  return object;
}

function readItem(item: Ast.TSTupleElement, scope: Scope): Slot {
  if (item.type === 'TSRestType') return { ...readItem(item.typeAnnotation, scope), rest: true };
  if (item.type === 'TSOptionalType') return { ...readItem(item.typeAnnotation, scope), optional: true };
  if (item.type !== 'TSNamedTupleMember') return { name: '', type: read(item, scope) };
  return { ...readItem(item.elementType, scope), name: item.label.name, ...(item.optional && { optional: true }) };
}

/** The names that `infer` declares in a condition. */
function inferredIn(node: unknown): string[] {
  if (typeof node !== 'object' || !node) return [];
  const { type, typeParameter } = node as Ast.TSInferType;
  return type === 'TSInferType' ? [typeParameter.name.name] : Object.values(node).flatMap(inferredIn);
}

function read(node: Ast.TSType, scope: Scope): Type {
  const all = (nodes: readonly Ast.TSType[] = [], where = scope): Type[] => nodes.map((each) => read(each, where));
  switch (node.type) {
    case 'TSBooleanKeyword':
      return BOOLEAN;
    case 'TSTypeReference':
      return named(dotted(node.typeName), all(node.typeArguments?.params), scope);
    case 'TSTypeQuery':
      return named(dotted(node.exprName), all(node.typeArguments?.params), scope, true);
    case 'TSImportType':
      return foreign(node.qualifier ? dotted(node.qualifier) : 'import', ...all(node.typeArguments?.params));
    case 'TSLiteralType': {
      const value = node.literal;
      if (value.type === 'TemplateLiteral') return literal(value.quasis[0]?.value.cooked);
      if (value.type === 'UnaryExpression') return literal(-Number(dotted(value.argument)));
      return 'bigint' in value ? { form: 'literal', base: 'bigint', text: `${value.bigint}n` } : literal(value.value);
    }
    case 'TSUnionType':
      return union(all(node.types));
    case 'TSIntersectionType':
      return { form: 'intersection', members: all(node.types) };
    case 'TSArrayType':
      return foreign('Array', read(node.elementType, scope));
    case 'TSTupleType':
      return { form: 'tuple', items: node.elementTypes.map((item) => readItem(item, scope)) };
    case 'TSTypeLiteral':
      return readObject(node.members, scope);
    case 'TSFunctionType':
      return shape({ calls: [readCall(node, scope)] });
    case 'TSConstructorType':
      return shape({ news: [readCall(node, scope)] });
    case 'TSTypeOperator': {
      const operand = read(node.typeAnnotation, scope);
      if (node.operator !== 'readonly') return node.operator === 'unique' ? operand : computed('keyof', operand);
      if (operand.form === 'foreign') return { ...operand, name: 'ReadonlyArray' };
      return operand.form === 'tuple' ? { ...operand, readonly: true } : operand;
    }
    case 'TSIndexedAccessType':
      return computed('index', ...all([node.objectType, node.indexType]));
    case 'TSConditionalType': {
      const generics = inferredIn(node.extendsType).map((name) => ({ name }));
      const inner = bind(scope, generics, generics.length);
      const [test, otherwise] = [read(node.checkType, scope), read(node.falseType, scope)];
      return computed('if', test, ...all([node.extendsType, node.trueType], inner), otherwise);
    }
    case 'TSInferType': {
      const { name, constraint } = node.typeParameter;
      return computed('infer', named(name.name, [], scope), ...all(constraint ? [constraint] : []));
    }
    case 'TSMappedType': {
      const inner = bind(scope, [{ name: node.key.name }], 1);
      const parts = all(
        [node.typeAnnotation, node.nameType].filter((part) => part !== null),
        inner,
      );
      const marks = [node.optional, node.readonly].map((mark) => (mark === '-' ? mark : mark ? '+' : '='));
      return computed(`map ${marks.join('')}`, read(node.constraint, scope), ...parts);
    }
    case 'TSTemplateLiteralType':
      return computed(`template ${JSON.stringify(node.quasis.map(({ value }) => value.cooked))}`, ...all(node.types));
    case 'TSTypePredicate': {
      const narrowed = node.typeAnnotation ? [annotated(node.typeAnnotation, scope)] : [];
      return computed(`${node.asserts ? 'asserts' : 'is'} ${dotted(node.parameterName)}`, ...narrowed);
    }
    case 'TSParenthesizedType':
    case 'TSJSDocNonNullableType':
      return read(node.typeAnnotation, scope);
    case 'TSJSDocNullableType':
      return union([read(node.typeAnnotation, scope), keyword('null')]);
    default:
      return keyword(node.type.replace(/^TS|Keyword$|Type$/g, '').toLowerCase());
  }
}

/** The structure of a type's text. What cannot be parsed equals only the same text. */
export function readType(text: string | undefined, scope: Scope): Type {
  if (text === undefined) return ANY;
  if (KEYWORD.test(text)) return keyword(text);
  const tree = scope.model.parser.parse(text);
  return tree ? read(tree, scope) : computed(`text ${text.replace(/\s+/g, '')}`);
}
