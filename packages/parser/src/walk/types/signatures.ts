import { namesParameter } from '../naming/naming-tags.js';
import type { Doclet, Param, TypeParam } from '@docweave/doclets';
import type { Node, TSTypeAnnotation, TSTypeParameterDeclaration } from '@oxc-project/types';
import { nestDestructured, patternProperties } from '../../code/destructured.js';
import { pathOf } from '../../code/expressions.js';
import { type CodeParam, codeParam, codeParams, isTopLevel, matchParams } from '../../code/params.js';
import { literalValue } from '../../code/values.js';
import type { FileReader } from '../file-reader.js';
import { addPart, applyStructure } from './structure.js';
import { readInType } from './type-members.js';

/** Anything with parameters: a function, or a TypeScript signature. */
export interface Callable {
  params: readonly Node[];
  async?: boolean;
  generator?: boolean;
  returnType?: TSTypeAnnotation | null;
  typeParameters?: TSTypeParameterDeclaration | null;
}

/** Adds type parameters from the code, keeping the descriptions that tags gave them. */
export function applyTypeParams(
  reader: FileReader,
  doclet: Doclet,
  declared: TSTypeParameterDeclaration | null | undefined,
): void {
  if (!declared) return;
  doclet.typeParams = declared.params.map(
    ({ name: { name }, constraint, default: fallback, start, const: isConst }): TypeParam => {
      const description = readInType(reader, reader.comments.claim(start))?.description;
      for (const type of [constraint, fallback]) addPart(reader, doclet, name, type);
      return {
        ...(description && { description }),
        ...doclet.typeParams?.find((param) => param.name === name),
        name,
        ...(isConst && { isConst }),
        ...(constraint && { constraint: reader.typeText(constraint) }),
        ...(fallback && { default: reader.typeText(fallback) }),
      };
    },
  );
}

/** The type of `new Thing()`. */
export function instanceType(reader: FileReader, value: Node | undefined): Param['type'] {
  if (value?.type !== 'NewExpression') return undefined;
  const path = pathOf(value.callee, reader.text);
  if (!path || !path.every((step) => /^[\w$]+$/.test(step) && step !== 'this')) return undefined;
  const name = path.join('.');
  if (!value.typeArguments) return { names: [name] };
  return reader.options.types.read(name + reader.source(value.typeArguments)).param.type;
}

/** The type that TypeScript infers from a literal or from `new Thing()`. */
export function inferredType(reader: FileReader, value: Node | undefined): Param['type'] {
  if (value?.type === 'NewExpression') return instanceType(reader, value);
  const literal = value && literalValue(value);
  return literal === undefined || literal === null ? undefined : { names: [typeof literal] };
}

/** Reads comments inside the parameter list. One with an alias names what the function is given, and is left for its body. */
function applyInlineComments(reader: FileReader, documented: Param[], inCode: readonly CodeParam[]): void {
  for (const [position, { name, node }] of inCode.entries()) {
    const before = reader.comments.peek(node.start);
    if (!name || namesParameter(before?.text)) continue;
    // A parameter property's comment is also its member's, which claims it and may be private.
    const comment = node.type === 'TSParameterProperty' ? before : reader.comments.claim(node.start).at(-1);
    const inline = comment && reader.read(comment, reader.metaAt(comment.start))[0]?.doclet;
    if (!inline || documented.some((param) => param.name === name)) continue;
    const later = inCode.slice(position + 1).map((param) => param.name);
    const next = documented.findIndex((param) => param.name && later.includes(param.name));
    documented.splice(next < 0 ? documented.length : next, 0, {
      ...(inline.type && { type: inline.type }),
      ...(inline.optional && { optional: true }),
      description: inline.description ?? '',
      name,
    });
  }
}

/** Reads the comments inside a parameter's pattern as if they were tags for its properties. A tag that is there wins. */
function applyPatternComments(reader: FileReader, params: Param[], inCode: readonly CodeParam[]): void {
  for (const [position, code] of inCode.entries()) {
    if (code.target.type !== 'ObjectPattern' || !reader.comments.hasWithin(code.target)) continue;
    const whole = matchParams(params, inCode, reader.text)[position];
    if (!whole?.name) continue;
    for (const { path, start } of patternProperties(code.target, reader.text)) {
      const inline = readInType(reader, reader.comments.claim(start));
      const name = `${whole.name}.${path}`;
      if (!inline?.description || params.some((param) => param.name === name)) continue;
      const last = params.findLastIndex((param) => param === whole || param.name?.startsWith(`${whole.name}.`));
      params.splice(last + 1, 0, { ...(inline.type && { type: inline.type }), description: inline.description, name });
    }
    // The new properties take their defaults from the pattern.
    matchParams(params, inCode, reader.text);
  }
}

function annotate(reader: FileReader, param: Param, { annotation, initial, optional, rest }: CodeParam): void {
  // As in `@param {...T}`, a repeating parameter has the type of one argument.
  const single = rest && annotation?.type === 'TSArrayType' ? annotation.elementType : annotation;
  const type = single ? reader.typeOf(single) : (param.type ?? inferredType(reader, initial));
  if (type) param.type = type;
  if (single) applyStructure(reader, param, single);
  if (optional || initial) param.optional = true;
  if (rest && single === annotation && annotation) param.spread = true;
}

/** Lists every parameter of the code, in its order, each followed by its documented properties. Other tags come last. */
function completeParams(reader: FileReader, documented: Param[], inCode: readonly CodeParam[]): Param[] {
  const matched = matchParams(documented, inCode, reader.text);
  const taken = new Set(matched);
  const topLevel = documented.filter(isTopLevel);
  const properties = documented.filter((param) => !isTopLevel(param));
  const described = new Set<Param | undefined>(matched);
  const listed = inCode.flatMap((code, position) => {
    // A tag in the right place but under an outdated name still describes the parameter.
    const misnamed = taken.has(topLevel[position]) ? undefined : topLevel[position];
    const param = matched[position] ?? {
      ...misnamed,
      name: code.name || (code.target.type === 'ArrayPattern' ? 'items' : 'options'),
    };
    if (!matched[position]) matchParams([param], [code], reader.text);
    if (!matched[position]) described.add(misnamed);
    // One of several tags for `...args` describes a single argument, not the code's list.
    if (!code.rest || param.variable) annotate(reader, param, code);
    return [param, ...properties.filter((nested) => nested.name?.split(/[.[]/)[0] === param.name)];
  });
  for (const param of listed) described.add(param);
  // TypeScript allows no argument that the signature lacks, unless a rest parameter takes it.
  const isClosed = reader.typescript && !inCode.some(({ rest }) => rest);
  const others = documented.filter((param) => !described.has(param));
  return [
    ...listed,
    ...others.map((param) => (isClosed && isTopLevel(param) ? { ...param, undeclared: true } : param)),
  ];
}

/** Completes a doclet's signature from the function that it describes. */
export function applySignature(reader: FileReader, doclet: Doclet, callable: Callable): void {
  const inCode = codeParams(callable.params);
  if (doclet.meta) doclet.meta.code.paramnames = inCode.map(({ name }) => name);
  if (callable.async) doclet.async = true;
  if (callable.generator) doclet.generator = true;
  const receiver =
    callable.params.length > inCode.length ? codeParam(callable.params[0] as Node).annotation : undefined;
  if (receiver) doclet.thisType = reader.typeOf(receiver);
  if (doclet.overload === 'signature') return;

  const documented = doclet.params ?? [];
  applyInlineComments(reader, documented, inCode);
  if (reader.followsCode) nestDestructured(documented, inCode, reader.text, reader.typescript ? 1 : 2);
  const fromCode =
    reader.typescript || (reader.options.moduleName !== undefined && documented.length === 0 && !doclet.type);
  if (!fromCode) matchParams(documented, inCode, reader.text);
  doclet.params = fromCode ? completeParams(reader, documented, inCode) : documented;
  if (reader.followsCode) applyPatternComments(reader, doclet.params, inCode);

  applyTypeParams(reader, doclet, callable.typeParameters);
  const annotation = callable.returnType?.typeAnnotation;
  if (!annotation) return;
  const result: Param = { ...doclet.returns?.[0], type: reader.typeOf(annotation) };
  applyStructure(reader, result, annotation);
  doclet.returns = [result, ...(doclet.returns?.slice(1) ?? [])];
}
