import type { Node } from '@oxc-project/types';
import { Sketch } from '../sketch.js';
import { type Source, annotationOf, stringOf, typeArgumentsOf, unwrapped } from '../source.js';
import { noteDestructured } from './defaults.js';

/** A variable that is a prop. Without a written type, it has that of a literal default. */
function addProp(source: Source, sketch: Sketch, name: string, statement: Node, id: Node, init?: Node | null): void {
  const literal = init?.type === 'Literal' && /^(string|number|boolean)$/.exec(typeof init.value)?.[0];
  sketch.add('props', {
    type: source.type(source.textOf(annotationOf(id)) || literal || undefined),
    ...source.said(statement),
    name,
    optional: Boolean(init),
    defaultvalue: source.defaultOf(init),
  });
}

/**
 * The component of a `.svelte` file.
 * @param instance - The offsets of the script that runs for each instance.
 */
export function readSvelteFile(source: Source, sketch: Sketch, [from, to]: readonly [number, number] = [0, 0]): void {
  const statements = source.tree.program.body.filter(({ start }) => start >= from && start < to);
  // `export { className as class }` gives a prop a name that no variable can have.
  const lists = statements.filter((each) => each.type === 'ExportNamedDeclaration');
  const listed = lists.flatMap(({ specifiers }) => specifiers);
  const renamed = new Map(listed.map(({ local, exported }) => [source.textOf(local), source.textOf(exported)]));
  for (const statement of statements) {
    const exported = statement.type === 'ExportNamedDeclaration' ? statement.declaration : undefined;
    const node = exported ?? statement;
    if (exported?.type === 'FunctionDeclaration')
      sketch.add('methods', { ...source.said(statement), name: exported.id?.name ?? '' });
    for (const { id, init } of node.type === 'VariableDeclaration' ? node.declarations : []) {
      const call = init && unwrapped(init);
      const name = id.type === 'Identifier' ? (exported ? id.name : renamed.get(id.name)) : undefined;
      if (name !== undefined && node.type === 'VariableDeclaration' && node.kind === 'const') {
        sketch.add('methods', { type: source.type(source.textOf(annotationOf(id))), ...source.said(statement), name });
      } else if (name !== undefined) {
        addProp(source, sketch, name, statement, id, init);
      } else if (call?.type === 'CallExpression' && source.textOf(call.callee) === '$props') {
        sketch.ask('props', annotationOf(id) ?? typeArgumentsOf(call)[0] ?? id);
        noteDestructured(source, sketch, id);
      }
    }
  }
  // The comment of such a prop may stand on the list, which may also name functions and types.
  const props = new Set(sketch.component.props?.map(({ name }) => name));
  for (const list of lists)
    for (const name of list.specifiers.map(({ exported }) => source.textOf(exported)))
      if (props.has(name)) sketch.note(name, source.said(list));
}

/** The components in the declarations that Svelte's packager writes. */
export function readSvelteDeclarations(source: Source): Sketch[] {
  return source.declared.flatMap((declared) => {
    const { value, annotation, id } = declared;
    const sketch = new Sketch(source.docletsOf(declared), 'svelte');
    if (value?.type === 'ClassDeclaration' && /^SvelteComponent/.test(source.nameOf(value.superClass))) {
      const [props, events, slots] = typeArgumentsOf(value);
      sketch.ask('props', props);
      sketch.ask('events', events);
      sketch.ask('slots', slots);
    } else if (source.nameOf(annotation) === 'Component') {
      const [props, exports, bindings] = typeArgumentsOf(annotation);
      sketch.ask('props', props);
      sketch.ask('methods', exports);
      for (const each of bindings ? source.nodesIn(bindings) : [])
        if (stringOf(each)) sketch.note(stringOf(each) ?? '', { bindable: true });
    } else if (/IsomorphicComponent/.test(source.textOf(annotation))) sketch.ask('props', id, 'component-props');
    else return [];
    return sketch;
  });
}
