import path from 'node:path';
import { isFile, readText } from '@docweave/files';
import type { Node } from '@oxc-project/types';
import { Sketch } from '../sketch.js';
import { type Source, annotationOf, itemsOf, keyOf, stringOf, typeArgumentsOf } from '../source.js';
import { type DeclaredClass, classesIn, decoratorOf } from './classes.js';
import { slotsIn } from './markup.js';

const ROLES = { Component: undefined, Directive: 'directive', Pipe: 'pipe' } as const;
/** The statics in which the compiler keeps what decorators said. */
const COMPILED = new Map<string, keyof typeof ROLES>([
  ['ɵcmp', 'Component'],
  ['ɵdir', 'Directive'],
  ['ɵpipe', 'Pipe'],
]);
const WRAPPER = /^(EventEmitter|Observable|Subject|OutputEmitterRef|OutputRef|(Input|Model)Signal(WithTransform)?)$/;

/** The payload or value inside `EventEmitter<T>` and its like, whether that is a member's type or its value. */
function innerTypeOf(source: Source, { members }: DeclaredClass, field: string): string | undefined {
  const { node, value } = members.find(({ name }) => name === field) ?? {};
  const annotation = annotationOf(node);
  const holder = annotation
    ? WRAPPER.test(source.nameOf(annotation)) && annotation
    : /^(input|model|output|EventEmitter)\b/.test(source.textOf((value as { callee?: Node } | undefined)?.callee)) &&
      value;
  return holder ? source.textOf(typeArgumentsOf(holder)[0]) : undefined;
}

function addDecorated(source: Source, sketch: Sketch, declared: DeclaredClass): void {
  for (const { name: field, node, value } of declared.members) {
    const type = source.type(innerTypeOf(source, declared, field));
    const [input, output] = [/^Input$/, /^Output$/].map((pattern) => decoratorOf(source, node, pattern));
    const call = value?.type === 'CallExpression' ? value : undefined;
    const [, signal, required] =
      /^(input|model|output|outputFromObservable)(\.required)?$/.exec(source.textOf(call?.callee)) ?? [];
    const options =
      (input ?? output)?.arguments[0] ??
      (signal ? call?.arguments.at(required || signal === 'output' ? 0 : 1) : undefined);
    const name = stringOf(options) ?? stringOf(source.field(options, 'alias')) ?? field;
    if (output ?? signal?.startsWith('output')) sketch.add('events', { name, field, type });
    else if (input ?? signal) {
      const isRequired = Boolean(required) || source.textOf(source.field(options, 'required')) === 'true';
      sketch.add('props', {
        name,
        field,
        type,
        optional: !isRequired,
        defaultvalue: isRequired ? undefined : source.defaultOf(input ? value : call?.arguments[0]),
      });
      if (signal === 'model') sketch.add('events', { name: `${name}Change`, type });
    }
  }
}

function templateOf(source: Source, metadata: Node | undefined): string {
  const inline = source.field(metadata, 'template');
  const url = stringOf(source.field(metadata, 'templateUrl'));
  const file = url?.endsWith('.html') && path.resolve(path.dirname(source.file.path), url);
  return (file && isFile(file) ? readText(file, undefined, []) : (stringOf(inline) ?? source.textOf(inline))) ?? '';
}

function addMetadata(source: Source, sketch: Sketch, metadata: Node | undefined): void {
  sketch.component.tag = stringOf(source.field(metadata, 'selector') ?? source.field(metadata, 'name'))
    ?.trim()
    .replace(/\s+/g, ' ');
  for (const [key, list] of [
    ['inputs', 'props'],
    ['outputs', 'events'],
  ] as const)
    for (const item of itemsOf(source.field(metadata, key))) {
      const [field = '', alias] = (stringOf(item) ?? stringOf(source.field(item, 'name')) ?? '').split(/\s*:\s*/);
      if (field)
        sketch.add(list, {
          name: alias ?? stringOf(source.field(item, 'alias')) ?? field,
          field,
          optional: list === 'props' || undefined,
        });
    }
  for (const slot of slotsIn(templateOf(source, metadata)).slots) sketch.add('slots', slot);
}

/** `ɵɵComponentDeclaration<Class, Selector, ExportAs, Inputs, Outputs, Queries, Content>` */
function addCompiled(source: Source, sketch: Sketch, declared: DeclaredClass, declaration: Node | undefined): void {
  const [, selector, , inputs, outputs, , content] = typeArgumentsOf(declaration);
  sketch.component.tag = stringOf(selector)?.trim().replace(/\s+/g, ' ');
  const entriesOf = (type: Node | undefined): Map<string, Node | undefined> =>
    new Map(
      (type?.type === 'TSTypeLiteral' ? type.members : []).map((each) => [keyOf(each) ?? '', annotationOf(each)]),
    );
  const typeOf = (field: string): ReturnType<Source['type']> => source.type(innerTypeOf(source, declared, field));
  for (const [field, about] of entriesOf(inputs)) {
    const name = stringOf(about) ?? stringOf(entriesOf(about).get('alias')) ?? field;
    sketch.add('props', {
      name,
      field,
      type: typeOf(field),
      optional: source.textOf(entriesOf(about).get('required')) !== 'true',
    });
  }
  for (const [field, alias] of entriesOf(outputs))
    sketch.add('events', { name: stringOf(alias) ?? field, field, type: typeOf(field) });
  for (const each of content?.type === 'TSTupleType' ? content.elementTypes : [])
    sketch.add('slots', { name: stringOf(each)?.replace(/^\*$/, 'default') ?? 'default' });
}

export function readAngular(source: Source): Sketch[] {
  // What the compiler adds is for itself.
  for (const doclet of source.file.doclets)
    if (/^(ɵ|ngAcceptInputType_)/.test(doclet.name) && doclet.memberof !== source.file.module) doclet.ignore = true;
  return classesIn(source).flatMap((declared) => {
    const decorator = decoratorOf(source, declared.node, /^(Component|Directive|Pipe)$/);
    const compiled = declared.members.find(({ name }) => COMPILED.has(name));
    const kind = decorator ? (source.nameOf(decorator) as keyof typeof ROLES) : COMPILED.get(compiled?.name ?? '');
    if (!kind) return [];
    const sketch = new Sketch(declared.doclets, 'angular');
    sketch.component.role = ROLES[kind];
    if (compiled) addCompiled(source, sketch, declared, annotationOf(compiled.node));
    else {
      addMetadata(source, sketch, decorator?.arguments[0]);
      addDecorated(source, sketch, declared);
    }
    return sketch;
  });
}
