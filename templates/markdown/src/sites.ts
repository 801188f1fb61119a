import path from 'node:path';
import { escapeHtml } from '@docweave/template-engine';
import { stemOf } from './chapters.js';
import type { Entry } from './sidebar.js';

/** What a site generator wants of its pages. */
export interface Site {
  /** The name that a page is written under. */
  fileOf(file: string): string;
  /** The URL of a page or other file in the page `from`. */
  urlOf(file: string, from: string): string;
  frontMatter?(file: string): Record<string, unknown>;
  /** It makes a heading of the title itself. */
  showsTitle?: boolean;
  sidebarItem?(entry: Entry): unknown;
}

const encoded = (file: string): string => encodeURI(file).replace(/[#?:]/g, encodeURIComponent);

/** Files that are read where they lie, as on GitHub. */
export const PLAIN: Site = { fileOf: (file) => file, urlOf: encoded };

function docusaurus(folder: string): Site {
  // A page with one of these names would take the address of the index.
  const reserved = ['readme.md', `${path.posix.basename(folder).toLowerCase()}.md`];
  const fileOf = (file: string): string => (reserved.includes(file.toLowerCase()) ? `page-${file}` : file);
  const idOf = (file: string): string => path.posix.join(folder, stemOf(fileOf(file)));
  const sidebarItem = ({ label, file, children }: Entry): unknown => {
    const doc = file && { type: 'doc', id: idOf(file) };
    return children.length
      ? { type: 'category', label, link: doc, items: children.map(sidebarItem) }
      : { ...doc, label };
  };
  return {
    fileOf,
    urlOf: (file) => `./${encoded(fileOf(file))}`,
    frontMatter: (file) => (/^\d/.test(file) ? { parse_number_prefixes: false } : {}),
    sidebarItem,
  };
}

function vitepress(folder: string): Site {
  const sidebarItem = ({ label, file, children }: Entry): unknown => ({
    // VitePress reads the text as HTML.
    text: escapeHtml(label),
    link: file && encoded(path.posix.join('/', folder, file)),
    ...(children.length > 0 && { collapsed: true, items: children.map(sidebarItem) }),
  });
  return { ...PLAIN, urlOf: (file) => `./${encoded(file)}`, sidebarItem };
}

function starlight(folder: string): Site {
  const routeOf = (file: string): string => (file === 'index.md' ? '' : `${stemOf(file)}/`);
  // Astro's own slugs lose dots and case, so that two pages could share one.
  const slugOf = (file: string): string =>
    path.posix.join('/', folder, routeOf(file)).replace(/^\/|\/$/g, '') || 'index';
  const sidebarItem = ({ label, file, children }: Entry): unknown => {
    // The links of a page are relative, so its address must end in a slash.
    if (children.length === 0) return { label, link: encoded(path.posix.join('/', folder, routeOf(file ?? ''), '/')) };
    const own = file ? [{ label: 'Overview', file, children: [] }] : [];
    return { label, collapsed: true, items: [...own, ...children].map(sidebarItem) };
  };
  return {
    ...PLAIN,
    // Astro leaves links as they are, so they name routes and not files.
    urlOf: (file, from) =>
      file.endsWith('.md') ? (from === 'index.md' ? './' : '../') + encoded(routeOf(file)) : `./${encoded(file)}`,
    frontMatter: (file) => ({ slug: slugOf(file) }),
    showsTitle: true,
    sidebarItem,
  };
}

/** Each takes the path of the pages within the site's content. */
export const SITES = new Map(Object.entries({ docusaurus, vitepress, starlight }));

/** All three keep their content in a folder named `docs`, unless told otherwise. */
export function sitePathOf(destination: string, cwd: string): string {
  const steps = path.relative(cwd, path.resolve(cwd, destination)).split(path.sep);
  return steps.slice(steps.includes('docs') ? steps.lastIndexOf('docs') + 1 : -1).join('/');
}

/** JSON's values are YAML too. */
export const frontMatterOf = (fields: Record<string, unknown>): string =>
  ['---', ...Object.entries(fields).map(([key, value]) => `${key}: ${JSON.stringify(value)}`), '---'].join('\n');
