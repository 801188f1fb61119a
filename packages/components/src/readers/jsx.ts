// React, Preact and Solid.
import type { Framework } from '@docweave/doclets';
import type { Node } from '@oxc-project/types';
import { Sketch } from '../sketch.js';
import { type Declared, type Source, annotationOf, itemsOf, keyOf, typeArgumentsOf, unwrapped } from '../source.js';
import { noteDefaults, noteDestructured } from './defaults.js';

const RENDERED = /\b(ReactNode|ReactElement|ReactPortal|JSX\.Element|JSXElement|VNode|ComponentChildren)\b/;
/** The types whose first argument is a component's props. */
const COMPONENT_TYPE =
  /^(V?FC|Function(al)?Component|Component(Type|Class)?|(Void|Parent|Flow)Component|(ForwardRef|Named)?ExoticComponent)$/;
const WRAPPER = /^(memo|forwardRef|observer|assign|with[A-Z]\w*)$/;
const PROP_TYPES: Readonly<Record<string, string>> = {
  bool: 'boolean',
  func: 'Function',
  array: 'Array',
  node: 'ReactNode',
  element: 'ReactElement',
  elementType: 'ElementType',
};

const isFunction = (
  node: Node | undefined,
): node is Extract<Node, { params: unknown; returnType?: unknown; async: boolean }> =>
  /Function/.test(node?.type ?? '') && !/Type$/.test(node?.type ?? '');

function renders(source: Source, callable: Node): boolean {
  const { returnType, body } = callable as { returnType?: Node | null; body?: Node | null };
  if (returnType) return RENDERED.test(source.textOf(returnType));
  return Boolean(
    body &&
    source
      .nodesIn(body)
      .some(
        (node) =>
          /^JSX(Element|Fragment)$/.test(node.type) ||
          (node.type === 'CallExpression' && /^_?(createElement|createPortal|jsxs?)$/.test(source.nameOf(node))),
      ),
  );
}

/** The type that a validator of `prop-types` stands for. */
function propTypeOf(source: Source, validator: Node): string {
  if (validator.type === 'MemberExpression' && source.nameOf(validator) === 'isRequired')
    return propTypeOf(source, validator.object);
  const name = source.nameOf(validator);
  const [argument] = validator.type === 'CallExpression' ? validator.arguments : [];
  if (!argument) return PROP_TYPES[name] ?? (/^(string|number|object|symbol|any)$/.test(name) ? name : 'unknown');
  if (name === 'oneOf')
    return (
      itemsOf(argument)
        .map((each) => source.textOf(each))
        .join(' | ') || 'unknown'
    );
  if (name === 'oneOfType')
    return (
      itemsOf(argument)
        .map((each) => propTypeOf(source, each))
        .join(' | ') || 'unknown'
    );
  if (name === 'instanceOf') return source.textOf(argument);
  return name === 'arrayOf'
    ? `Array<${propTypeOf(source, argument)}>`
    : /^(shape|exact|objectOf)$/.test(name)
      ? 'object'
      : 'unknown';
}

/** What `Name.key = value` and a class's static fields give a component. */
function staticsOf(source: Source, { name, value }: Declared): Map<string, Node> {
  const assigned = source.nodesIn(source.tree.program).flatMap((node): [string, Node][] => {
    const isOwn =
      node.type === 'AssignmentExpression' &&
      node.left.type === 'MemberExpression' &&
      source.textOf(node.left.object) === name;
    return isOwn ? [[source.nameOf(node.left), node.right]] : [];
  });
  const members = value?.type === 'ClassDeclaration' ? value.body.body : [];
  const fields = members.flatMap((each): [string, Node][] =>
    each.type === 'PropertyDefinition' && each.static && each.value ? [[keyOf(each) ?? '', each.value]] : [],
  );
  return new Map([...fields, ...assigned]);
}

function noteFunction(
  source: Source,
  sketch: Sketch,
  callable: Extract<Node, { params: unknown; async: boolean }>,
): void {
  const [given] = callable.params as Node[];
  const param = given?.type === 'AssignmentPattern' ? given.left : given;
  if (sketch.queries.length === 0) sketch.ask('props', annotationOf(param) ?? param);
  noteDestructured(source, sketch, param);
  if (param?.type !== 'Identifier' || callable.body?.type !== 'BlockStatement') return;
  for (const statement of callable.body.body)
    for (const { id, init } of statement.type === 'VariableDeclaration' ? statement.declarations : []) {
      const [first, second] = init?.type === 'CallExpression' ? init.arguments : [];
      if (init && source.textOf(unwrapped(init)) === param.name) noteDestructured(source, sketch, id);
      else if (source.nameOf(init) === 'mergeProps' && source.textOf(second) === param.name)
        noteDefaults(source, sketch, first);
    }
}

/** Goes through a value's wrappers. False where nothing shows that it is a component. */
function noteValue(source: Source, sketch: Sketch, value: Node, depth = 0): boolean {
  if (isFunction(value)) {
    noteFunction(source, sketch, value);
    return renders(source, value);
  }
  if (value.type === 'ClassDeclaration' || value.type === 'ClassExpression') {
    const isComponent = /^(Pure)?Component$/.test(source.nameOf(value.superClass));
    if (isComponent) sketch.ask('props', typeArgumentsOf(value)[0]);
    return isComponent;
  }
  const name = source.nameOf(value);
  if (value.type !== 'CallExpression' || !WRAPPER.test(name) || !value.arguments[0] || depth > 5) return false;
  if (name === 'forwardRef' && sketch.queries.length === 0) sketch.ask('props', typeArgumentsOf(value)[1]);
  if (name === 'assign') sketch.component.parts = source.fieldsOf(value.arguments[1]).map((each) => each.name);
  return (
    noteValue(source, sketch, source.behind(value.arguments[0]), depth + 1) || name === 'forwardRef' || name === 'memo'
  );
}

function sketchOf(source: Source, declared: Declared, framework: Framework): Sketch[] {
  const { value, annotation, id } = declared;
  const sketch = new Sketch(source.docletsOf(declared), framework);
  const isTyped =
    COMPONENT_TYPE.test(source.nameOf(annotation)) && /^TS(TypeReference|ImportType)$/.test(annotation?.type ?? '');
  if (isTyped) sketch.ask('props', typeArgumentsOf(annotation)[0]);
  const statics = staticsOf(source, declared);
  const isShown =
    (value !== undefined && noteValue(source, sketch, source.behind(value))) || isTyped || statics.has('propTypes');
  if (!isShown && (isFunction(value) || /Class|Literal|^(Object|Array|New)Expression/.test(value?.type ?? '')))
    return [];
  // A type of the project's own, or a factory, may make it one. The checker knows.
  if (!isShown || (annotation && !isTyped)) sketch.ask('props', id, 'component-props');
  sketch.isGuess = !isShown;
  if (!isShown && !annotation && value?.type === 'Identifier') sketch.aliasOf = value.name;

  for (const { name, node, value: validator } of source.fieldsOf(statics.get('propTypes')))
    sketch.add('props', {
      name,
      type: source.type(propTypeOf(source, validator)),
      ...source.said(node),
      optional: source.nameOf(validator) !== 'isRequired',
    });
  noteDefaults(source, sketch, statics.get('defaultProps'));
  const parts = [...(sketch.component.parts ?? []), ...statics.keys()].filter((name) => /^[A-Z][a-z]/.test(name));
  sketch.component.parts = parts.length ? parts : undefined;
  return [sketch];
}

export function readJsx(source: Source): Sketch[] {
  const framework = /["']solid-js/.test(source.text) ? 'solid' : /["']preact/.test(source.text) ? 'preact' : 'react';
  // A bundler may have given a component any name.
  const isNamedSo = (declared: Declared): boolean =>
    [declared, ...source.docletsOf(declared)].some(({ name }) => /^[A-Z](?![A-Z_\d]+$)/.test(name));
  return source.declared.filter(isNamedSo).flatMap((declared) => sketchOf(source, declared, framework));
}
