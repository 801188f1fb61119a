import fs from 'node:fs';
import path from 'node:path';
import { type Config, isObject, toList } from './config.js';

/** Whether a folder's publish.js defines a global `publish`, as JsDoc Toolkit's templates do. */
export function isToolkitTemplate(folder: string): boolean {
  const file = path.join(folder, 'publish.js');
  const code = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '';
  return (
    /^\s*(function\s+publish\s*\(|(var\s+)?publish\s*=)/m.test(code) &&
    !/\bexports\s*(\.publish\s*)?=|^export\s/m.test(code)
  );
}

const TOOLKIT_KEY = /^[_DESademnopqrstuvx]$/;
const escaped = (text: string): string => text.replace(/[^\w]/g, '\\$&');

/** Turns JsDoc Toolkit's one-letter options into docweave's. Other keys stay as they are. */
export function fromToolkit(written: Record<string, unknown>): Config {
  if (!Object.keys(written).some((key) => TOOLKIT_KEY.test(key))) return written;
  const { _: include, D, E, S, a, d, e, m, n, o, p, q, r, s, t, u, v, x } = written;
  const rest = Object.fromEntries(Object.entries(written).filter(([key]) => !TOOLKIT_KEY.test(key)));
  const section = (key: string, values: object): object => ({
    ...Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)),
    ...(isObject(rest[key]) && rest[key]),
  });
  const endings = toList(x)
    .flatMap((entry) => String(entry).split(','))
    .map((ending) => escaped(ending.replace(/^\./, '')));
  return {
    ...(r !== undefined && typeof r !== 'boolean' && { recurseDepth: Number(r) }),
    ...rest,
    source: section('source', {
      include,
      includePattern: endings.length ? new RegExp(`\\.(${endings.join('|')})$`, 'i') : undefined,
      // Toolkit leaves out no file by default. Only a whole configuration, not a flag, has `_` or `t`.
      excludePattern: (E ?? include ?? t) === undefined ? undefined : toList(E).join('|'),
    }),
    opts: section('opts', {
      destination: d,
      encoding: e,
      template: t,
      private: p,
      verbose: v,
      allfunctions: a,
      nocode: n,
      multiples: m,
      logfile: o,
      quiet: q,
      securemodules: S,
      unique: u,
      recurse: r === undefined ? undefined : r !== false,
    }),
    templates: section('templates', { D, outputSourceFiles: s === undefined ? undefined : !s }),
  } as Config;
}
