import fs from 'node:fs';
import path from 'node:path';
import type { Doclet } from '@docweave/doclets';
import { type OutputFile, escapeHtml, formerAddresses, redirectPage } from '@docweave/template-engine';
import { entryIn } from '../modules/helper/addresses.js';

/** The pages that a template has written, and the URL that it gave each longname. */
export interface HostedSite {
  folder: string;
  /** Relative to `folder`. */
  pages: ReadonlySet<string>;
  longnameToUrl: Record<string, string>;
}

/** An id that a page once had, and the URL of what it stood for. */
interface FormerId {
  id: string;
  url?: string;
}

const FORWARD = `{const a=document.getElementById(decodeURIComponent(location.hash.slice(1)));if(a&&a.hasAttribute('data-moved'))location.replace(a.href)}`;

function decoded(text: string): string {
  try {
    return decodeURI(text);
  } catch {
    return text;
  }
}

/** The file that a registered URL names. A template may register anything, or nothing. */
export const fileOfUrl = (url: unknown): string => (typeof url === 'string' ? decoded(url.replace(/#.*/, '')) : '');

/** Where the element with an id starts. Minifiers drop the quotes. */
function startOf(html: string, id: string): number {
  const forms = [`"${id}"`, `'${id}'`, `"${escapeHtml(id)}"`, `${id} `, `${id}>`];
  const at = forms.map((form) => html.indexOf(` id=${form}`)).find((index) => index >= 0);
  return at === undefined ? -1 : html.lastIndexOf('<', at);
}

const inserted = (html: string, at: number, markup: string): string => html.slice(0, at) + markup + html.slice(at);

/** Puts each id beside its symbol, or on a hidden link that a script follows where the symbol is on another page. */
function withFormerIds(page: string, file: string, formerIds: readonly FormerId[]): string {
  let html = page;
  let forwards = false;
  for (const { id, url = file } of formerIds) {
    if (startOf(html, id) >= 0) continue;
    const [target = '', entry = ''] = url.split(/#(.*)/);
    const isHere = decoded(target) === file;
    const atEntry = isHere && entry ? Math.max(startOf(html, entry), startOf(html, decoded(entry))) : -1;
    const body = /<body\b[^>]*>/i.exec(html);
    const link = isHere ? '' : ` href="${escapeHtml(url)}" data-moved`;
    html = inserted(
      html,
      atEntry >= 0 ? atEntry : body ? body.index + body[0].length : html.length,
      `<a id="${escapeHtml(id)}"${link}></a>`,
    );
    forwards ||= !isHere;
  }
  const end = html.lastIndexOf('</body>');
  return forwards ? inserted(html, end < 0 ? html.length : end, `<script>${FORWARD}</script>`) : html;
}

/** JSDoc finds no members in an exported enum, so a plugin that hides enums by their members hides it only here. */
const isNewlyHidden = ({ isEnum, undocumented, scope, memberof = '' }: Doclet): boolean =>
  isEnum === true && undocumented === true && scope === 'static' && memberof.startsWith('module:');

/** JSDoc takes an exported constant for a member even where it holds a function, and some themes link to that section. */
const wasMember = ({ kind, scope, meta }: Doclet): boolean =>
  kind === 'function' && scope === 'static' && /FunctionExpression$/.test(meta?.code.type ?? '');

/** Makes former addresses land: a page that is gone becomes a redirect, and an id that is gone is added to its page. */
export function* keepAddresses(
  doclets: readonly Doclet[],
  { folder, pages, longnameToUrl }: HostedSite,
): Generator<OutputFile> {
  const spellings = new Map([...pages].map((file) => [file.toLowerCase(), file]));
  const fileOf = (longname = ''): string | undefined => {
    const file = fileOfUrl(entryIn(longnameToUrl, longname));
    return pages.has(file) && file.endsWith('.html') ? file : undefined;
  };
  const renamed = doclets.filter(({ formerNames, undocumented }) => formerNames && !undocumented);
  const { redirects, anchors } = formerAddresses(renamed, {
    fileOf,
    fileNamed: (file) => spellings.get(file.toLowerCase()),
  });
  for (const [from, to] of redirects) yield { path: from, content: redirectPage(encodeURI(to)) };

  const formerIds = new Map<string, FormerId[]>();
  const add = (file: string | undefined, formerId: FormerId): void => {
    if (file) formerIds.set(file, [...(formerIds.get(file) ?? []), formerId]);
  };
  for (const [file, ids] of anchors)
    for (const { id, longname = '' } of ids) add(file, { id, url: entryIn(longnameToUrl, longname) });
  for (const { memberof, name } of doclets.filter(isNewlyHidden)) add(fileOf(memberof), { id: `.${name}` });
  const withMethods = new Set(doclets.filter(wasMember).map(({ memberof }) => fileOf(memberof)));

  for (const file of new Set([...formerIds.keys(), ...withMethods])) {
    if (!file || !file.endsWith('.html')) continue;
    const page = fs.readFileSync(path.join(folder, file), 'utf8');
    if (withMethods.has(file) && startOf(page, 'methods') >= 0) add(file, { id: 'members', url: `${file}#methods` });
    const html = withFormerIds(page, file, formerIds.get(file) ?? []);
    if (html !== page) fs.writeFileSync(path.join(folder, file), html);
  }
}
