import { escapeHtml } from '../html.js';

/** An id that a page once had, and where its symbol is now. */
export interface AnchorLead {
  id: string;
  /** The id of the symbol's entry, if that is on this page. */
  entry?: string;
  /** The way to the symbol, if it is on another page. */
  link?: { text: string; url: string };
}

/** A start tag with an id. In a definition list, only the term may hold more markup. */
const TAG_WITH_ID = /<[a-z][^<>]*? id="([^"]*)"[^<>]*>(?:<dt[^<>]*>)?/g;

/** Adds former ids to a page's content: on the entry where that is here, or else on a note that leads to it. */
export function withAnchorLeads(html: string, leads: readonly AnchorLead[]): string {
  const present = new Set(Array.from(html.matchAll(TAG_WITH_ID), ([, id]) => id));
  const taken = new Set(present);
  const onEntries = new Map<string, string>();
  let [top, notes] = ['', ''];
  for (const lead of leads) {
    const [id, entry] = [escapeHtml(lead.id), escapeHtml(lead.entry ?? '')];
    if (taken.has(id)) continue;
    taken.add(id);
    const marker = `<span class="former" id="${id}"></span>`;
    const link = lead.link && `<a href="${escapeHtml(lead.link.url)}">${escapeHtml(lead.link.text)}</a>`;
    if (link) notes += `<p class="moved" id="${id}">This is now ${link}.</p>\n`;
    else if (present.has(entry)) onEntries.set(entry, (onEntries.get(entry) ?? '') + marker);
    else top += marker;
  }
  return top + html.replace(TAG_WITH_ID, (tag, id: string) => tag + (onEntries.get(id) ?? '')) + notes;
}
