import { apiOf } from '@docweave/template-engine';
import type { Site } from './site.js';
import { hasSourcePages } from './source-pages.js';

/** The text of `api.json`. Each symbol has a line, so that a published site's history stays readable. */
export function apiText(site: Site): string {
  const { symbols, ...head } = apiOf(site.project, site.cwd, ({ longname }) => site.links.urlOf(longname));
  // A site that hides where its code lies must not tell here.
  const showsPlaces = hasSourcePages(site) || site.options.sourceUrl || site.options.outputSourcePath;
  const shown = showsPlaces ? symbols : symbols.map((each) => ({ ...each, file: undefined, line: undefined }));
  const lines = shown.map((symbol) => JSON.stringify(symbol));
  return `${JSON.stringify(head).slice(0, -1)},"symbols":[\n${lines.join(',\n')}\n]}\n`;
}
