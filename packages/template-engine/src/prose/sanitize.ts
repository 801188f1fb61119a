import { escapeHtml } from '../html.js';

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

const VOID_TAGS = words('br col hr img source wbr');
const TAGS =
  words(`a abbr audio b blockquote caption center cite code colgroup dd del details dfn div dl dt em figcaption figure h1 h2 h3 h4 h5 h6 i ins kbd li mark
  ol p picture pre q s samp section small span strike strong sub summary sup table tbody td tfoot th thead tr tt u ul var video`);
const ATTRIBUTES = words(
  'align alt class colspan controls dir height href id lang media name open poster rowspan src srcset start tabindex title type valign width',
);
const URL_ATTRIBUTES = words('href poster src srcset');
/** Elements that HTML lets authors leave open. */
const SELF_ENDING = words('dd dt li p tbody td tfoot th thead tr');

export const TAG = /<(\/?)([A-Za-z][\w-]*)((?:\s(?:[^<>"']|"[^"<]*"|'[^'<]*')*)?)\/?>/;
const MARKUP = new RegExp(`<!--[^]*?(?:-->|$)|${TAG.source}|[<>]`, 'g');
const ATTRIBUTE = /([^\s"'=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;

/** Whether following a URL cannot run code. */
export function isSafeUrl(url: string): boolean {
  const scheme = /^([^/?#:]*):/.exec(url.replace(/[\p{Cc}\s]/gu, ''))?.[1];
  return (
    scheme === undefined ||
    /^(https?|ftps?|mailto|tel|irc|git|ssh)$/i.test(scheme) ||
    /^data:image\/(png|gif|jpeg|webp);/i.test(url)
  );
}

function safeAttributes(tag: string, written: string, decode: (text: string) => string): string {
  const kept = new Map<string, string>(tag === 'img' ? [['alt', '']] : tag === 'pre' ? [['tabindex', '0']] : []);
  for (const [, key = '', ...values] of written.matchAll(ATTRIBUTE)) {
    const name = key.toLowerCase();
    const value = decode(values.find((each) => each !== undefined) ?? '');
    if (name === 'style' && /^text-align:\s*\w+;?$/.test(value)) kept.set(name, value);
    else if (ATTRIBUTES.has(name) && (!URL_ATTRIBUTES.has(name) || isSafeUrl(value))) kept.set(name, value);
  }
  return [...kept].map(([name, value]) => ` ${name}="${escapeHtml(value)}"`).join('');
}

/** One tag written anew, or nothing if it is not on the allow-list. */
export function safeTag(markup: string, decode: (text: string) => string): string | undefined {
  const [, slash, written = '', attributes = ''] = TAG.exec(markup) ?? [];
  const name = written.toLowerCase();
  if ((!TAGS.has(name) && !VOID_TAGS.has(name)) || (written !== name && written !== name.toUpperCase()))
    return undefined;
  // Renderers that read Markdown as JSX need the slash of `<br />`.
  const end = markup.endsWith('/>') ? ' />' : '>';
  return slash ? `</${written}>` : `<${written}${safeAttributes('', attributes, decode)}${end}`;
}

/**
 * Rebuilds HTML from an allow-list. Nothing is passed through: each known tag is written anew and balanced,
 * and all other markup, such as the `<string>` of `Array<string>`, becomes visible text.
 */
export function sanitize(html: string, decode: (text: string) => string): string {
  const closed = new Set(Array.from(html.matchAll(/<\/(\w+)/g), ([, name = '']) => name.toLowerCase()));
  const open: string[] = [];
  const closeDownTo = (depth: number): string =>
    open
      .splice(depth)
      .reverse()
      .map((name) => `</${name}>`)
      .join('');

  const rebuilt = html.replace(
    MARKUP,
    (markup: string, slash: string | undefined, written: string | undefined, attributes: string, at: number) => {
      if (markup.startsWith('<!--')) return '';
      const name = written?.toLowerCase() ?? '';
      const mixedCase = written !== name && written !== name.toUpperCase();
      if (VOID_TAGS.has(name) && !mixedCase) return slash ? '' : `<${name}${safeAttributes(name, attributes, decode)}>`;
      if (!TAGS.has(name) || mixedCase) return escapeHtml(markup);
      if (slash) return open.includes(name) ? closeDownTo(open.lastIndexOf(name)) : '';
      // An element that is never closed, right after a word, is a type argument: `Set<A>`.
      if (!closed.has(name) && (!SELF_ENDING.has(name) || (written !== name && /[\w.]/.test(html.charAt(at - 1)))))
        return escapeHtml(markup);
      if (open.length > 200) return escapeHtml(markup);
      const sibling = SELF_ENDING.has(name) && open.at(-1) === name ? closeDownTo(-1) : '';
      open.push(name);
      return `${sibling}<${name}${safeAttributes(name, attributes, decode)}>`;
    },
  );
  return rebuilt + closeDownTo(0);
}
