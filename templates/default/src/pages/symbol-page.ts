import type { Doclet } from '@docweave/doclets';
import { type Page, type SymbolGroup, displayName, highlight, textOfHtml } from '@docweave/template-engine';
import { importLineOf, takenMembers } from '../parts/entry.js';
import { exportFactsOf, kindOn, publicTrailOf } from '../parts/export-facts.js';
import { badgesOf } from '../parts/facts.js';
import type { Lineage } from '../parts/hierarchy.js';
import { overviewOf } from '../parts/overview.js';
import { componentPart } from '../parts/component.js';
import { describeComponent, describeOwner } from '../parts/owner.js';
import { memberRows } from '../parts/rows.js';
import { sectionId, sectionsOf } from '../parts/sections.js';
import type { Link, PageContent, Site } from '../site.js';
import { sourceLinkOf } from './source-pages.js';

const DEEPEST_BREADCRUMB = 12;

function breadcrumbOf(site: Site, doclet: Doclet | undefined): Link[] {
  const { project, links, referenceFile } = site;
  const parents: Doclet[] = [];
  for (
    let parent = project.index.get(doclet?.memberof ?? '');
    parent && parents.length < DEEPEST_BREADCRUMB;
    parent = project.index.get(parent.memberof ?? '')
  ) {
    parents.unshift(parent);
  }
  if (doclet && links.api?.entryPointOf(doclet.longname))
    return publicTrailOf(site, links.api, parents, doclet.longname);
  return [
    { text: site.t('Reference'), url: referenceFile },
    ...parents.map((parent) => ({ text: displayName(parent), url: links.urlOf(parent.longname) })),
    ...(doclet?.localName ? [{ text: doclet.longname.replace(/^module:/, '') }] : []),
  ];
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
  const api = doclet && site.links.api?.entryPointOf(doclet.longname) && site.links.api;
  const name = doclet ? (api?.nameOf(doclet.longname) ?? displayName(doclet)) : site.t('Globals');
  const importLine = doclet && api?.importLineOf(doclet.longname);
  const isDeprecated = api
    ? owner?.doclets.every(({ deprecated, overload }) => deprecated || overload === 'implementation') &&
      owner.doclets.some(({ deprecated }) => deprecated)
    : !featured && doclet?.deprecated;
  const rows = site.links.componentOf?.(owner);
  const component = rows && componentPart(site, rows);
  const {
    about,
    constructions,
    declarations = [],
  } = !owner
    ? { about: [], constructions: [] }
    : rows
      ? describeComponent(site, owner, rows)
      : { ...describeOwner(site, owner), declarations: [] };
  const listsValues = api && doclet?.isEnum && !page.members.some(({ longname }) => site.links.pageOf(longname));
  if (listsValues && page.members.length) about[0]?.lists.push({ label: 'Values', rows: memberRows(site, doclet) });
  const members = listsValues
    ? []
    : page.members.filter((member) => member !== featured && !rows?.fields.has(member.longname));
  const { sections, inherited } = sectionsOf(site, { ...page, members });
  const heirs = owner?.doclets.filter(({ kind }) => kind === 'class' || kind === 'interface') ?? [];
  const external = [...new Set(heirs.map((heir) => takenMembers(site, heir)))].join('');
  // The deep hierarchies of the file view would repeat hundreds of names on each page.
  const overview = overviewOf(site, sections, api ? inherited : []);
  const ownAnchor = featured
    ? site.links.anchorOf(featured.longname)
    : doclet &&
        !/\s/.test(doclet.name) &&
        !page.members.some(({ longname }) => site.links.anchorOf(longname) === doclet.name)
      ? doclet.name
      : undefined;

  const content = site.view('symbol', {
    name,
    kind: doclet && kindOn(site, doclet),
    breadcrumb: featured
      ? [...breadcrumbOf(site, undefined), { text: page.owner?.doclet.name }]
      : breadcrumbOf(site, doclet),
    badges: doclet ? badgesOf(doclet, Boolean(isDeprecated)).concat(site.newBadges(doclet.longname)) : [],
    source: doclet && sourceLinkOf(site, doclet),
    importLine: api ? importLine && highlight(importLine, 'ts') : doclet && importLineOf(doclet),
    exported: api && exportFactsOf(site, api, doclet),
    lineage: doclet && lineageOf(doclet),
    uses: owner?.doclets.map(site.usesOf).find(({ length }) => length) ?? [],
    constructorAccess: doclet?.constructorAccess,
    ownAnchor,
    about,
    component,
    declarations,
    constructions,
    overview,
    sections,
    inherited,
    external,
  });
  const fixed = (heading: string, present: unknown): Link[] =>
    present ? [{ text: site.t(heading), url: `#${sectionId(heading)}` }] : [];
  const outline = [
    ...(component?.lists ?? []).map(({ heading, id }) => ({ text: site.t(heading), url: `#${id}` })),
    ...fixed('Overview', overview.length),
    ...fixed('Constructor', constructions.length),
    ...sections.map(({ heading, id }) => ({ text: site.t(heading), url: `#${id}` })),
    ...fixed('Inherited', inherited.length || external),
  ];
  return {
    file: site.links.fileOf(page),
    title: name,
    content,
    outline,
    description: doclet && textOfHtml(site.briefs.summary(api?.described(doclet.longname) ?? doclet)),
  };
}
