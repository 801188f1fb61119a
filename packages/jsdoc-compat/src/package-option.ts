import path from 'node:path';
import { pathToFileURL } from 'node:url';

const PATH = Symbol('path');

/**
 * The value of `opts.package`. Some templates take it for a path, as JSDoc gives it, and others read the fields of
 * package.json from it. `fs` accepts a URL, so it is a URL that has those fields and the methods of its path.
 */
export function packageOption(file: string, fields: Record<string, unknown>): URL {
  const url = pathToFileURL(file);
  const own = Object.entries(fields).filter(([key]) => !(key in url) && key !== 'path' && key !== 'auth');
  for (const name of ['toString', 'endsWith', 'includes', 'indexOf', 'match', 'replace', 'slice', 'split'] as const)
    Object.defineProperty(url, name, { value: file[name].bind(file) });
  return Object.defineProperties(Object.assign(url, Object.fromEntries(own)), {
    toJSON: { value: () => fields },
    [PATH]: { value: file },
  });
}

/** The path of a {@link packageOption}. Any other value stays as it is. */
export const asPath = <T>(value: T): T => (Object(value) as { [PATH]?: T })[PATH] ?? value;

/** Node's `path`, whose functions also take a {@link packageOption}. */
export function pathModule(): typeof path {
  const wrapped = Object.entries(path).map(([name, value]: [string, unknown]) => [
    name,
    typeof value === 'function' ? (...args: unknown[]): unknown => value(...args.map(asPath)) : value,
  ]);
  return Object.fromEntries(wrapped) as typeof path;
}
