import path from 'node:path';
import { isDeclarationFile, scanFolder, slashed, statOf } from '@docweave/files';
import { angularSubpathsIn } from './angular.js';
import { isCode, isTypeScript, stemOf } from './endings.js';
import { type Manifest, isRecord } from './manifest.js';

/** Something that users can import from a package, and the paths that package.json gives for it. */
export interface Subpath {
  /** `.`, or a path such as `./tools`. */
  key: string;
  /** What Node would load. */
  runtime?: string;
  /** What TypeScript would read. */
  types?: string;
  /** Under every condition, in the order written. */
  all: { conditions: string[]; target: string }[];
  /** It is one of the files that a pattern matches. */
  isMatched?: boolean;
  /** The key of that pattern. */
  pattern?: string;
}

/** The target that some conditions select. Null says that there is none on purpose. */
export function select(value: unknown, conditions: readonly string[]): string | null | undefined {
  if (typeof value === 'string' || value === null) return value;
  const options = Array.isArray(value)
    ? (value as unknown[])
    : Object.entries(Object(value) as object).flatMap(([name, inner]: [string, unknown]) =>
        name === 'default' || conditions.includes(name) ? [inner] : [],
      );
  return options.map((option) => select(option, conditions)).find((target) => target !== undefined);
}

function allTargets(value: unknown, conditions: string[] = []): Subpath['all'] {
  if (typeof value === 'string') return [{ conditions, target: value }];
  return Object.entries(Object(value) as object).flatMap(([name, inner]) => allTargets(inner, [...conditions, name]));
}

/** Reads the value of one key of `exports` or `imports`. A package may be only for CommonJS, or only for browsers. */
export function describe(key: string, value: unknown): Subpath {
  const all = allTargets(value);
  const under = (...extra: string[]): string | undefined =>
    ['import', 'require', 'browser'].map((kind) => select(value, [...extra, 'node', kind])).find(Boolean) ?? undefined;
  const runtime = under();
  const stated = all.find(({ conditions }) => conditions.includes('types'))?.target;
  const selected = stated ? under('types') : undefined;
  // TypeScript also finds a `types` that stands after the condition which Node takes.
  const types = [selected, stated, runtime].find((target) => target && isDeclarationFile(target));
  return { key, runtime, types: selected && isTypeScript(selected) ? selected : (types ?? selected), all };
}

/** The same subpath, with what a pattern's star stands for put in. */
export function filled({ key, runtime, types, all }: Subpath, star: string): Subpath {
  const fill = (text: string): string => text.replaceAll('*', star);
  return {
    key: fill(key),
    runtime: runtime && fill(runtime),
    types: types && fill(types),
    all: all.map(({ conditions, target }) => ({ conditions, target: fill(target) })),
    isMatched: true,
    pattern: key,
  };
}

/** What the star of a pattern stands for in a text, if the text matches. */
export function starIn(text: string, pattern: string): string | undefined {
  const [head = '', tail = ''] = pattern.split('*');
  const fits = text.length > head.length + tail.length && text.startsWith(head) && text.endsWith(tail);
  return fits ? text.slice(head.length, text.length - tail.length) : undefined;
}

/** The key that Node takes for a subpath: the same one, or else the pattern with the longest fixed start. */
export function keyFor(subpath: string, keys: readonly string[]): string | undefined {
  if (keys.includes(subpath)) return subpath;
  return keys
    .filter((key) => key.includes('*') && starIn(subpath, key) !== undefined)
    .sort((a, b) => b.indexOf('*') - a.indexOf('*') || b.length - a.length)[0];
}

const NOT_API = /\.(test|spec|stories|bench|config|min)\.|(^|\/)(__\w+__|tests?)\//;

const OUTPUT = 'dist|build|out|output|lib';
const FORMAT = String.raw`esm?\d*|[cm]js|umd|types|typings|modern|node|browser`;
/** Such as `dist`, `dist-web` or `esm-browser`, but not `browser-locales`. */
const OUTPUT_STEP = new RegExp(
  String.raw`^((${OUTPUT})([-_.]\w+)?|(${FORMAT})([-_.](${OUTPUT}|${FORMAT}|ts[\d.]+))?)$`,
);

/** What the star of a target can stand for, going by the files that exist. Unbuilt, they are the sources. */
function starsOf(target: string, folder: string, sourceFolder: string | undefined): string[] {
  const steps = path.posix.normalize(target).split('/');
  // Only a step that names output may be missing from a source's path, or `./fonts/*` would match every source.
  const outputSteps = steps.slice(
    0,
    steps.findIndex((step) => !OUTPUT_STEP.test(step)),
  );
  const unbuilt = outputSteps.map((_, i) => [sourceFolder, ...steps.slice(i + 1)].join('/'));
  for (const pattern of [steps.join('/'), ...(sourceFolder ? unbuilt : [])]) {
    const base = path.join(folder, pattern.slice(0, pattern.lastIndexOf('/', pattern.indexOf('*')) + 1));
    const files = statOf(base) ? scanFolder(base, Infinity, () => false, []).files : [];
    const names = files
      .filter(isCode)
      .map((file) => slashed(path.relative(folder, file)))
      .filter((name) => !NOT_API.test(name));
    // Where the pattern has no ending, the star holds it, and users write that of the JavaScript.
    const stars = names.flatMap(
      (name) =>
        (isCode(pattern)
          ? starIn(stemOf(name), stemOf(pattern))
          : starIn(name.replace(/(\.d)?\.([cm]?)tsx?$/, '.$2js'), pattern)) ?? [],
    );
    if (stars.length) return [...new Set(stars)];
  }
  return [];
}

const text = (value: unknown): string | undefined => (typeof value === 'string' && value ? value : undefined);

function mainOf({ source, types, typings, module, main }: Manifest['fields']): Subpath {
  const named = Object.entries({ source, types: types ?? typings, module, main }).filter(([, target]) => text(target));
  return {
    key: '.',
    runtime: text(module) ?? text(main) ?? 'index',
    types: text(types ?? typings),
    all: named.map(([field, target]) => ({ conditions: [field], target: String(target) })),
  };
}

/** All that users can import from a package by Node's rules, `.` first and the matches of patterns last. */
export function subpathsOf({ fields, folder }: Manifest, sourceFolder: string | undefined): Subpath[] {
  const { exports } = fields;
  const main = mainOf(fields);
  if (exports === undefined || exports === null)
    return [main, ...angularSubpathsIn(folder).map((key) => ({ key, all: [] }))];
  const table =
    isRecord(exports) && Object.keys(exports).some((key) => key.startsWith('.')) ? exports : { '.': exports };
  const keys = Object.keys(table);
  const subpaths = keys.flatMap((key) => {
    const subpath = describe(key, table[key]);
    const target = subpath.runtime ?? subpath.types;
    if (!target || key.endsWith('/') || (path.extname(target.replace('*', 'x')) && !isCode(target))) return [];
    if (key === '.') return { ...subpath, types: subpath.types ?? main.types, all: [...subpath.all, ...main.all] };
    if (!key.includes('*')) return subpath;
    return starsOf(target, folder, sourceFolder)
      .map((star) => filled(subpath, star))
      .filter((match) => keyFor(match.key, keys) === key);
  });
  const rank = ({ key, isMatched }: Subpath): number => (key === '.' ? 0 : isMatched ? 2 : 1);
  return subpaths.sort((a, b) => rank(a) - rank(b));
}
