import path from 'node:path';
import querystring from 'node:querystring';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { ResolvedConfig } from '@docweave/config';
import type { Diagnostic } from '@docweave/doclets';

/** What a host is made for. */
export interface HostSettings {
  config: ResolvedConfig;
  cwd: string;
  configFile?: string;
  files: string[];
  package?: { path: string; fields: Record<string, unknown> };
  report(diagnostic: Diagnostic): void;
}

/** JSDoc's `env`: the settings of a run, which templates and plugins read and change. */
export interface Env {
  conf: ResolvedConfig;
  opts: Record<string, unknown>;
  args: string[];
  dirname: string;
  pwd: string;
  run: { start: Date; finish: Date | null };
  sourceFiles: string[];
  version: { number: string; revision: string };
}

/** A value that has the fields of package.json, and that both `fs` and string operations take as its path. */
function packageOption({ path: file, fields }: NonNullable<HostSettings['package']>): URL {
  const url = pathToFileURL(file);
  const own = Object.entries(fields).filter(([key]) => !(key in url) && key !== 'path' && key !== 'auth');
  return Object.defineProperties(Object.assign(url, Object.fromEntries(own)), {
    toString: { value: () => file },
    toJSON: { value: () => fields },
  });
}

export function createEnv({ config, cwd, configFile, files, package: manifest }: HostSettings): Env {
  const { destination, query, access } = config.opts;
  const opts = {
    ...config.opts,
    _: [...config.source.include],
    configure: configFile,
    // Templates resolve it against the process's working directory.
    destination: cwd === process.cwd() ? destination : path.resolve(cwd, destination),
    query: typeof query === 'string' ? { ...querystring.parse(query) } : query,
    access: access && [access].flat().flatMap((entry) => entry.split(',')),
    package: manifest && packageOption(manifest),
  };
  const dirname = fileURLToPath(new URL('..', import.meta.url));
  // Themes test the version to choose their behaviour, so it is that of the JSDoc whose interface this is.
  return {
    conf: config,
    opts,
    args: [],
    dirname,
    pwd: cwd,
    run: { start: new Date(), finish: null },
    sourceFiles: files,
    version: { number: '4.0.5', revision: 'docweave' },
  };
}
