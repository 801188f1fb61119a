import { apiOf } from '@docweave/template-engine';
import type { Site } from '../site.js';
import { hasSourcePages } from '../pages/source-pages.js';

const SYMBOLS_PER_CHUNK = 100;

/** The text of `api.json`. Each symbol has a line, so that a published site's history stays readable. */
export function apiText(site: Site): Uint8Array {
  const { symbols, ...head } = apiOf(site.project, site.cwd, ({ longname }) => site.links.urlOf(longname));
  // A site that hides where its code lies must not tell here.
  const showsPlaces = hasSourcePages(site) || site.options.sourceUrl || site.options.outputSourcePath;
  const shown = showsPlaces ? symbols : symbols.map((each) => ({ ...each, file: undefined, line: undefined }));
  // As one string, a large API would be in memory three times over.
  const chunks = [Buffer.from(`${JSON.stringify(head).slice(0, -1)},"symbols":[\n`)];
  for (let at = 0; at < shown.length; at += SYMBOLS_PER_CHUNK) {
    const lines = shown.slice(at, at + SYMBOLS_PER_CHUNK).map((symbol) => JSON.stringify(symbol));
    chunks.push(Buffer.from((at ? ',\n' : '') + lines.join(',\n')));
  }
  return Buffer.concat([...chunks, Buffer.from('\n]}\n')]);
}
