import type { DocletIndex } from '../../doclet-index.js';
import type { Doclet, Param } from '../../doclet.js';
import type { TypeReader } from '../../types/type-reader.js';

function typesOf(doclet: Doclet, types: TypeReader): string[] {
  const texts: string[] = [];
  const add = (values: readonly Param[] = []): void => {
    for (const { type } of values) if (type) texts.push(types.textOf(type));
  };
  for (const values of [[doclet], doclet.returns, doclet.yields, doclet.exceptions]) add(values);
  add([{ type: doclet.thisType }, { type: doclet.setterType }]);
  if (!doclet.isEnum) add(doclet.properties);
  if (!doclet.hideconstructor) for (const { params } of doclet.constructorOverloads ?? [doclet]) add(params);
  for (const { constraint, default: fallback } of doclet.typeParams ?? []) {
    if (constraint) texts.push(constraint);
    if (fallback) texts.push(fallback);
  }
  return texts;
}

/** The longnames of the symbols that a reader needs in order to understand a doclet's signature. */
export function mentionsOf(doclet: Doclet, index: DocletIndex, types: TypeReader): string[] {
  if (doclet.overload === 'implementation') return [];
  const parameters = [...(doclet.typeParams ?? []), ...(index.get(doclet.memberof ?? '')?.typeParams ?? [])];
  const relations = [...(doclet.augments ?? []), ...(doclet.implements ?? []), ...(doclet.mixes ?? [])];
  const named = [
    ...(doclet.fires ?? []),
    ...(doclet.listens ?? []),
    // TSDoc has no braces for the type of an error: its name, or a link to it, starts the text.
    ...(doclet.exceptions ?? []).flatMap(
      ({ description = '' }) => /^(?:\{@link\w*\s+|`)?([A-Z][\w$]*)/.exec(description)?.[1] ?? [],
    ),
    ...(doclet.borrowed ?? []).map(({ from }) => from),
  ];
  const found = [...relations, ...named].map((name) => index.resolve(name, doclet));
  for (const text of [
    ...typesOf(doclet, types),
    ...relations.filter((name) => name.includes('<')).map((name) => `X${name.slice(name.indexOf('<'))}`),
  ]) {
    const tokens = types.tokens(text);
    tokens.forEach(({ kind, text: name }, i) => {
      if (kind !== 'name' || parameters.some((parameter) => parameter.name === name)) return;
      found.push(index.resolve(name, doclet, !tokens[i - 1]?.text.startsWith('typeof')));
    });
  }
  return found.filter((longname) => longname !== undefined);
}
