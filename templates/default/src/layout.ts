import path from 'node:path';
import { type OutputFile, Template } from '@docweave/template-engine';
import { buildTime, formatDate } from './date.js';
import type { Link, PageContent, Site } from './site.js';

/** The URL of a file that an option names. */
function optionAsset({ assets, cwd, report }: Site, option: string, file: string): string | undefined {
  const url = /^(https?:)?\/\//.test(file) ? file : assets.add(path.resolve(cwd, file));
  if (!url)
    report({
      code: 'missing-asset',
      severity: 'error',
      message: `The ${option} file ${file} does not exist.`,
      hint: 'Paths are relative to the working directory.',
    });
  return url;
}

/** A layout written for JSDoc's template gets what that gives it, and this site's styles in place of JSDoc's. */
function jsdocLayout(site: Site, file: string, mainLinks: Link[]): (page: PageContent) => string {
  const template = Object.assign(new Template(path.dirname(file)), {
    nav: site.view('main-links', { links: mainLinks }),
  });
  const env = { conf: { templates: { default: site.options } }, version: { number: 'docweave' } };
  return ({ title, content }) =>
    template
      .partial(file, { title, content, env })
      .replace('</head>', '<link rel="stylesheet" href="assets/site.css">\n</head>');
}

/** Makes the function that puts the header, sidebar and footer around a page. */
export function createLayout(site: Site): (page: PageContent) => OutputFile {
  const { options, project, links, view, t } = site;
  const globals = links.pages.find(({ owner }) => !owner);
  const mainLinks = [
    ...(site.referenceFile !== 'index.html' ? [{ text: t('Home'), url: 'index.html' }] : []),
    { text: t('Reference'), url: site.referenceFile },
    ...(site.changesFile ? [{ text: t('What changed'), url: site.changesFile }] : []),
  ];
  const shared = {
    site: site.title,
    // The packages of a workspace have a version each.
    version: links.api?.workspace.length || options.showVersion === false ? undefined : project.package?.version,
    release: project.release?.version,
    logo: options.logo && optionAsset(site, 'logo', options.logo),
    styles: (options.css ?? []).flatMap((file) => optionAsset(site, 'css', file) ?? []),
    links: Object.entries(options.links ?? {}).map(([text, url]) => ({ text, url: String(url) })),
    footer: [options.footer, options.copyright].filter(Boolean),
    date:
      (options.includeDate ?? options.dateFormat !== undefined)
        ? formatDate(buildTime(), options.dateFormat)
        : undefined,
    mainLinks,
    homeUrl: options.homeUrl ?? 'index.html',
    namesGenerator: options.showGenerator !== false,
    globalsUrl: globals && links.fileOf(globals),
  };
  const frame = {
    header: view('header', shared),
    sidebar: view('sidebar', shared),
    footer: view('footer', shared),
    search: view('search', shared),
    site: site.title,
    styles: shared.styles,
    logo: shared.logo,
    favicon: options.favicon ? optionAsset(site, 'favicon', options.favicon) : shared.logo,
    scripts: (options.scripts ?? []).flatMap((file) => optionAsset(site, 'scripts', file) ?? []),
    lang: options.lang?.replace(/^jp$/, 'ja') ?? 'en',
    release: shared.release,
  };
  const custom = options.layoutFile && path.resolve(site.cwd, options.layoutFile);
  const wrap = custom
    ? jsdocLayout(site, custom, mainLinks)
    : (page: PageContent): string =>
        view('layout', Object.assign({ canonical: options.baseUrl && absoluteUrl(site, page.file) }, page, frame));
  return (page) => ({ path: page.file, content: wrap(page) });
}

/** The URL of a file once the site is published. Relative where no base URL is set. */
export function absoluteUrl({ options, links, project: { release } }: Site, file: string): string {
  const folder = release ? `${encodeURIComponent(release.version)}/` : '';
  // What is already percent-encoded stays so.
  const base = options.baseUrl?.replace(/[^\w!#-/:;=?@[\]~]+/g, encodeURI);
  return (base ? base.replace(/\/?$/, '/') + folder : '') + links.urlOfFile(file);
}
