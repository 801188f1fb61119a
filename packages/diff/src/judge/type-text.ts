// Finds the names in a type's text, and which way values pass through each.
import { forEachChild, parseSyntax } from '@docweave/parser';
import type { Node } from '@oxc-project/types';

/** Which way values pass: out of the API, into it, or both. */
export type Flow = number;
export const RETURNED = 1;
export const TAKEN = 2;
export const BOTH = 3;

export const flipped = (flow: Flow): Flow => ((flow & RETURNED) << 1) | ((flow & TAKEN) >> 1);
/** The flow of a part, given that of the whole and that which the part would have if the whole were returned. */
export const through = (outer: Flow, inner: Flow): Flow =>
  (inner & RETURNED ? outer : 0) | (inner & TAKEN ? flipped(outer) : 0);

/** Where something stands in a type. */
export interface Position {
  flow: Flow;
  /** The type arguments that it is in, the outermost first. */
  within: readonly { name: string; position: number }[];
  /** A mapped or conditional type, `keyof` or an index works on it. */
  isComputed: boolean;
}

interface Span {
  start: number;
  end: number;
}

/** A name in a type. */
export interface Mention extends Span, Position {
  name: string;
  /** It stands after `typeof`. */
  isValue: boolean;
  /** It declares a type parameter. */
  isBinding: boolean;
}

/** A parsed type. */
export interface TypeText {
  text: string;
  mentions: Mention[];
  anys: (Span & Position)[];
  thisTypes: Span[];
  /** The signatures of the methods that have no overloads. */
  methods: Span[];
  setters: (Span & { keyEnd: number })[];
  optionalKeys: string[];
  /** What its conditional types test for. */
  conditions: string[];
}

/** As a result, since only there may a type be a predicate. */
const PREFIX = 'type T = () => ';
const CALLABLE = /^TS(Function|Constructor)Type$|Signature(Declaration)?$/;

function positionOf(child: Node, parent: Node, outer: Position, text: string): Position {
  const computed = (flow: Flow): Position => ({ ...outer, flow: through(outer.flow, flow), isComputed: true });
  if (parent.type === 'TSConditionalType' && (child === parent.checkType || child === parent.extendsType))
    return computed(BOTH);
  if (parent.type === 'TSTypeOperator' && parent.operator === 'keyof') return computed(BOTH);
  if (parent.type === 'TSMappedType') return computed(child === parent.typeAnnotation ? RETURNED : BOTH);
  if (parent.type === 'TSIndexedAccessType') return computed(RETURNED);
  const isInput =
    (CALLABLE.test(parent.type) && 'params' in parent && (parent.params as Node[]).includes(child)) ||
    (parent.type === 'TSTypeParameter' && child === parent.constraint);
  if (isInput) return { ...outer, flow: flipped(outer.flow) };
  const position = parent.type === 'TSTypeParameterInstantiation' ? parent.params.indexOf(child as never) : -1;
  const [name = ''] =
    position < 0 ? [] : (/[\w$.]*$/.exec(text.slice(Math.max(0, parent.start - 200), parent.start)) ?? []);
  return position < 0 ? outer : { ...outer, within: [...outer.within, { name, position }] };
}

function nameIn(node: Node): Node | undefined {
  if (node.type === 'TSTypeReference') return node.typeName;
  if (node.type === 'TSTypeQuery') return node.exprName.type === 'TSImportType' ? undefined : node.exprName;
  return node.type === 'TSTypeParameter' ? node.name : node.type === 'TSMappedType' ? node.key : undefined;
}

/** A type that does not parse, such as one that was cut short, gives nothing. */
export function readType(text: string): TypeText | undefined {
  const source = PREFIX + text;
  const parsed = parseSyntax(source, 'type.ts', 'module');
  const [alias, extra] = 'program' in parsed ? parsed.program.body : [];
  const call = alias?.type === 'TSTypeAliasDeclaration' && !extra ? alias.typeAnnotation : undefined;
  if (call?.type !== 'TSFunctionType' || !('keys' in parsed)) return undefined;
  const read: TypeText = {
    text,
    mentions: [],
    anys: [],
    thisTypes: [],
    methods: [],
    setters: [],
    optionalKeys: [],
    conditions: [],
  };
  const spanOf = ({ start, end }: Span): Span => ({ start: start - PREFIX.length, end: end - PREFIX.length });
  const textOf = ({ start, end }: Span): string => source.slice(start, end);

  const visit = (node: Node, position: Position, parent?: Node): void => {
    const name = nameIn(node);
    const isBinding = node.type === 'TSTypeParameter' || node.type === 'TSMappedType';
    if (name)
      read.mentions.push({
        ...spanOf(name),
        ...position,
        name: textOf(name),
        isValue: node.type === 'TSTypeQuery',
        isBinding,
      });
    if (node.type === 'TSAnyKeyword') read.anys.push({ ...spanOf(node), ...position });
    if (node.type === 'TSThisType' && parent?.type !== 'TSTypePredicate') read.thisTypes.push(spanOf(node));
    if (node.type === 'TSConditionalType') read.conditions.push(textOf(node.extendsType));
    if ('key' in node && 'optional' in node && node.optional === true && node.type !== 'TSMappedType')
      read.optionalKeys.push(textOf(node.key));
    if (node.type === 'TSMethodSignature' && node.kind === 'set')
      read.setters.push({
        ...spanOf({ start: node.start, end: source.lastIndexOf(')', node.end - 1) + 1 }),
        keyEnd: spanOf(node.key).end,
      });
    if (
      node.type === 'TSMethodSignature' &&
      node.kind === 'method' &&
      node.returnType &&
      parent?.type === 'TSTypeLiteral'
    ) {
      const namesakes = parent.members.filter((each) => 'key' in each && textOf(each.key) === textOf(node.key));
      const start = source.slice(node.key.end).search(/[<(]/) + node.key.end;
      if (namesakes.length === 1 && !position.isComputed)
        read.methods.push(spanOf({ start, end: node.returnType.end }));
    }
    forEachChild(node, parsed.keys, (child) => visit(child, positionOf(child, node, position, source), node));
  };
  visit(call.returnType.typeAnnotation, { flow: RETURNED, within: [], isComputed: false });
  return read;
}

/** A type's text without what makes no difference: the kind of quotes, and space outside of them. */
export const comparable = (text: string): string =>
  text.replace(/(["'`])((?:\\.|(?!\1).)*)\1|[\s;,]+(?=\})|\s+/gs, (all, quote?: string, body?: string) =>
    quote === "'" ? `"${body}"` : quote ? all : '',
  );

/** A text with some stretches replaced. An empty stretch is an insertion. */
export function edited(text: string, edits: readonly (Span & { text: string })[]): string {
  let [result, at] = ['', 0];
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return result + text.slice(at);
}
