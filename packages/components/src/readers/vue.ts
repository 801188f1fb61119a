import type { Node } from '@oxc-project/types';
import { Sketch } from '../sketch.js';
import { type Source, itemsOf, stringOf, typeArgumentsOf, unwrapped } from '../source.js';
import { madeBy, noteDefaults, noteDestructured } from './defaults.js';

/** The type that `String`, `[String, Number]` or `Object as PropType<Size>` stands for. */
function runtimeTypeOf(source: Source, node: Node | undefined): string | undefined {
  const [cast] = node?.type === 'TSAsExpression' ? typeArgumentsOf(node.typeAnnotation) : [];
  if (cast || !node) return source.textOf(cast) || undefined;
  const names = [node, ...itemsOf(node)]
    .map(unwrapped)
    .filter((each) => each.type === 'Identifier')
    .map(({ name }) => name);
  return (
    names
      .map((name) => (/^(String|Number|Boolean|Object|Symbol|BigInt)$/.test(name) ? name.toLowerCase() : name))
      .join(' | ') || undefined
  );
}

function addProp(
  source: Source,
  sketch: Sketch,
  name: string,
  at: Node,
  definition: Node | undefined,
  written?: Node,
): void {
  const isObject = definition !== undefined && unwrapped(definition).type === 'ObjectExpression';
  const [type, fallback, required] = ['type', 'default', 'required'].map((key) =>
    isObject ? source.field(definition, key) : undefined,
  );
  const said = source.said(at);
  sketch.add('props', {
    type: source.type(source.textOf(written) || runtimeTypeOf(source, isObject ? type : definition)),
    ...said,
    name,
    defaultvalue: source.defaultOf(fallback && madeBy(fallback)) ?? said.defaultvalue,
    optional: source.textOf(required && unwrapped(required)) !== 'true',
  });
}

/** Props or events as values: a list of names, or an object. */
function addWritten(
  source: Source,
  sketch: Sketch,
  list: 'props' | 'events' | 'methods',
  node: Node | undefined,
): void {
  const items = itemsOf(node && source.behind(node)).map((each) => ({
    name: stringOf(each) ?? '',
    node: each,
    value: undefined,
  }));
  for (const { name, node: at, value } of [...items, ...source.fieldsOf(node)].filter((each) => each.name))
    if (list === 'props') addProp(source, sketch, name, at, value);
    else sketch.add(list, { ...source.said(at), name });
}

function addOptions(source: Source, sketch: Sketch, options: Node | undefined): void {
  addWritten(source, sketch, 'props', source.field(options, 'props'));
  addWritten(source, sketch, 'events', source.field(options, 'emits'));
  addWritten(source, sketch, 'methods', source.field(options, 'expose'));
  const slots = source.field(options, 'slots');
  if (slots?.type === 'TSAsExpression') sketch.ask('slots', typeArgumentsOf(slots.typeAnnotation)[0], 'slots');
}

function addMacro(source: Source, sketch: Sketch, call: Node, statement: Node, target?: Node): void {
  if (call.type !== 'CallExpression') return;
  const [[first, second], [type]] = [call.arguments, typeArgumentsOf(call)];
  switch (source.nameOf(call)) {
    case 'withDefaults':
      if (first) addMacro(source, sketch, first, statement, target);
      return noteDefaults(source, sketch, second, true);
    case 'defineProps':
      sketch.ask('props', type);
      addWritten(source, sketch, 'props', first);
      return noteDestructured(source, sketch, target);
    case 'defineEmits':
      sketch.ask('events', type);
      return addWritten(source, sketch, 'events', first);
    case 'defineSlots':
      return sketch.ask('slots', type, 'slots');
    case 'defineExpose':
      sketch.ask('methods', type ?? first);
      return addWritten(source, sketch, 'methods', first);
    case 'defineModel': {
      const name = stringOf(first) ?? 'modelValue';
      addProp(source, sketch, name, statement, stringOf(first) ? second : first, type);
      return sketch.add('events', {
        name: `update:${name}`,
        type: source.type(type && `[value: ${source.textOf(type)}]`),
      });
    }
  }
}

/** The options in `defineComponent({ … })`, or after its function. */
const optionsIn = (value: Node | undefined): Node | undefined =>
  value?.type === 'CallExpression' ? value.arguments.at(-1) : value;

/** The component of a `.vue` file. */
export function readVueFile(source: Source, sketch: Sketch): void {
  for (const statement of source.tree.program.body) {
    if (statement.type === 'ExportDefaultDeclaration')
      addOptions(source, sketch, optionsIn(source.behind(statement.declaration)));
    if (statement.type === 'ExpressionStatement') addMacro(source, sketch, statement.expression, statement);
    for (const { id, init } of statement.type === 'VariableDeclaration' ? statement.declarations : [])
      if (init) addMacro(source, sketch, unwrapped(init), statement, id);
  }
}

/** The components in a script or in compiled declarations. */
export function readVueScript(source: Source): Sketch[] {
  return source.declared.flatMap((declared) => {
    const { value, annotation, id } = declared;
    const isDefined = value?.type === 'CallExpression' && source.nameOf(value) === 'defineComponent';
    const mayBeOne = annotation
      ? /Component|__VLS_|\$props|^typeof/.test(source.textOf(annotation))
      : /^(CallExpression|Identifier)$/.test(value?.type ?? '') && /^[A-Z]/.test(declared.name);
    if (!isDefined && !mayBeOne) return [];
    const sketch = new Sketch(source.docletsOf(declared), 'vue');
    sketch.isGuess = !isDefined && source.nameOf(annotation) !== 'DefineComponent';
    if (value?.type === 'Identifier' && !annotation) sketch.aliasOf = value.name;
    if (isDefined) addOptions(source, sketch, optionsIn(value));
    // Where Vue is not installed, the first argument is all there is to go by.
    if (
      source.nameOf(annotation) === 'DefineComponent' &&
      !/ExtractPropTypes|PropType|Constructor/.test(source.textOf(typeArgumentsOf(annotation)[0]))
    )
      sketch.ask('props', typeArgumentsOf(annotation)[0]);
    sketch.ask('props', id, 'component-props');
    sketch.ask('slots', id, 'component-slots');
    return sketch;
  });
}
