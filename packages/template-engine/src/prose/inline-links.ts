import { type Doclet, type InlineTag, replaceInlineTags } from '@docweave/doclets';
import type { Links } from '../links/links.js';
import { isSafeUrl } from './sanitize.js';

/** How the text of `{@link}` is set. */
export interface LinkStyle {
  /** Monospace unless the target is a URL. Wins over `monospaceLinks`. */
  cleverLinks?: boolean;
  monospaceLinks?: boolean;
}

/** An inline tag, resolved. It has no URL where its target is unknown. */
export interface InlineLink {
  text: string;
  url?: string;
  monospace: boolean;
}

const isUrl = (target: string): boolean => /^(?:[a-z][a-z+]*:\/\/|mailto:|\.{0,2}\/)/i.test(target);

function resolveTag(
  { tag, target, label }: InlineTag,
  links: Links,
  style: LinkStyle,
  from: Doclet | undefined,
): InlineLink {
  if (tag === 'tutorial') {
    const guide = links.guide(target);
    return {
      text: label ?? guide?.title ?? target,
      url: guide && links.urlOfFile(links.fileOf(guide)),
      monospace: false,
    };
  }
  const address = target.replace(/^<(.*)>$/, '$1');
  const external = isUrl(address);
  const monospace =
    tag === 'linkcode' || (tag === 'link' && (style.cleverLinks ? !external : style.monospaceLinks === true));
  const url = external ? (isSafeUrl(address) ? address : undefined) : links.resolve(target, from);
  const name = target.startsWith('module:') ? links.labelOf(target, url) : target;
  return { text: label ?? (external ? address : name.replace(/^(module:|external:|#)/, '')), url, monospace };
}

/** Replaces each `{@link}` and `{@tutorial}` of a text that was written in `from`'s comment. */
export function replaceLinks(
  text: string,
  links: Links,
  style: LinkStyle,
  from: Doclet | undefined,
  write: (link: InlineLink, written: string, at: number) => string,
): string {
  return replaceInlineTags(text, (tag, written, at) => write(resolveTag(tag, links, style, from), written, at));
}

/** The text of a `@see`, where a bare name or URL at its start stands for a link. */
export function seeAsText(see: string, links: Links, from: Doclet): string {
  const [first = ''] = see.split(/\s/, 1);
  const isName = first === see || /[#.~:]\w/.test(first);
  return !first.includes('{') && (isUrl(first) || (isName && links.resolve(first, from)))
    ? `{@link ${first}}${see.slice(first.length)}`
    : see;
}
