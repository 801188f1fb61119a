import type { Doclet } from '@docweave/doclets';
import { type Page, type SymbolGroup, displayName, textOfHtml, tokensToHtml } from '@docweave/template-engine';
import { type Details, detailsOf, importLineOf, partsOf } from './entry.js';
import { badgesOf } from './facts.js';
import { kindLabel } from './groups.js';
import type { Lineage } from './hierarchy.js';
import { sectionId, sectionsOf } from './sections.js';
import type { Link, PageContent, Site } from './site.js';
import { sourceLinkOf } from './source-pages.js';

const FEWEST_FOR_OVERVIEW = 4;
const DEEPEST_BREADCRUMB = 12;

function breadcrumbOf({ project: { index }, links, referenceFile }: Site, doclet: Doclet | undefined): Link[] {
  const trail: Link[] = [];
  if (doclet?.localName) trail.push({ text: doclet.longname.replace(/^module:/, '') });
  for (
    let parent = index.get(doclet?.memberof ?? '');
    parent && trail.length < DEEPEST_BREADCRUMB;
    parent = index.get(parent.memberof ?? '')
  ) {
    trail.unshift({ text: displayName(parent), url: links.urlOf(parent.longname) });
  }
  return [{ text: 'Reference', url: referenceFile }, ...trail];
}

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
    description: doclet.classdesc === undefined ? undefined : description,
  });
  if (!constructorOverloads) return [{ ...shared, signature: signatureOf(doclet) }];
  const overloads = constructorOverloads.map((overload) => ({
    ...describe({ overload: 'signature', ...overload }),
    signature: signatureOf({ ...doclet, constructorOverloads: [overload] }),
  }));
  const repeats = description && constructorOverloads.some((overload) => overload.description === description);
  return repeats ? overloads : [...overloads, shared];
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
    about.signature = tokensToHtml(site.signatures.declaration(doclet));
  const isKnown = params?.length || doclet.meta?.code.paramnames || (classdesc && description) || !doclet.augments;
  if (hidden || !isKnown) return { about, constructions: [] };
  return { about, constructions: constructionsOf(site, doclet) };
}

function describeOwner(site: Site, { doclets }: SymbolGroup): { about: Details[]; constructions: Details[] } {
  const classes = doclets
    .filter(({ kind }) => kind === 'class' || kind === 'interface')
    .map((doclet) => splitClass(site, doclet));
  const isPlain = ({ kind, type, params }: Doclet): boolean =>
    /^(module|namespace|mixin|external)$/.test(kind) && !type && !params?.length;
  // Many files may share one module, each with the same words or none.
  const plain = [...new Map(doclets.filter(isPlain).map((doclet) => [doclet.comment, doclet])).values()];
  const others = doclets.filter((doclet) => !isPlain(doclet) && doclet.kind !== 'class' && doclet.kind !== 'interface');
  return {
    about: [
      ...plain.map((doclet) => detailsOf(site, { ...doclet, description: doclet.classdesc ?? doclet.description }, 2)),
      ...classes.map(({ about }) => about),
      ...partsOf(site, others, 2),
    ],
    constructions: classes.flatMap(({ constructions }) => constructions),
  };
}

/** A file named after a function it exports is shown as the page of that function. */
function featuredOf({ links }: Site, { owner, members }: Page): SymbolGroup | undefined {
  const { implicit, entryPoint, description, name = '' } = owner?.doclet ?? {};
  if (!implicit || entryPoint || description || owner?.doclets.length !== 1) return undefined;
  return members.find(
    ({ doclet, longname }) =>
      doclet.name === name.split('/').at(-1) &&
      !doclet.reexports &&
      !doclet.isEnum &&
      !links.pageOf(longname) &&
      doclet.kind === 'function',
  );
}

/** The page of a module, class or other owner of members, or the page of globals. */
export function symbolPage(site: Site, page: Page, lineageOf: (doclet: Doclet) => Lineage): PageContent {
  const featured = featuredOf(site, page);
  const owner = featured ?? page.owner;
  const doclet = owner && (owner.doclets.find(({ localName }) => localName) ?? owner.doclet);
  const name = doclet ? displayName(doclet) : 'Globals';
  const { about, constructions } = owner ? describeOwner(site, owner) : { about: [], constructions: [] };
  const { sections, inherited } = sectionsOf(
    site,
    featured ? { ...page, members: page.members.filter((member) => member !== featured) } : page,
  );
  const hasOverview = sections.reduce((total, { entries }) => total + entries.length, 0) >= FEWEST_FOR_OVERVIEW;
  const ownAnchor = featured
    ? site.links.anchorOf(featured.longname)
    : doclet &&
        !/\s/.test(doclet.name) &&
        !page.members.some(({ longname }) => site.links.anchorOf(longname) === doclet.name)
      ? doclet.name
      : undefined;

  const content = site.view('symbol', {
    name,
    kind: doclet && kindLabel(doclet),
    breadcrumb: featured
      ? [...breadcrumbOf(site, undefined), { text: page.owner?.doclet.name }]
      : breadcrumbOf(site, doclet),
    badges: doclet ? badgesOf(doclet, !featured && Boolean(doclet.deprecated)) : [],
    source: doclet && sourceLinkOf(site, doclet),
    importLine: doclet && importLineOf(doclet),
    lineage: doclet && lineageOf(doclet),
    constructorAccess: doclet?.constructorAccess,
    ownAnchor,
    about,
    constructions,
    hasOverview,
    sections,
    inherited,
  });
  const fixed = (heading: string, present: unknown): Link[] =>
    present ? [{ text: heading, url: `#${sectionId(heading)}` }] : [];
  const outline = [
    ...fixed('Overview', hasOverview),
    ...fixed('Constructor', constructions.length),
    ...sections.map(({ heading, id }) => ({ text: heading, url: `#${id}` })),
    ...fixed('Inherited', inherited.length),
  ];
  return {
    file: site.links.fileOf(page),
    title: name,
    content,
    outline,
    description: doclet && textOfHtml(site.prose.summary(doclet)),
  };
}
