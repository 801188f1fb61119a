import { Sketch } from '../sketch.js';
import { type Source, annotationOf, stringOf, typeArgumentsOf, unwrapped } from '../source.js';
import { noteDestructured } from './defaults.js';

/**
 * The component of a `.svelte` file.
 * @param instance - The offsets of the script that runs for each instance.
 */
export function readSvelteFile(source: Source, sketch: Sketch, [from, to]: readonly [number, number] = [0, 0]): void {
  for (const statement of source.tree.program.body.filter(({ start }) => start >= from && start < to)) {
    const exported = statement.type === 'ExportNamedDeclaration' ? statement.declaration : undefined;
    const node = exported ?? statement;
    if (exported?.type === 'FunctionDeclaration')
      sketch.add('methods', { ...source.said(statement), name: exported.id?.name ?? '' });
    for (const { id, init } of node.type === 'VariableDeclaration' ? node.declarations : []) {
      const call = init && unwrapped(init);
      if (exported?.type === 'VariableDeclaration' && id.type === 'Identifier') {
        const member = { type: source.type(source.textOf(annotationOf(id))), ...source.said(statement), name: id.name };
        if (exported.kind === 'const') sketch.add('methods', member);
        else sketch.add('props', { ...member, optional: Boolean(init), defaultvalue: source.defaultOf(init) });
      } else if (call?.type === 'CallExpression' && source.textOf(call.callee) === '$props') {
        sketch.ask('props', annotationOf(id) ?? typeArgumentsOf(call)[0] ?? id);
        noteDestructured(source, sketch, id);
      } else if (call?.type === 'CallExpression' && source.nameOf(call) === 'createEventDispatcher') {
        sketch.ask('events', typeArgumentsOf(call)[0]);
        for (const each of source
          .callsIn(source.tree.program, /./)
          .filter(({ callee }) => source.textOf(callee) === source.textOf(id)))
          if (stringOf(each.arguments[0])) sketch.add('events', { name: stringOf(each.arguments[0]) ?? '' });
      }
    }
  }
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
