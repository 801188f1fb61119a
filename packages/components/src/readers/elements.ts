// Custom elements: plain, Lit and Stencil.
import type { ComponentList } from '@docweave/doclets';
import type { Node } from '@oxc-project/types';
import { Sketch } from '../sketch.js';
import { type Source, annotationOf, itemsOf, keyOf, stringOf, typeArgumentsOf } from '../source.js';
import { type DeclaredClass, classesIn, decoratorOf, taggedMember } from './classes.js';

const BASE = /\b(HTML\w*Element|LitElement|ReactiveElement|FASTElement|PolymerElement)\b/;
const TAG_LISTS = new Map<string, ComponentList>([
  ['slot', 'slots'],
  ['part', 'cssParts'],
  ['csspart', 'cssParts'],
  ['cssprop', 'cssProperties'],
  ['cssproperty', 'cssProperties'],
  ['cssstate', 'cssStates'],
]);

/** A tag, and the name that a file has for its class. */
export type Registration = [tag: string, name: string];

/** What `customElements.define`, `Name.define` and `HTMLElementTagNameMap` say in a file. */
export function registrationsIn(source: Source): Registration[] {
  return source.nodesIn(source.tree.program).flatMap((node): Registration[] => {
    if (node.type === 'TSInterfaceDeclaration' && node.id.name === 'HTMLElementTagNameMap')
      return node.body.body.map((each) => [keyOf(each) ?? '', source.textOf(annotationOf(each))]);
    if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression' || source.nameOf(node) !== 'define')
      return [];
    const [tag, constructor = node.callee.object] = node.arguments;
    return stringOf(tag)?.includes('-') ? [[stringOf(tag) ?? '', source.textOf(constructor)]] : [];
  });
}

const dashed = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

function addReactive(
  source: Source,
  sketch: Sketch,
  name: string,
  options: Node | undefined,
  value: Node | undefined,
  usual: string,
): void {
  if (source.textOf(source.field(options, 'state')) === 'true') return;
  const attribute = source.field(options, 'attribute');
  sketch.add('props', {
    name,
    field: name,
    optional: true,
    attribute: source.textOf(attribute) === 'false' ? undefined : (stringOf(attribute) ?? usual),
    defaultvalue: source.defaultOf(value),
  });
}

function addMembers(source: Source, sketch: Sketch, { members }: DeclaredClass): void {
  const constructor = members.find(({ name }) => name === 'constructor')?.node;
  const assignments = constructor
    ? source.nodesIn(constructor).filter((each) => each.type === 'AssignmentExpression')
    : [];
  const initial = (name: string): Node | undefined =>
    members.find((each) => each.name === name && each.value)?.value ??
    assignments.find(({ left }) => source.textOf(left) === `this.${name}`)?.right;
  for (const { name, node, value, isStatic } of members) {
    const [property, event] = [/^(property|Prop|attr)$/, /^Event$/].map((pattern) =>
      decoratorOf(source, node, pattern),
    );
    if (property)
      addReactive(
        source,
        sketch,
        name,
        property.arguments[0],
        initial(name),
        source.nameOf(property) === 'Prop' ? dashed(name) : name.toLowerCase(),
      );
    if (event)
      sketch.add('events', {
        name: stringOf(source.field(event.arguments[0], 'eventName')) ?? name,
        field: name,
        type: source.type(source.textOf(typeArgumentsOf(annotationOf(node))[0])),
      });
    if (isStatic && name === 'properties')
      for (const each of source.fieldsOf(value)) {
        addReactive(source, sketch, each.name, each.value, initial(each.name), each.name.toLowerCase());
        if (sketch.component.props?.at(-1)?.name === each.name)
          sketch.add('props', { ...source.said(each.node), name: each.name });
      }
    for (const attribute of isStatic && name === 'observedAttributes'
      ? itemsOf(value).flatMap((each) => stringOf(each) ?? [])
      : []) {
      const field = members.find((each) => !each.isStatic && dashed(each.name) === attribute)?.name;
      sketch.add('props', { name: field ?? attribute, field, attribute, optional: true });
    }
  }
}

function addTags(source: Source, sketch: Sketch): void {
  const [{ tags = [], fires = [] } = {}] = sketch.doclets;
  for (const fired of fires) sketch.add('events', taggedMember(source, fired));
  for (const { title, text } of tags) {
    const [member, list] = [taggedMember(source, text), TAG_LISTS.get(title)];
    if (list) sketch.add(list, member);
    else if (/^(tag|tagname|element|customelement)$/.test(title) && text) sketch.component.tag ??= member.name;
    else if (/^attr(ibute)?$/.test(title)) {
      const known = sketch.component.props?.find(({ attribute }) => attribute === member.name);
      sketch.add('props', { ...member, name: known?.name ?? member.name, attribute: member.name, optional: true });
    }
  }
}

/** Any class may turn out to be an element, by its parent or by a registration elsewhere. */
export function readElements(source: Source): Sketch[] {
  return classesIn(source).flatMap((declared) => {
    const { node, doclets } = declared;
    const sketch = new Sketch(doclets, 'element');
    const [lit, stencil] = [/^customElement$/, /^Component$/].map(
      (pattern) => decoratorOf(source, node, pattern)?.arguments[0],
    );
    sketch.component.tag = stringOf(lit) ?? stringOf(source.field(lit, 'name') ?? source.field(stencil, 'tag'));
    if (!node.superClass && !sketch.component.tag) return [];
    addMembers(source, sketch, declared);
    addTags(source, sketch);
    sketch.isGuess = !sketch.component.tag && !BASE.test(source.textOf(node.superClass));
    return sketch;
  });
}
