// Joins what the syntax says of a component with what the checker and the doclets say.
import {
  COMPONENT_LISTS,
  type CheckedMember,
  type CheckedMembers,
  type Component,
  type ComponentList,
  type ComponentMember,
  type Doclet,
  type DocletIndex,
  type TypeReader,
} from '@docweave/doclets';
import { spellOutDefaults } from './constant-defaults.js';
import { Sketch } from './sketch.js';
import { saidBy } from './source.js';

/** The packages whose props are those of the DOM or of every component. The platform has no name. */
const FRAMEWORK = /^(react|preact|solid-js|svelte|vue|@vue\/.*|csstype)?$/;
const OF_EVERY_COMPONENT = /^(key|ref|ref_for|ref_key|class|style|onVnode\w+)$/;

function memberOf(checked: CheckedMember, types: TypeReader): ComponentMember {
  const { name, optional, declarations, type, calls, inner } = checked;
  const [first] = declarations;
  const said = { ...saidBy(declarations.find(({ description }) => description) ?? first ?? {}), type: first?.type };
  const call = calls?.[0] ?? (first?.kind === 'function' && !first.type ? first : undefined);
  const textOf = (typed: { type?: Doclet['type'] } | undefined, fallback: string): string =>
    typed?.type ? types.textOf(typed.type) : fallback;
  const params = call?.params
    ?.filter((each) => !each.name?.includes('.'))
    .map((each) => `${each.variable ? '...' : ''}${each.name}${each.optional ? '?' : ''}: ${textOf(each, 'any')}`);
  const callType =
    call && types.read(`(${params?.join(', ') ?? ''}) => ${textOf(call.returns?.[0], 'void')}`).param.type;
  const properties = inner?.members.map((each) => memberOf(each, types));
  return {
    ...said,
    name: name.replace(/^"|"$/g, ''),
    type: type ?? callType ?? said.type,
    optional,
    properties: properties?.length ? properties : undefined,
    // Names in a type that is as its author wrote it mean what they mean there.
    meta: (type ?? calls) ? undefined : first?.meta,
  };
}

/** `(event: 'change', value: number): void` declares an event. */
function eventsOf({ calls = [] }: CheckedMember, types: TypeReader): ComponentMember[] {
  return calls.flatMap(({ params: [event, ...rest] = [], declaration }) => {
    const payload = rest.map(({ name, type }) => `${name}: ${type ? types.textOf(type) : 'any'}`).join(', ');
    const names = event?.type?.names.flatMap((each) => /^["'](.*)["']$/.exec(each)?.[1] ?? []) ?? [];
    return names.map((name) => ({ ...saidBy(declaration ?? {}), name, type: types.read(`[${payload}]`).param.type }));
  });
}

function addChecked(
  sketch: Sketch,
  list: ComponentList,
  { members, external }: CheckedMembers,
  types: TypeReader,
): void {
  const { component } = sketch;
  const general = external.filter((each) => FRAMEWORK.test(each.package ?? ''));
  const borrowed = external.filter((each) => !general.includes(each)).flatMap((each) => each.members);
  const origins = external.filter((each) =>
    general.includes(each)
      ? !each.members.length || each.members.some(({ name }) => !OF_EVERY_COMPONENT.test(name) && name !== 'children')
      : !each.members.length,
  );
  if (list === 'props' && origins.length)
    component.attributesOf = [
      ...new Set(
        origins
          .toSorted((a, b) => b.count - a.count)
          .map(({ origin }) => origin)
          .filter(Boolean),
      ),
    ].slice(0, 3);
  const children = general.flatMap((each) => each.members).filter(({ name }) => name === 'children');
  for (const checked of [...members, ...borrowed, ...children]) {
    if (checked.name === '[call]')
      for (const event of list === 'events' ? eventsOf(checked, types) : []) sketch.add(list, event);
    if (checked.name.startsWith('[')) continue;
    const member = memberOf(checked, types);
    // To Vue's types, a listener is a prop with no declaration of its own.
    const [, first, rest] =
      (component.framework === 'vue' &&
        list === 'props' &&
        !member.description &&
        /^on([A-Z])(.*)/.exec(member.name)) ||
      [];
    const isEvent = first !== undefined && sketch.queries.some(({ query }) => query.of === 'component-props');
    const [into, name] = isEvent ? (['events', first.toLowerCase() + rest] as const) : [list, member.name];
    // A listener's parameters are the event's payload.
    const [, payload] =
      (isEvent && member.type && /^\(?\((.*)\) => (any|void)\)?( \| undefined)?$/s.exec(types.textOf(member.type))) ||
      [];
    if (payload !== undefined) member.type = types.read(`[${payload}]`).param.type;
    const written = component[into]?.find((each) => each.name === name);
    sketch.add(into, {
      ...member,
      ...written,
      name,
      properties: member.properties ?? written?.properties,
      ...(into !== 'props' && { optional: undefined }),
      ...(into === 'slots' && { type: undefined }),
    });
  }
}

/** The members that a prop or event is behind, and `@param props.size`, have comments and types. */
function addDeclared(sketch: Sketch, index: DocletIndex): void {
  const [{ longname = '', params = [], kind = '' } = {}] = sketch.doclets;
  for (const param of kind === 'function' ? params : []) {
    const [, name] = /^[^.]+\.([^.]+)$/.exec(param.name ?? '') ?? [];
    if (name) sketch.add('props', { ...saidBy(param), optional: param.optional, name });
  }
  for (const list of ['props', 'events'] as const)
    for (const member of sketch.component[list] ?? []) {
      const fields = member.field === undefined ? [] : index.all(`${longname}#${member.field}`);
      const field = fields.find(({ description }) => description) ?? fields[0];
      if (!field) continue;
      const type =
        member.type ??
        (list === 'props' ? (field.type ?? field.returns?.[0]?.type ?? field.params?.[0]?.type) : undefined);
      Object.assign(member, { ...saidBy(field), ...member, type, meta: field.meta });
    }
}

/** @param answers - The checker's, in the order of the sketch's queries. */
export function addAnswers(
  sketch: Sketch,
  answers: readonly (CheckedMembers | undefined)[],
  index: DocletIndex,
  types: TypeReader,
): void {
  sketch.queries.forEach(({ list, query }, i) => {
    const answer = answers[i];
    if (answer && query.of === 'component-props') sketch.isGuess = false;
    if (answer) addChecked(sketch, list, answer, types);
  });
  addDeclared(sketch, index);
  const isListed = answers.some((answer) => answer && !answer.incomplete);
  for (const [name, facts] of sketch.known) {
    const declared = sketch.component.props?.find((each) => each.name === name);
    // A name that the type has from the DOM is worth a row only for its default.
    if (declared) Object.assign(declared, { ...facts, description: declared.description ?? facts.description });
    else if (!isListed || facts.defaultvalue !== undefined || facts.bindable)
      sketch.add('props', { optional: true, ...facts, name });
  }
  spellOutDefaults(sketch, index);
}

/** The component of a sketch, with what it has from its ancestors. */
export function componentOf(line: readonly Sketch[]): Component {
  const [{ component: own }] = line as [Sketch];
  const whole = new Sketch([], own.framework);
  for (const { component } of line)
    for (const list of COMPONENT_LISTS)
      for (const member of component[list] ?? [])
        if (!whole.component[list]?.some(({ name }) => name === member.name)) whole.add(list, member);
  const isShown = ({ name, ignore, type }: ComponentMember): boolean =>
    !ignore && !name.startsWith('__') && !/^(never|undefined)$/.test(type?.names.join() ?? '');
  const isSnippet = ({ type }: ComponentMember): boolean =>
    own.framework === 'svelte' && /^Snippet\b/.test(type?.expression ?? type?.names[0] ?? '');
  const { props = [], events = [], slots = [] } = whole.component;
  const eventNames = new Set(events.map(({ name }) => name));
  for (const prop of props)
    if (
      eventNames.has(
        own.framework === 'vue' ? `update:${prop.name}` : own.framework === 'angular' ? `${prop.name}Change` : '',
      )
    )
      prop.bindable = true;
  const lists = {
    ...whole.component,
    props: props.filter((each) => !isSnippet(each)),
    slots: [...props.filter(isSnippet), ...slots],
  };
  const shown = COMPONENT_LISTS.map((list) => [list, lists[list]?.filter(isShown)] as const).map(([list, members]) => [
    list,
    members?.length ? members : undefined,
  ]);
  const fields = Object.entries({ ...own, ...(Object.fromEntries(shown) as object) });
  return { ...Object.fromEntries(fields.filter(([, value]) => value !== undefined)), framework: own.framework };
}
