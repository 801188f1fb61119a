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
const LOADED =
  /(<(?:img|source|video|audio|script|link)\b[^<>]*?\s(?:src|srcset|poster|href)=)(?:"([^"]*)"|'([^']*)')/gi;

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

/** Collects files into one folder of the output. Two files of one name stay apart. */
export function createAssets(folder = 'media'): Assets {
  const names = new UniqueNames();
  const copies = new Map<string, string>();

  function add(file: string): string | undefined {
    if (!copies.has(file)) {
      if (!fs.existsSync(file) || !fs.statSync(file).isFile()) return undefined;
      const { name, ext } = path.parse(file);
      copies.set(file, names.claim(fileStemOf(name)) + ext.replace(/[^\w.]/g, ''));
    }
    return `${folder}/${encodeUrlPart(copies.get(file) ?? '')}`;
  }

  return {
    add,
    relocate: (html, writtenIn, { trusted, missing } = {}) =>
      html.replace(LOADED, (whole, start: string, double?: string, single?: string) => {
        const written = textOfHtml(double ?? single ?? '');
        const file = trusted || MEDIA.test(written) ? fileBehind(written, writtenIn) : undefined;
        const url = file && add(file);
        if (file && !url) missing?.(written);
        return url ? `${start}"${escapeHtml(url + (/#.*/.exec(written)?.[0] ?? ''))}"` : whole;
      }),
    files: () => [...copies].map(([copyFrom, name]) => ({ path: `${folder}/${name}`, copyFrom })),
  };
}
