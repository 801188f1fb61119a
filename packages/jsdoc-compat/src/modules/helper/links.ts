import type { Runtime } from '../../runtime.js';
import { shorten } from '../name.js';
import type { Catharsis } from '../tags/type.js';
import type { RootTutorial } from '../tutorial.js';
import { type Addresses, entryIn } from './addresses.js';

interface MissingStyle {
  tag?: string;
  classname?: string;
  prefix?: string;
}

interface LinkStyle {
  cssClass?: string;
  fragment?: string;
  monospace?: boolean;
  isShort?: boolean;
}

/** The part of `templateHelper` that makes links. */
export interface Links {
  linkto(longname?: string, text?: string, cssClass?: string, fragment?: string): string;
  resolveLinks(html?: string): string;
  resolveAuthorLinks(author?: string): string;
  setTutorials(root: RootTutorial): void;
  toTutorial(name?: string, text?: string | null, missing?: MissingStyle): string | null;
  tutorialToUrl(name: string): string | null;
}

const NAME_IN_TYPE = /&\w+;|(?:module:|external:)?[\p{ID_Continue}$@](?:[\p{ID_Continue}$@/#~:-]|\.(?!&lt;))*/gu;
const INLINE_LINK = /(?:\[((?:[^[\]\n]|\[\])+)\])?\{@(link|linkcode|linkplain|tutorial)\s+([^]+?)\}/gi;

const isUrl = (text: string): boolean => /^(http|ftp)s?:\/\//.test(text);
const isType = (text: string): boolean =>
  /^(\{.+\}|.+\|.+|.+<.+>)$/.test(text) && !/\{@.+\}/.test(text) && !/^<[^]+>/.test(text);

export const htmlsafe = (text: unknown): string => String(text).replaceAll('&', '&amp;').replaceAll('<', '&lt;');

function resolveAuthorLinks(author?: string): string {
  const [, name, address] = /^\s?([^]+?)\s+<([^\s"<>]+@[^\s"<>]+)>\s?$/.exec(author ?? '') ?? [];
  return name && address ? `<a href="mailto:${address}">${htmlsafe(name)}</a>` : htmlsafe(author ?? '');
}

/** @param renamed - Gives today's longname for one that JSDoc would have given. */
export function createLinks(
  addresses: Addresses,
  renamed: (name: string) => string | undefined,
  runtime: Runtime,
): Links {
  const { env, module, require } = runtime;
  const tutorialUrls = new Map<string, string>();
  let tutorials: RootTutorial | undefined;
  const urlOf = (name: string): string | undefined =>
    entryIn(addresses.longnameToUrl, name) ?? entryIn(addresses.longnameToUrl, renamed(name) ?? '');

  function linkType(type: string, cssClass?: string): string {
    const catharsis = require<Catharsis>('catharsis');
    try {
      const names = [...type.matchAll(NAME_IN_TYPE)].map(([name]) => [name, urlOf(name)] as const);
      const links = Object.fromEntries(names.filter(([, url]) => url));
      return catharsis.stringify(catharsis.parse(type, { jsdoc: true }), { cssClass, htmlSafe: true, links });
    } catch {
      // TypeScript has types that JSDoc's library cannot read.
      return htmlsafe(type).replace(NAME_IN_TYPE, (name) => link(name, name, { cssClass }));
    }
  }

  function link(target: string | undefined, label: string | undefined, style: LinkStyle): string {
    const { cssClass, fragment, monospace, isShort } = style;
    const bare = String(target ?? '').replace(/^<|>$/g, '');
    if (target && !isUrl(bare) && isType(target)) return linkType(target, cssClass);
    const url = isUrl(bare) ? bare : target && urlOf(target);
    const text = label || (isUrl(bare) ? bare : isShort && target ? shorten(target).name : target);
    const html = monospace ? `<code>${text}</code>` : (text as string);
    if (!url) return html;
    const href = encodeURI(fragment ? `${url}#${fragment}` : url).replace(/%25(?=[\dA-F]{2})/gi, '%');
    return `<a href="${href}"${cssClass ? ` class="${cssClass}"` : ''}>${html}</a>`;
  }

  function tutorialToUrl(name: string): string | null {
    if (!tutorials?.getByName(name)) {
      module('util/logger').error('There is no tutorial named %s.', name);
      return null;
    }
    if (!tutorialUrls.has(name)) tutorialUrls.set(name, `tutorial-${addresses.getUniqueFilename(name)}`);
    return tutorialUrls.get(name) ?? null;
  }

  function toTutorial(name?: string, text?: string | null, missing?: MissingStyle): string | null {
    if (!name) {
      module('util/logger').error('toTutorial needs the name of a tutorial.');
      return null;
    }
    const tutorial = tutorials?.getByName(name);
    if (tutorial) return `<a href="${tutorialToUrl(name)}">${text || tutorial.title}</a>`;
    const { tag, classname, prefix = '' } = missing ?? {};
    return tag ? `<${tag}${classname ? ` class="${classname}"` : ''}>${prefix}${name}</${tag}>` : prefix + name;
  }

  function inline(_: string, leading: string | undefined, written: string, content: string): string {
    const tag = written.toLowerCase();
    if (tag === 'tutorial') return toTutorial(content.trim(), leading) ?? '';
    const [target = '', label] = content.split(content.includes('|') ? /\|([^]*)/ : /\s([^]*)/);
    const { cleverLinks, monospaceLinks, useShortNamesInLinks } = env.conf.templates;
    const monospace = !isUrl(content) && (tag === 'linkcode' || (tag === 'link' && (cleverLinks || monospaceLinks)));
    const text = leading ?? label?.replace(/\n+/g, ' ').trim();
    return link(target.trim(), text, { monospace, isShort: Boolean(useShortNamesInLinks) });
  }

  return {
    linkto: (longname, text, cssClass, fragment) => link(longname, text, { cssClass, fragment }),
    resolveLinks: (html) => (html?.includes('{@') ? html.replace(INLINE_LINK, inline) : (html ?? '')).trim(),
    resolveAuthorLinks,
    setTutorials: (root) => void (tutorials = root),
    toTutorial,
    tutorialToUrl,
  };
}
