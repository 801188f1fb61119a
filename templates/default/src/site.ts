import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  type Assets,
  type Links,
  type Prose,
  type RenderView,
  type Signatures,
  type TemplateContext,
  createAssets,
  createLinks,
  createProse,
  createSignatures,
  createViews,
} from '@docweave/template-engine';
import type { Options } from './options.js';

/** What every page is made with. */
export interface Site extends TemplateContext<Options> {
  title: string;
  links: Links;
  prose: Prose;
  signatures: Signatures;
  assets: Assets;
  view: RenderView;
  /** The page that lists everything. Without a README, that is the home page. */
  referenceFile: string;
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
  const { project, options, cwd } = context;
  const links = createLinks(project);
  const folders = [...(options.views ?? []).map((folder) => path.resolve(cwd, folder)), packageFile('views')];
  const locate = (name: string): string =>
    folders.map((folder) => path.join(folder, `${name}.ejs`)).find((file) => fs.existsSync(file)) ?? `${name}.ejs`;
  return {
    ...context,
    title: options.title || options.systemName || project.package?.name || 'Documentation',
    links,
    prose: createProse(links, options),
    signatures: createSignatures(project.index, links),
    assets: createAssets(project.resources),
    view: createViews(locate),
    referenceFile: project.readme ? links.claimFile('reference') : 'index.html',
  };
}
