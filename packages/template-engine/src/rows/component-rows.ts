// What a component's page says, in any format.
import {
  COMPONENT_LISTS,
  type Component,
  type ComponentList,
  type ComponentMember,
  type Doclet,
} from '@docweave/doclets';
import { type Row, rowTree } from './row-tree.js';

/** A component's page, besides its description. */
export interface ComponentRows {
  /** `component`, `directive` or `pipe`. */
  kind: string;
  /** A line of markup with its required props. A base class has none. */
  usage?: string;
  /** Each row's `marks` are words such as `required`. */
  lists: { heading: string; rows: (Row & { marks: string[]; attribute?: string })[] }[];
  attributesOf: string[];
  parts: string[];
  /** The longnames of the class's members that are shown as rows. */
  fields: Set<string>;
  /** The doclet without what the lists say. */
  rest: Doclet;
}

const HEADINGS: Readonly<Record<ComponentList, string>> = {
  props: 'Props',
  events: 'Events',
  slots: 'Slots',
  methods: 'Exposed',
  cssParts: 'CSS parts',
  cssProperties: 'CSS properties',
  cssStates: 'CSS states',
};
const ELEMENT_TAG = /^(slot|part|css(part|prop|property|state)|attr(ibute)?|tag(name)?|(custom)?element)$/;

function usageOf({ framework, role, tag, props = [], slots = [] }: Component, name: string): string | undefined {
  const required = props.filter((each) => !each.optional && each.name !== 'children');
  const hasContent = [...props, ...slots].some((each) => each.name === 'children' || each.name === 'default');
  const spelled = ({ name: prop, attribute }: ComponentMember): string =>
    ({ vue: ` :${prop}="…"`, angular: ` [${prop}]="…"`, element: ` ${attribute ?? prop}="…"` })[framework as string] ??
    ` ${prop}={…}`;
  if (framework !== 'element' && framework !== 'angular')
    return `<${name}${required.map(spelled).join('')}${hasContent ? `>…</${name}>` : ' />'}`;
  if (!tag) return undefined;
  if (role === 'pipe') return `{{ value | ${tag} }}`;
  // Of a selector such as `button[kilnFire], a[kilnFire]`, the first way.
  const [selector = ''] = tag.replace(/:not\([^)]*\)/g, '').split(',');
  const element = /^[\w-]+/.exec(selector)?.[0] ?? 'div';
  const attributes = Array.from(selector.matchAll(/\[([^\]]+)\]/g), ([, attribute = '']) => attribute).filter(
    (each) => !required.some((prop) => prop.name === each),
  );
  return `<${element}${attributes.map((each) => ` ${each}`).join('')}${required.map(spelled).join('')}>${hasContent ? '…' : ''}</${element}>`;
}

function restOf(doclet: Doclet, { framework }: Component): Doclet {
  if (doclet.kind === 'class')
    return framework === 'element'
      ? { ...doclet, fires: undefined, tags: doclet.tags?.filter(({ title }) => !ELEMENT_TAG.test(title)) }
      : doclet;
  const {
    properties,
    inheritedProperties,
    externalMembers,
    incompleteMembers,
    resolvedType,
    params,
    returns,
    ...rest
  } = doclet;
  // The comments on a function's parameters and result, or on a macro, stay.
  const described = <T extends Pick<Doclet, 'description'> & { name?: string }>(
    list: T[] | undefined,
  ): Doclet['params'] =>
    list
      ?.filter(({ description, name }) => description && !name?.includes('.'))
      .map(({ name, description }) => ({ name, description }));
  const isOfParts = (properties ?? []).some(({ name = '' }) => /^[A-Z]/.test(name));
  const macros =
    framework === 'vue' || framework === 'svelte'
      ? described(properties?.filter(({ name = '' }) => /^(props|emits|slots|exposes)$/.test(name)))
      : undefined;
  return {
    ...rest,
    params: described(params),
    returns: described(returns),
    properties: isOfParts ? properties : macros,
    inheritedProperties: inheritedProperties?.filter(({ name = '' }) => /^[A-Z]/.test(name)),
  };
}

/**
 * @param name - What markup calls it.
 * @param anchorOf - The id of a class's member.
 */
export function componentRowsOf(
  doclet: Doclet,
  name: string,
  anchorOf: (longname: string) => string | undefined,
): ComponentRows | undefined {
  const { component } = doclet;
  if (!component) return undefined;
  const fields = new Set<string>();
  const rowsOf = (list: ComponentList, member: ComponentMember): ComponentRows['lists'][number]['rows'] => {
    const { field, attribute, bindable, optional, meta = doclet.meta, ...value } = member;
    const longname = `${doclet.longname}#${field}`;
    const own = field === undefined || fields.has(longname) ? undefined : anchorOf(longname);
    if (own) fields.add(longname);
    const marks = [list === 'props' && !optional && 'required', bindable && 'bindable'].filter(
      (mark) => typeof mark === 'string',
    );
    const anchor = own ?? `${name}.${list}.${member.name}`.replace(/\s/g, '');
    return rowTree([value], 'property', { ...doclet, meta }).map((row) => ({
      ...row,
      name: member.name,
      anchor,
      marks,
      attribute: attribute === member.name ? undefined : attribute,
    }));
  };
  const lists = COMPONENT_LISTS.map((list) => ({
    heading: HEADINGS[list],
    rows: (component[list] ?? []).flatMap((member) => rowsOf(list, member)),
  }));
  const { role = 'component', attributesOf = [], parts = [] } = component;
  return {
    kind: role,
    usage: usageOf(component, name),
    lists: lists.filter(({ rows }) => rows.length),
    attributesOf,
    parts,
    fields,
    rest: restOf(doclet, component),
  };
}
