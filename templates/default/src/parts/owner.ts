import type { Doclet } from '@docweave/doclets';
import { type ComponentRows, type SymbolGroup, tokensToHtml } from '@docweave/template-engine';
import { type Details, detailsOf, partsOf } from './entry.js';
import type { Site } from '../site.js';

/** The ways to construct a class. Behind overloads, the implementation gives its text but no signature. */
function constructionsOf(site: Site, doclet: Doclet): Details[] {
  const { name, longname, kind, meta, memberof, params, exceptions, returns, description, constructorOverloads } =
    doclet;
  const typeParams = doclet.typeParams?.map((param) => ({ name: param.name }));
  const describe = (fields: Partial<Doclet>): Details =>
    detailsOf(site, { name, longname, kind, meta, memberof, typeParams, ...fields }, 3);
  const signatureOf = (form: Doclet): string => tokensToHtml(site.signatures.construction(form));

  const shared = describe({
    params,
    exceptions,
    returns,
    deprecated: doclet.constructorDeprecated,
    description: doclet.classdesc === undefined ? undefined : description,
  });
  if (!constructorOverloads) return [{ ...shared, signature: signatureOf(doclet) }];
  const overloads = constructorOverloads.map((overload) => ({
    ...describe({ overload: 'signature', ...overload }),
    signature: signatureOf({ ...doclet, constructorOverloads: [overload] }),
  }));
  const repeats = description && constructorOverloads.some((overload) => overload.description === description);
  return repeats && !doclet.constructorDeprecated ? overloads : [...overloads, shared];
}

/** A class's doclet describes two things: the class, and how to construct it. */
function splitClass(site: Site, doclet: Doclet): { about: Details; constructions: Details[] } {
  const { classdesc, description, params, exceptions, returns, ...rest } = doclet;
  const hidden = doclet.hideconstructor === true || doclet.kind !== 'class';
  const ownText =
    classdesc === undefined || (hidden && !doclet.constructorAccess) ? [classdesc, description] : [classdesc];
  const about = detailsOf(
    site,
    {
      ...rest,
      description: ownText.filter(Boolean).join('\n\n'),
      ...(doclet.kind !== 'class' && { params, exceptions, returns }),
    },
    2,
  );
  if (doclet.augments || doclet.implements || doclet.typeParams || doclet.virtual)
    about.signature = tokensToHtml(site.briefs.declaration(doclet));
  const isKnown =
    doclet.constructorDeprecated ||
    params?.length ||
    doclet.meta?.code.paramnames ||
    (classdesc && description) ||
    !doclet.augments;
  if (hidden || !isKnown) return { about, constructions: [] };
  return { about, constructions: constructionsOf(site, doclet) };
}

/** What stands at the top of a symbol's own page. */
export function describeOwner(site: Site, { doclets }: SymbolGroup): { about: Details[]; constructions: Details[] } {
  const classes = doclets
    .filter(({ kind }) => kind === 'class' || kind === 'interface')
    .map((doclet) => splitClass(site, doclet));
  const isPlain = ({ kind, type, params, exportedFrom }: Doclet): boolean =>
    (exportedFrom !== undefined || /^(module|namespace|mixin|external)$/.test(kind)) && !type && !params?.length;
  // Many files may share one module, each with the same words or none.
  const plain = [...new Map(doclets.filter(isPlain).map((doclet) => [doclet.comment, doclet])).values()];
  const others = doclets.filter((doclet) => !isPlain(doclet) && doclet.kind !== 'class' && doclet.kind !== 'interface');
  const textOf = (doclet: Doclet): Details =>
    detailsOf(site, { ...doclet, description: doclet.classdesc ?? doclet.description }, 2);
  // A namespace that is merged with a class only holds its statics.
  const isAddition = ({ kind }: Doclet): boolean => kind === 'namespace' && classes.length > 0;
  return {
    about: [
      ...plain.filter((doclet) => !isAddition(doclet)).map(textOf),
      ...classes.map(({ about }) => about),
      ...plain.filter(isAddition).map(textOf),
      ...partsOf(site, others, 2),
    ],
    constructions: classes.flatMap(({ constructions }) => constructions),
  };
}

/** The same for a component. Readers come for its props, so its declarations go below those. */
export function describeComponent(
  site: Site,
  owner: SymbolGroup,
  { rest }: ComponentRows,
): ReturnType<typeof describeOwner> & { declarations: string[] } {
  const main = owner.doclets.find(({ component }) => component) as Doclet;
  // Svelte's packager adds a type of the same name for instances.
  const doclets = owner.doclets.filter(({ kind, description }) => kind !== 'typedef' || description);
  const { about, constructions } = describeOwner(site, {
    ...owner,
    doclets: doclets.map((each) => (each === main ? rest : each)),
  });
  const declared = doclets.filter(
    ({ overload, kind, augments }) => overload !== 'implementation' && (kind !== 'class' || augments),
  );
  // A component's file declares no type, but its macros name some.
  const named = main.type
    ? []
    : (main.properties ?? []).filter(
        ({ name = '', type }) => /^(props|emits)$/.test(name) && !type?.expression?.startsWith('{') && type,
      );
  const macros = named.map((each) => `${each.name}: ${tokensToHtml(site.signatures.type(each, main))}`);
  // What Vue's compiler declares is not for people.
  const isFile = main.component?.framework === 'vue' || (main.kind === 'constant' && !main.type);
  return {
    about: about.map((part) => ({ ...part, signature: undefined })),
    // The framework constructs it.
    constructions: constructions.filter(({ description }) => description),
    declarations: isFile
      ? [macros.join('\n')].filter(Boolean)
      : declared.map((each) => tokensToHtml(site.briefs.declaration(each))),
  };
}
