import fs from 'node:fs';
import path from 'node:path';
import { escapeHtml, textOfHtml } from './html.js';
import { UniqueNames, encodeUrlPart, fileStemOf } from './links/file-names.js';
import type { OutputFile } from './template.js';

/** The local files that pages refer to, gathered so that the output stands alone. */
export interface Assets {
  /** The URL that a local file will have; nothing if it does not exist. */
  add(file: string): string | undefined;
  /** Re-points what some HTML loads from beside the file it was written in. Untrusted text may load only media. */
  relocate(html: string, writtenIn: string, options?: { trusted?: boolean; missing?(url: string): void }): string;
  /** The copies to yield, once all pages are rendered. */
  files(): OutputFile[];
}

const MEDIA = /^[^?#]*\.(?:avif|gif|ico|jpe?g|mp[34]|ogg|png|svg|wav|web[mp])(?:[?#]|$)/i;
const isFile = (file: string): boolean => fs.existsSync(file) && fs.statSync(file).isFile();
const LOADED =
  /(<(?:a|img|source|video|audio|script|link)\b[^<>]*?\s(?:src|srcset|poster|href)=)(?:"([^"]*)"|'([^']*)')/gi;

/** The file that a relative URL in a document stands for. */
export function fileBehind(url: string, writtenIn: string): string | undefined {
  const [address = ''] = url.split(/[?#]/, 1);
  if (!address || /^([a-z][a-z\d+.-]*:|\/)/i.test(address)) return undefined;
  try {
    return path.resolve(path.dirname(writtenIn), decodeURIComponent(address));
  } catch {
    return path.resolve(path.dirname(writtenIn), address);
  }
}

/**
 * Collects files under `media/`. Two files of one name stay apart.
 * @param resources - Files and folders to copy in any case. They keep their own names, at the top of the output.
 */
export function createAssets(resources: readonly string[] = []): Assets {
  const [names, topNames] = [new UniqueNames(), new UniqueNames()];
  for (const reserved of ['media', 'assets', 'index', 'global']) topNames.claim(reserved);
  const copies = new Map<string, string>();
  const claim = (among: UniqueNames, file: string): string =>
    among.claim(fileStemOf(path.parse(file).name)) + path.extname(file).replace(/[^\w.]/g, '');
  for (const resource of resources) {
    const name = claim(topNames, resource);
    for (const inner of fs.statSync(resource).isFile()
      ? ['']
      : fs.readdirSync(resource, { recursive: true, encoding: 'utf8' }).sort()) {
      if (isFile(path.join(resource, inner)))
        copies.set(path.join(resource, inner), path.posix.join(name, inner.replaceAll(path.sep, '/')));
    }
  }

  function add(file: string): string | undefined {
    if (!copies.has(file) && isFile(file)) copies.set(file, `media/${claim(names, file)}`);
    return copies.get(file)?.split('/').map(encodeUrlPart).join('/');
  }

  return {
    add,
    relocate: (html, writtenIn, { trusted, missing } = {}) =>
      html.replace(LOADED, (whole, start: string, double?: string, single?: string) => {
        const written = textOfHtml(double ?? single ?? '');
        const file = trusted || MEDIA.test(written) ? fileBehind(written, writtenIn) : undefined;
        // A link is followed, not loaded, so it moves only with a file that is copied anyway.
        if (/^<a\s/i.test(start) && !copies.has(file ?? '')) return whole;
        const url = file && add(file);
        if (file && !url) missing?.(written);
        return url ? `${start}"${escapeHtml(url + (/#.*/.exec(written)?.[0] ?? ''))}"` : whole;
      }),
    files: () => [...copies].map(([copyFrom, name]) => ({ path: name, copyFrom })),
  };
}
