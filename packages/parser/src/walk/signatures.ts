import type { Doclet, Param, TypeParam } from '@docweave/doclets';
import type { Node, TSTypeAnnotation, TSTypeParameterDeclaration } from '@oxc-project/types';
import { type CodeParam, codeParams, isTopLevel, matchParams } from '../code/params.js';
import { literalValue } from '../code/values.js';
import type { FileReader } from './file-reader.js';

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
  doclet.typeParams = declared.params.map(({ name: { name }, constraint, default: fallback }): TypeParam => ({
    ...doclet.typeParams?.find((param) => param.name === name),
    name,
    ...(constraint && { constraint: reader.source(constraint) }),
    ...(fallback && { default: reader.source(fallback) }),
  }));
}

/** The type that TypeScript infers from a literal or from `new Thing()`. */
export function inferredType(value: Node | undefined): Param['type'] {
  if (value?.type === 'NewExpression' && value.callee.type === 'Identifier' && !value.typeArguments)
    return { names: [value.callee.name] };
  const literal = value && literalValue(value);
  return literal === undefined || literal === null ? undefined : { names: [typeof literal] };
}

/** Reads comments inside the parameter list. One with an alias names what the function is given, and is left for its body. */
function applyInlineComments(reader: FileReader, documented: Param[], inCode: readonly CodeParam[]): void {
  for (const { name, node } of inCode) {
    if (
      !name ||
      node.type === 'TSParameterProperty' ||
      /@(exports|alias|lends)\b/.test(reader.comments.peek(node.start)?.text ?? '')
    )
      continue;
    const comment = reader.comments.claim(node.start).at(-1);
    const inline = comment && reader.read(comment, reader.metaAt(comment.start))[0]?.doclet;
    if (!inline || documented.some((param) => param.name === name)) continue;
    documented.push({
      ...(inline.type && { type: inline.type }),
      ...(inline.optional && { optional: true }),
      description: inline.description ?? '',
      name,
    });
  }
}

function annotate(reader: FileReader, param: Param, { annotation, initial, optional, rest }: CodeParam): void {
  // As in `@param {...T}`, a repeating parameter has the type of one argument.
  const single = rest && annotation?.type === 'TSArrayType' ? annotation.elementType : annotation;
  const type = single ? reader.typeOf(single) : (param.type ?? inferredType(initial));
  if (type) param.type = type;
  if (optional || initial) param.optional = true;
  if (rest && single === annotation && annotation) param.spread = true;
}

/** Lists every parameter of the code, in its order, each followed by its documented properties. */
function completeParams(reader: FileReader, documented: Param[], inCode: readonly CodeParam[]): Param[] {
  const matched = matchParams(documented, inCode, reader.text);
  const taken = new Set(matched);
  const topLevel = documented.filter(isTopLevel);
  const properties = documented.filter((param) => !isTopLevel(param));
  return inCode.flatMap((code, position) => {
    // A tag in the right place but under an outdated name still describes the parameter.
    const misnamed = taken.has(topLevel[position]) ? undefined : topLevel[position];
    const param = matched[position] ?? {
      ...misnamed,
      name: code.name || (code.target.type === 'ArrayPattern' ? 'items' : 'options'),
    };
    if (!matched[position]) matchParams([param], [code], reader.text);
    annotate(reader, param, code);
    return [param, ...properties.filter((nested) => nested.name?.split(/[.[]/)[0] === param.name)];
  });
}

/** Completes a doclet's signature from the function that it describes. */
export function applySignature(reader: FileReader, doclet: Doclet, callable: Callable): void {
  const inCode = codeParams(callable.params);
  if (doclet.meta) doclet.meta.code.paramnames = inCode.map(({ name }) => name);
  if (callable.async) doclet.async = true;
  if (callable.generator) doclet.generator = true;
  if (doclet.overload === 'signature') return;

  const documented = doclet.params ?? [];
  applyInlineComments(reader, documented, inCode);
  const fromCode =
    reader.typescript || (reader.options.moduleName !== undefined && documented.length === 0 && !doclet.type);
  if (!fromCode) matchParams(documented, inCode, reader.text);
  doclet.params = fromCode ? completeParams(reader, documented, inCode) : documented;

  applyTypeParams(reader, doclet, callable.typeParameters);
  const type = callable.returnType && reader.typeOf(callable.returnType.typeAnnotation);
  if (type) doclet.returns = [{ ...doclet.returns?.[0], type }, ...(doclet.returns?.slice(1) ?? [])];
}
