import { escapeHtml, textOfHtml } from '@docweave/template-engine';
import { absoluteUrl } from '../layout.js';
import type { Section } from '../parts/sections.js';
import type { Site } from '../site.js';

/** An outline of the site for language models, in the llms.txt format. */
export function llmsText(site: Site, sections: readonly Section[]): string {
  const base = absoluteUrl(site, '');
  const description = site.project.package?.description;
  const lists = sections.map(({ heading, listings }) => {
    const lines = listings.map(
      ({ text, url, summary }) =>
        `- [${text.replace(/[[\]]/g, '\\$&')}](${base}${url})${summary ? `: ${textOfHtml(summary)}` : ''}`,
    );
    return `## ${heading}\n\n${lines.join('\n')}`;
  });
  return `${[`# ${site.title}`, ...(description ? [`> ${description}`] : []), ...lists].join('\n\n')}\n`;
}

export function sitemap(site: Site, files: readonly string[]): string {
  const urls = files.map((file) => `<url><loc>${escapeHtml(absoluteUrl(site, file))}</loc></url>\n`).join('');
  return `<?xml version="1.0" encoding="UTF-8"?>\n<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${urls}</urlset>\n`;
}

/** Data as a script, because a page opened from disk may not fetch JSON. */
export function dataScript(name: string, data: unknown): string {
  return `window.${name} = ${JSON.stringify(data)};\n`;
}
