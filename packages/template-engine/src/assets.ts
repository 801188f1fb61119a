import fs from 'node:fs';
import path from 'node:path';
import { UniqueNames, encodeUrlPart, fileStemOf } from './links/file-names.js';
import { MEDIA, type MediaOptions, createInspector } from './media/inspect.js';
import { replaceMarkdownReferences, replaceReferences } from './media/references.js';
import type { OutputFile } from './template.js';

/** Untrusted text may load only media, from inside its repository or workspace, and its SVGs lose their scripts. */
interface Naming {
  trusted?: boolean;
  missing?(url: string): void;
}

/** The local files that pages refer to, gathered so that the output stands alone. */
export interface Assets {
  /** The URL that a local file will have; nothing if it does not exist. The file is trusted, as one from an option is. */
  add(file: string): string | undefined;
  /** Re-points what some HTML loads from beside the file it was written in. */
  relocate(html: string, writtenIn: string, options?: Naming): string;
  /** The same for Markdown. */
  relocateMarkdown(markdown: string, writtenIn: string, options?: Naming): string;
  /** The copies to yield, once all pages are rendered. */
  files(): OutputFile[];
}

const isFile = (file: string): boolean => fs.existsSync(file) && fs.statSync(file).isFile();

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
export function createAssets(resources: readonly string[] = [], options: MediaOptions = {}): Assets {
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

  const listed = new Set(copies.keys());
  const inspect = createInspector(options);
  /** What is written in place of a file that only untrusted text has named. */
  const cleaned = new Map<string, string>();
  const urlOf = (file: string): string | undefined => copies.get(file)?.split('/').map(encodeUrlPart).join('/');

  function copy(file: string, content?: string): string | undefined {
    if (content === undefined) cleaned.delete(file);
    else if (!copies.has(file)) cleaned.set(file, content);
    if (!copies.has(file)) copies.set(file, `media/${claim(names, file)}`);
    return urlOf(file);
  }

  function move(url: string, writtenIn: string, { trusted, missing }: Naming, isLink: boolean): string | undefined {
    const file = fileBehind(url, writtenIn);
    // On Windows, merely looking for a file under another root may call a server.
    if (
      !file ||
      (!trusted && (!MEDIA.test(file) || path.parse(file).root !== path.parse(path.resolve(writtenIn)).root))
    )
      return undefined;
    const fragment = /#.*/.exec(url)?.[0] ?? '';
    // A link is followed, not loaded, so it moves only with a file that is copied anyway.
    if (isLink) return copies.has(file) ? urlOf(file) + fragment : undefined;
    if (!isFile(file)) return void missing?.(url);
    const verdict = trusted || listed.has(file) ? {} : inspect(file, writtenIn);
    return verdict === 'refused' ? undefined : copy(file, verdict.content) + fragment;
  }

  return {
    add: (file) => (isFile(file) ? copy(file) : undefined),
    relocate: (html, writtenIn, naming = {}) =>
      replaceReferences(html, (url, isLink) => move(url, writtenIn, naming, isLink)),
    relocateMarkdown: (markdown, writtenIn, naming = {}) =>
      replaceMarkdownReferences(markdown, (url, isLink) => move(url, writtenIn, naming, isLink)),
    // A cleaned file still says where it is from, so that a watch follows it.
    files: () =>
      [...copies].map(([copyFrom, name]) => ({
        path: name,
        copyFrom,
        ...(cleaned.has(copyFrom) && { content: cleaned.get(copyFrom) }),
      })),
  };
}
