import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Doclet } from '@docweave/doclets';
import {
  type Assets,
  type Headings,
  type Links,
  type Prose,
  type RenderView,
  type Signatures,
  type TemplateContext,
  type Translate,
  createAssets,
  createHeadings,
  createLabels,
  createLinks,
  createProse,
  createSignatures,
  createViews,
} from '@docweave/template-engine';
import { type Briefs, createBriefs } from './parts/briefs.js';
import type { Badge } from './parts/facts.js';
import { createInheritedText } from './parts/inherited.js';
import { type BriefLists, createBriefLists } from './parts/member-lists.js';
import type { Options } from './options.js';
import { createNewBadges } from './pages/release.js';
import { type Uses, createUses } from './parts/uses.js';

/** The site's addresses and renderers. */
export interface SiteBasics extends TemplateContext<Options> {
  title: string;
  links: Links;
  headings: Headings;
  t: Translate;
  prose: Prose;
  signatures: Signatures;
  briefs: Briefs;
  assets: Assets;
  view: RenderView;
  /** The page that lists everything. Without a README or a workspace, that is the home page. */
  referenceFile: string;
  /** "What changed", where there is an earlier release to compare with. */
  changesFile?: string;
  /** The mark of a symbol that this release added, or none. */
  newBadges(longname: string): Badge[];
}

/** What every page is made with: the basics, and what pages say of symbols that are documented elsewhere. */
export interface Site extends SiteBasics {
  inheritedText(source: Doclet, copy: Doclet): string;
  briefLists: BriefLists;
  usesOf(type: Doclet): Uses[];
}

/** A link, or plain text where there is no URL. */
export interface Link {
  text: string;
  url?: string;
}

/** A page, before the layout goes around it. */
export interface PageContent {
  file: string;
  title: string;
  /** HTML. */
  content: string;
  description?: string;
  /** For "On this page". */
  outline?: Link[];
  /** HTML for the page's head. */
  head?: string;
  wide?: boolean;
}

export const packageFile = (name: string): string => fileURLToPath(new URL(`../${name}`, import.meta.url));

export function createSite(context: TemplateContext<Options>): Site {
  const { project, options, cwd, report } = context;
  const assets = createAssets(project.resources, { ...options, cwd, report });
  const links = createLinks(project);
  const folders = [...(options.views ?? []).map((folder) => path.resolve(cwd, folder)), packageFile('views')];
  const locate = (name: string): string =>
    folders.map((folder) => path.join(folder, `${name}.ejs`)).find((file) => fs.existsSync(file)) ?? `${name}.ejs`;
  const t = createLabels(options, cwd, report);
  const prose = createProse(links, { ...options, assets });
  const signatures = createSignatures(project.index, links);
  const basics: SiteBasics = {
    ...context,
    title: options.title || options.systemName || project.package?.name || t('Documentation'),
    headings: createHeadings(project),
    t,
    links,
    prose,
    signatures,
    briefs: createBriefs(signatures, prose),
    assets,
    view: createViews(locate, t),
    referenceFile: project.readme || links.api?.workspace.length ? links.claimFile('reference') : 'index.html',
    changesFile: project.release?.changes && links.claimFile('what-changed'),
    newBadges: createNewBadges(project.release),
  };
  return {
    ...basics,
    inheritedText: createInheritedText(basics),
    briefLists: createBriefLists(basics),
    usesOf: createUses(basics),
  };
}
