// Each function gives one part of docweave's configuration.
import path from 'node:path';
import { slashed } from '@docweave/files';
import { type Options, listOf, recordOf, textOf } from './catalog.js';
import { sourceUrlOf } from './source-links.js';

/** What TypeDoc does unless it is told otherwise, where docweave does something else. */
export const DEFAULTS: Options = { excludeInternal: false, includeVersion: false, githubPages: true, validation: {} };

const SORTS = new Map([
  ...['source-order', 'alphabetical', 'required-first', 'visibility', 'static-first', 'instance-first'].map(
    (name) => [name, name] as const,
  ),
  ['alphabetical-ignoring-documents', 'alphabetical'],
]);
/** Headings keep kinds apart, enums are in source order, and guides and dependencies have their own places. */
const MET_SORTS = /^(kind|enum-member-source-order|enum-value-ascending|external-last|documents-first)$/;

const HEADINGS = new Map([
  ['Enumerations', ['Enums']],
  ['Type Aliases', ['Type definitions']],
  ['Variables', ['Constants', 'Variables']],
  ['Properties', ['Properties', 'Static properties']],
  ['Methods', ['Methods', 'Static methods']],
]);

const not = (value: unknown): boolean | undefined => (value === undefined ? undefined : !value);
const unlessEmpty = <T>(list: T[]): T[] | undefined => (list.length ? list : undefined);

export const usesPlugin = ({ plugin }: Options, name: string): boolean =>
  listOf(plugin).some((each) => each.includes(name));

export const unmetSorts = ({ sort }: Options): string[] =>
  listOf(sort).filter((name) => !SORTS.has(name) && !MET_SORTS.test(name));

export const showOf = (options: Options): Options => ({
  internal: not(options.excludeInternal),
  private: not(options.excludePrivate),
  protected: not(options.excludeProtected),
  undocumented: not(options.excludeNotDocumented),
  external: not(options.excludeExternals),
  except: unlessEmpty(listOf(options.intentionallyNotExported).map((name) => name.replace(/.*:/, ''))),
});

export const orderOf = (options: Options): Options => ({
  sort: unlessEmpty(listOf(options.sort).flatMap((name) => SORTS.get(name) ?? [])),
  groups: unlessEmpty(listOf(options.groupOrder).flatMap((name) => HEADINGS.get(name) ?? name)),
  categories: unlessEmpty(listOf(options.categoryOrder)),
  defaultCategory: options.defaultCategory,
  categorizeByGroup: options.categorizeByGroup,
});

/** The levels of the rules that TypeDoc has too, where it would validate anything. */
export function checksOf({
  validation,
  treatWarningsAsErrors,
  treatValidationWarningsAsErrors,
}: Options): Options | undefined {
  if (validation === false || (validation ?? treatWarningsAsErrors ?? treatValidationWarningsAsErrors) === undefined)
    return undefined;
  const { invalidLink = true, notDocumented = validation === true } = recordOf(validation);
  const level = treatValidationWarningsAsErrors ? 'error' : 'warn';
  return {
    'dead-link': invalidLink ? level : 'off',
    'missing-comment': notDocumented ? level : 'off',
  };
}

/** @param isTypedoc - TypeDoc publishes no source code, so a switch must not start to. */
export function templatesOf(options: Options, cwd: string, isTypedoc: boolean): Options {
  const { disableSources, gitRevision, sourceLinkTemplate, gitRemote } = options;
  const linksSources = !disableSources && (isTypedoc || (gitRevision ?? sourceLinkTemplate ?? gitRemote) !== undefined);
  const links = { ...recordOf(options.navigationLinks), ...recordOf(options.sidebarLinks) };
  return {
    title: textOf(options.name),
    baseUrl: textOf(options.hostedBaseUrl),
    hiddenTags: unlessEmpty([...listOf(options.excludeTags), ...listOf(options.notRenderedTags)]),
    showVersion: options.includeVersion,
    showGenerator: not(options.hideGenerator),
    links: Object.keys(links).length ? links : undefined,
    githubPages: options.githubPages,
    cname: textOf(options.cname),
    css: unlessEmpty(listOf(options.customCss)),
    scripts: unlessEmpty(listOf(options.customJs)),
    favicon: textOf(options.favicon),
    footer: textOf(options.customFooterHtml),
    homeUrl: textOf(options.titleLink),
    lang: textOf(options.lang),
    sourceUrl: linksSources ? sourceUrlOf(options, cwd) : undefined,
    outputSourceFiles: isTypedoc || disableSources ? false : undefined,
    outputSourcePath: isTypedoc && !disableSources ? true : undefined,
  };
}

/** The options of the Markdown template, for the VitePress theme. */
export const vitepressOf = ({ docsRoot }: Options, destination: string, cwd: string): Options => ({
  site: 'vitepress',
  sitePath: slashed(path.relative(textOf(docsRoot) ?? cwd, destination)),
  sidebarFile: 'typedoc-sidebar.json',
});
