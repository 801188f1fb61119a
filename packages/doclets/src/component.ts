import type { Property } from './doclet.js';

/** `element` stands for custom elements, whatever made them. */
export type Framework = 'react' | 'preact' | 'solid' | 'vue' | 'svelte' | 'element' | 'angular';

/** A prop, event, slot, method or hook for styles. An event's `type` is its payload, and a slot's `properties` its props. */
export interface ComponentMember extends Property {
  name: string;
  /** The attribute that sets a custom element's property. */
  attribute?: string;
  /** The member of the class behind it. */
  field?: string;
  /** It can be bound both ways. */
  bindable?: boolean;
}

/** The lists of a component. */
export const COMPONENT_LISTS = [
  'props',
  'events',
  'slots',
  'methods',
  'cssParts',
  'cssProperties',
  'cssStates',
] as const;
export type ComponentList = (typeof COMPONENT_LISTS)[number];

/** How a component is used in markup. */
export interface Component<Member = ComponentMember> extends Partial<Record<ComponentList, Member[]>> {
  framework: Framework;
  /** For what Angular has besides components. */
  role?: 'directive' | 'pipe';
  /** A custom element's tag, Angular's selector, or a pipe's name. */
  tag?: string;
  /** The types of the DOM or the framework whose attributes it takes too. */
  attributesOf?: string[];
  /** The components that hang on it, such as `Item` for `Menu.Item`. */
  parts?: string[];
}

/** A stretch of a file whose members the checker is to list. */
export interface TypeQuery {
  start: number;
  end: number;
  /** It is a type, or a value that has these. The last two take a component of any framework. */
  of: 'members' | 'slots' | 'component-props' | 'component-slots';
}
