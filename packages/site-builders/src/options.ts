import type { BuildOptions } from '@docweave/core';

/** What to document, and where in the site. `cwd` is the folder of the documented package. */
export interface SiteOptions extends Pick<BuildOptions, 'cwd' | 'configFile' | 'config'> {
  /** The folder of the pages within the site's content, and so their route. Default: `api`. */
  path?: string;
  /** What the site's navigation calls the reference. Default: `API`. */
  label?: string;
}

const KEYS = ['cwd', 'configFile', 'config', 'path', 'label'];

/** An error that a builder shows as it is, since a stack would only lead into the plugin. */
export function siteError(message: string): Error {
  const error = new Error(`docweave: ${message}`);
  error.stack = error.message;
  return error;
}

/** Checks the options, and fills in the defaults. */
export function resolveOptions(options: SiteOptions): SiteOptions & { path: string; label: string } {
  const unknown = Object.keys(options).find((key) => !KEYS.includes(key));
  if (unknown)
    throw siteError(
      `"${unknown}" in the site's configuration is no option of the plugin. Give one of ${KEYS.join(', ')}; docweave's own settings go in "config".`,
    );
  const { path = 'api', label = 'API' } = options;
  const steps = typeof path === 'string' ? path.split(/[/\\]/).filter((step) => step && step !== '.') : [];
  // The content's own folder would do, but for the index, which would replace the site's front page.
  if (steps.length === 0 || steps.includes('..'))
    throw siteError(
      `"path" in the site's configuration is ${JSON.stringify(path)}, which is no folder within the site's content. Give one such as "api".`,
    );
  return { ...options, path: steps.join('/'), label };
}
