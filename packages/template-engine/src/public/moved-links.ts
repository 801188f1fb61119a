import type { DocletIndex } from '@docweave/doclets';
import { type AnchorLead, withAnchorLeads } from '../links/former-anchors.js';
import type { FormerLinks, Layout, MovedPage } from '../links/former-links.js';
import { redirectPage } from '../links/redirect-page.js';
import { filePagesOf } from './file-pages.js';
import type { PublicApi } from './public-api.js';

interface Moves {
  gone: MovedPage[];
  /** By the current file that is to answer to them. */
  leads: Map<string, AnchorLead[]>;
}

function movesOf(index: DocletIndex, api: PublicApi, layout: Layout, extension: string): Moves {
  const { urlOf, ownFileOf, entryOf } = layout;
  const moves: Moves = { gone: [], leads: new Map() };
  const linkTo = (longname: string): { text: string; url: string } => ({
    text: api.nameOf(longname),
    url: urlOf(longname) ?? '',
  });
  for (const { owner, stem, successor, anchors } of filePagesOf(index, api)) {
    const kept = ownFileOf(owner) ?? layout.fileNamed(stem + extension);
    const shown = [...anchors].filter(([, longname]) => urlOf(longname));
    if (!kept && urlOf(successor))
      moves.gone.push({
        file: stem + extension,
        ...linkTo(successor),
        anchors: shown.map(([id, longname]) => ({ id, ...linkTo(longname) })),
      });
    const file = kept ?? ownFileOf(successor) ?? '';
    const leads = moves.leads.get(file) ?? [];
    moves.leads.set(file, leads);
    for (const [id, longname] of shown) {
      const entry = entryOf(longname);
      if (ownFileOf(longname) === file) leads.push({ id });
      else if (entry?.file === file) leads.push({ id, entry: entry.anchor });
      else if (kept) leads.push({ id, link: linkTo(longname) });
    }
  }
  return moves;
}

/** The former addresses of the package view. One file's exports now have a page each, so its redirect reads the anchor. */
export function createMovedLinks(index: DocletIndex, api: PublicApi, layout: Layout, extension: string): FormerLinks {
  let known: Moves | undefined;
  const moves = (): Moves => (known ??= movesOf(index, api, layout, extension));
  return {
    movedPages: () => moves().gone,
    redirects: () =>
      moves().gone.map(({ file, url, anchors }) => ({ path: file, content: redirectPage(url, anchors) })),
    sourceRedirects: () => [],
    withFormerAnchors(file, html) {
      const leads = moves().leads.get(file);
      return leads?.length ? withAnchorLeads(html, leads) : html;
    },
  };
}
