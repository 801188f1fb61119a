import { COMPONENT_LISTS, type ComponentMember } from '../component.js';
import type { Doclet } from '../doclet.js';
import type { ApiComponentMember, ApiSymbol } from './api.js';
import type { TypeWriter } from './type-writer.js';

/** A doclet's `component`, with its types as text and without its comments. */
export function describeComponent(doclet: Doclet, writer: TypeWriter): ApiSymbol['component'] {
  if (!doclet.component) return undefined;
  const memberOf = ({
    name,
    type,
    optional,
    defaultvalue,
    attribute,
    bindable,
    meta = doclet.meta,
  }: ComponentMember): ApiComponentMember => {
    writer.lookUpBeside({ ...doclet, meta });
    return {
      name,
      ...(type && { type: writer.typeOf({ type }) }),
      ...(optional && { optional }),
      ...(defaultvalue !== undefined && { default: String(defaultvalue) }),
      ...(attribute && { attribute }),
      ...(bindable && { bindable }),
    };
  };
  const { framework, role, tag, attributesOf, parts } = doclet.component;
  const lists = COMPONENT_LISTS.map((list) => [list, doclet.component?.[list]?.map(memberOf)]);
  return { framework, role, tag, attributesOf, parts, ...(Object.fromEntries(lists) as object) };
}
