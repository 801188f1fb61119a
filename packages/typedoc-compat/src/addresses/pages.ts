import type { FileIndex } from '@docweave/doclets';
import type { FormerPage, Project } from '@docweave/template-engine';
import { htmlPages } from './html-pages.js';
import { markdownPages } from './markdown-pages.js';
import { treeOf } from './tree.js';

/** What TypeDoc's addresses depend on. A key that TypeDoc has too means the same. */
export interface AddressOptions {
  router?: string;
  name?: string;
  basePath?: string;
  alwaysCreateEntryPointModule?: boolean;
  /** TypeDoc was given no entry points, and took those of package.json. */
  namesModulesBySubpath?: boolean;
  /** Under the strategy `packages`: the `name` of each package by its folder, or an empty one. */
  packageNames?: Record<string, string>;
  /** With typedoc-plugin-missing-exports. */
  internalModule?: string;
  /** With typedoc-plugin-markdown. */
  markdown?: {
    entryFileName?: string;
    modulesFileName?: string;
    fileExtension?: string;
    entryModule?: string;
    flattenOutputFiles?: boolean;
    excludeScopesInPaths?: boolean;
    mergeReadme?: boolean;
  };
}

/**
 * The pages that TypeDoc 0.28 writes for a project.
 * @param declared - Every doclet, under the name that its file gives it.
 */
export function typedocPages(
  project: Project,
  options: AddressOptions,
  cwd: string,
  declared: FileIndex,
): FormerPage[] {
  if (!project.packages) return [];
  const root = treeOf(project, options, cwd, declared);
  const pages = options.markdown ? markdownPages(root, project, options) : htmlPages(root, project, options.router);
  // A name in a comment must not lead out of the site.
  return pages.filter(({ file }) => !file.split('/').some((step) => /^\.*$/.test(step)));
}
