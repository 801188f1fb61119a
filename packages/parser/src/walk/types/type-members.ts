// The members of an object type that is no interface. They are rows of the symbol that has the type, not symbols.
import {
  type Doclet,
  type DocletType,
  type Param,
  type Property,
  type TypeParam,
  isOuterParam,
} from '@docweave/doclets';
import type { TSSignature } from '@oxc-project/types';
import { keyName } from '../../code/expressions.js';
import type { DocComment } from '../../source/doc-comments.js';
import type { FileReader } from '../file-reader.js';
import { applySignature } from './signatures.js';
import { applyStructure } from './structure.js';

export function signatureName(reader: FileReader, node: TSSignature): string {
  if (node.type === 'TSIndexSignature')
    return `[${node.parameters.map((parameter) => reader.source(parameter)).join(', ')}]`;
  if (node.type === 'TSCallSignatureDeclaration') return '[call]';
  return node.type === 'TSConstructSignatureDeclaration' ? '[new]' : keyName(node.key, node.computed, reader.text);
}

/** A comment without stars is indented as its code is, which Markdown would take for a code block. */
function withoutMargin(text: string): string {
  const margin = /\n([ \t]+)[^\s*]/.exec(text)?.[1];
  return margin && !/^[^\n]*\n[ \t]*\*/.test(text) ? text.replaceAll(`\n${margin}`, '\n') : text;
}

/** What comments inside a type say. Those that name a symbol are added as such and left out. */
export function readInType(reader: FileReader, comments: readonly DocComment[]): Property | undefined {
  let all: Property | undefined;
  for (const comment of comments) {
    reader.announce(comment);
    for (const draft of reader.read({ ...comment, text: withoutMargin(comment.text) }, reader.metaAt(comment.start))) {
      const { name, longname, kind, meta, comment: text, scope, memberof, ...said } = draft.doclet;
      const description = [all?.description, said.description].filter(Boolean).join('\n\n');
      if (name) reader.addVirtual(draft, comment);
      else all = { ...all, ...said, ...(description && { description }) };
    }
  }
  if (all?.internal && reader.showsExports) all.unexported = true;
  return all;
}

/** A method's signature as a function type. */
function functionType(reader: FileReader, { typeParams = [], params = [], returns, thisType }: Doclet): DocletType {
  const spell = (param: Param | undefined, fallback: string): string =>
    param?.type ? reader.options.types.textOf(param.type) : fallback;
  const typeParam = ({ name, constraint, default: fallback }: TypeParam): string =>
    name + (constraint ? ` extends ${constraint}` : '') + (fallback ? ` = ${fallback}` : '');
  const parameter = (param: Param): string => {
    const type = param.variable && !param.spread ? `Array<${spell(param, 'any')}>` : spell(param, 'any');
    return `${param.variable ? '...' : ''}${param.name}${param.optional ? '?' : ''}: ${type}`;
  };
  const generics = typeParams.length ? `<${typeParams.map(typeParam).join(', ')}>` : '';
  const list = params.filter(isOuterParam).map(parameter);
  if (thisType) list.unshift(parameter({ name: 'this', type: thisType }));
  return { names: [`${generics}(${list.join(', ')}) => ${spell(returns?.[0], 'void')}`] };
}

const isDescribed = ({ description, properties, variants, parts }: Param): boolean =>
  Boolean(description ?? properties ?? variants ?? parts);

function propertyOf(reader: FileReader, node: TSSignature): Property {
  const said = readInType(reader, reader.comments.claim(node.start));
  const member: Doclet = { ...said, name: signatureName(reader, node), longname: '', kind: 'member' };
  if ('optional' in node && node.optional) member.optional = true;
  if ('readonly' in node && node.readonly) member.readonly = true;
  if ('params' in node) {
    applySignature(reader, member, node);
    const half = node.type === 'TSMethodSignature' && node.kind !== 'method' ? node.kind : undefined;
    if (!half) {
      member.type = functionType(reader, member);
      delete member.thisType;
      // The type says the rest.
      if (!member.params?.some(isDescribed)) delete member.params;
      if (!member.returns?.some(isDescribed)) delete member.returns;
      if (!member.typeParams?.some(isDescribed)) delete member.typeParams;
    } else {
      const { name, ...value } = (half === 'get' ? member.returns : member.params)?.[0] ?? {};
      delete member.params;
      delete member.returns;
      Object.assign(member, { ...value, ...member, accessor: half });
    }
  } else if (node.typeAnnotation) {
    member.type = reader.typeOf(node.typeAnnotation.typeAnnotation);
    applyStructure(reader, member, node.typeAnnotation.typeAnnotation);
  }
  const { longname, kind, ...property } = member;
  (reader.file.typeMembers ??= []).push({ start: node.start, end: node.end, property });
  return property;
}

/** The members of an object type. A getter and its setter are one. */
export function propertiesOf(reader: FileReader, members: readonly TSSignature[]): Property[] {
  const accessors = new Map<string | undefined, Property>();
  return members.flatMap((node) => {
    const property = propertyOf(reader, node);
    if (!property.accessor) return property;
    const other = accessors.get(property.name);
    if (!other) {
      accessors.set(property.name, property);
      return property;
    }
    const description = [...new Set([other.description, property.description])].filter(Boolean).join('\n\n');
    Object.assign(other, { ...property, ...other, accessor: 'both' }, description && { description });
    return [];
  });
}
