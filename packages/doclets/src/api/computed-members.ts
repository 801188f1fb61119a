import type { Doclet, Property } from '../doclet.js';
import { propertyOfMember } from '../structure/properties.js';
import type { ApiMember, ApiSymbol } from './api.js';
import type { TypeWriter } from './type-writer.js';

/** Adds what a symbol's type comes to, and the members that no other symbol of the file stands for. */
export function addComputed(symbol: ApiSymbol, doclet: Doclet, writer: TypeWriter): void {
  const { index } = writer;
  const { inheritedProperties = [], externalMembers = [], resolvedType, longname, augments } = doclet;
  if (resolvedType) symbol.resolvedType = writer.typeOf({ type: resolvedType });
  const memberOf = (property: Property, from: string, home: Doclet): ApiMember => {
    const { name = '', optional, readonly } = property;
    writer.lookUpBeside(home);
    const type = writer.typeOf(property);
    return { name, ...(type && { type }), ...(optional && { optional }), ...(readonly && { readonly }), from };
  };
  const isChanged = (copy: Doclet): boolean =>
    copy.computed === true && !copy.redeclared && index.all(copy.inherits ?? '').length > 0;
  const members = [
    ...inheritedProperties.map((each) => memberOf(each, each.inherits, index.get(each.inherits) ?? doclet)),
    ...(augments ? index.members(longname).filter(isChanged) : []).map((copy) => {
      const property = propertyOfMember(copy, index, writer.types);
      return memberOf(property, property.inherits, copy);
    }),
    ...externalMembers.flatMap(({ origin, members }) => members.map((each) => memberOf(each, origin, doclet))),
  ];
  if (members.length) symbol.members = members;
}
