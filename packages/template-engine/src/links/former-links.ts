import type { Project } from '../project.js';
import { type FormerAddresses, type FormerAnchor, formerAddresses } from './former-addresses.js';
import { type AnchorLead, withAnchorLeads } from './former-anchors.js';
import { jsdocSourcePages } from './former-sources.js';
import { redirectPage } from './redirect-page.js';

/** A page that was named after a file, with links to where it and each of its entries are now. */
export interface MovedPage {
  file: string;
  text: string;
  url: string;
  anchors: { id: string; text: string; url: string }[];
}

/** What an HTML site needs to keep the addresses that JSDoc or an earlier release gave. Claim your own files first. */
export interface FormerLinks {
  /** The pages that symbols had under former names, as redirects. */
  redirects(): { path: string; content: string }[];
  /** In the package view, the same as data, for a format that cannot redirect. */
  movedPages(): readonly MovedPage[];
  /** For a site with source pages: redirects for those that JSDoc has and it lacks. */
  sourceRedirects(): { path: string; content: string }[];
  /** A page's content, with the ids that symbols had on it under former names. */
  withFormerAnchors(file: string, html: string): string;
}

/** Where things are now. */
export interface Layout {
  urlOf(longname: string): string | undefined;
  urlOfFile(file: string): string;
  fileNamed(file: string): string | undefined;
  ownFileOf(longname: string): string | undefined;
  entryOf(longname: string): { file: string; anchor: string } | undefined;
  sourceFileOf(path: string): string | undefined;
}

/** Nothing is worked out until a template asks. */
export function createFormerLinks({ index, doclets = [] }: Project, layout: Layout): FormerLinks {
  const { fileNamed, ownFileOf, entryOf } = layout;
  const fileOf = (longname: string): string | undefined => ownFileOf(longname) ?? entryOf(longname)?.file;
  let known: FormerAddresses | undefined;
  const addresses = (): FormerAddresses => (known ??= formerAddresses(index.doclets, { fileOf, fileNamed }));
  const redirect = (path: string, to: string): { path: string; content: string } => ({
    path,
    content: redirectPage(layout.urlOfFile(to)),
  });
  const leadOf = (file: string, { id, longname }: FormerAnchor): AnchorLead => {
    const entry = entryOf(longname ?? '');
    if (entry?.file === file) return { id, entry: entry.anchor };
    if (longname === undefined || ownFileOf(longname) === file) return { id };
    return { id, link: { text: longname, url: layout.urlOf(longname) ?? '' } };
  };
  return {
    redirects: () => Array.from(addresses().redirects, ([path, to]) => redirect(path, to)),
    movedPages: () => [],
    sourceRedirects: () =>
      [...jsdocSourcePages(doclets)]
        .filter(([file]) => !fileNamed(file) && !addresses().redirects.has(file))
        .map(([file, source]) => redirect(file, layout.sourceFileOf(source) ?? 'index.html')),
    withFormerAnchors(file, html) {
      const leads = addresses()
        .anchors.get(file)
        ?.map((anchor) => leadOf(file, anchor));
      return leads ? withAnchorLeads(html, leads) : html;
    },
  };
}
