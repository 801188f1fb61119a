import type { DocletIndex } from '../doclet-index.js';
import type { Doclet, Param } from '../doclet.js';
import type { TypeReader } from '../types/type-reader.js';

function typesOf(doclet: Doclet, types: TypeReader): string[] {
  const { params, returns, yields, exceptions, properties, isEnum, constructorOverloads, typeParams = [] } = doclet;
  const constructions = doclet.hideconstructor
    ? []
    : constructorOverloads
      ? constructorOverloads.map((each) => each.params)
      : [params];
  const values: (Param | undefined)[] = [
    doclet,
    returns,
    yields,
    exceptions,
    isEnum ? [] : properties,
    ...constructions,
  ].flat();
  return [
    ...values.flatMap((value) => (value?.type ? types.textOf(value.type) : [])),
    ...typeParams.flatMap((param) => [param.constraint ?? [], param.default ?? []].flat()),
  ];
}

/** The longnames of the symbols that a reader needs in order to understand a doclet's signature. */
export function mentionsOf(doclet: Doclet, index: DocletIndex, types: TypeReader): string[] {
  if (doclet.overload === 'implementation') return [];
  const parameters = [doclet, index.get(doclet.memberof ?? '')].flatMap((each) => each?.typeParams ?? []);
  const relations = [doclet.augments, doclet.implements, doclet.mixes].flatMap((names) => names ?? []);
  const named = [doclet.fires, doclet.listens, doclet.borrowed?.map(({ from }) => from)].flatMap(
    (names) => names ?? [],
  );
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
