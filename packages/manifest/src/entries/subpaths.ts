import path from 'node:path';
import { isDeclarationFile } from '@docweave/files';
import { angularEntryIn, angularSubpathsIn } from '../angular.js';
import { type Target, keyFor, select, targetsOf, throughTypesVersion, typesVersionOf } from '../conditions.js';
import { declarationsAt, isCode, isTypeScript, sourceAt } from '../endings.js';
import { type Manifest, isRecord } from '../manifest.js';
import { starsOf } from './patterns.js';

/** Something that users can import from a package, and the paths that package.json gives for it. */
export interface Subpath {
  /** `.`, or a path such as `./tools`. */
  key: string;
  /** What Node would load. */
  runtime?: string;
  /** What TypeScript would read. */
  types?: string;
  /** Under every condition. Those that hold under Node come first. */
  all: Target[];
  /** It is one of the files that a pattern matches. */
  isMatched?: boolean;
  /** The key of that pattern. */
  pattern?: string;
}

/** Tells of a key of `exports` that has code, and still gives no subpath. */
export type LeaveOut = (key: string, reason: string) => void;

const ENVIRONMENTS = [
  ['node', 'import'],
  ['node', 'module-sync', 'require'],
  ['browser', 'import', 'require'],
];

/** Reads the value of one key of `exports` or `imports`. A package may be for any one environment alone. */
export function describe(key: string, value: unknown, custom: readonly string[] = []): Subpath {
  const all = targetsOf(value);
  const under = (...extra: string[]): string | undefined =>
    ENVIRONMENTS.map((conditions) => select(value, [...extra, ...custom, ...conditions])).find(Boolean) ?? undefined;
  const elsewhere = all.find(({ conditions, target }) => !conditions.includes('types') && target.startsWith('./'));
  const runtime = under() ?? elsewhere?.target;
  const stated = all.find(({ conditions }) => conditions.includes('types'))?.target;
  const selected = stated ? under('types') : undefined;
  // TypeScript also finds a `types` that stands after the condition which Node takes.
  const types = [selected, stated, runtime].find((target) => target && isDeclarationFile(target));
  // Where a target is missing, TypeScript goes on to the next whose conditions hold.
  const held = new Set([...custom, 'types', 'node', 'import', 'default']);
  const holds = ({ conditions }: Target): boolean => conditions.every((name) => held.has(name));
  return {
    key,
    runtime,
    types: selected && isTypeScript(selected) ? selected : (types ?? selected),
    all: [...all.filter(holds), ...all.filter((each) => !holds(each))],
  };
}

/** The same subpath, with what a pattern's star stands for put in. */
export function filled({ key, runtime, types, all }: Subpath, star: string): Subpath {
  const fill = (text: string): string => text.replaceAll('*', () => star);
  return {
    key: fill(key),
    runtime: runtime && fill(runtime),
    types: types && fill(types),
    all: all.map(({ conditions, target }) => ({ conditions, target: fill(target) })),
    isMatched: true,
    pattern: key,
  };
}

const text = (value: unknown): string | undefined => (typeof value === 'string' && value ? value : undefined);

/** The declarations that `typesVersions` puts in a path's place. */
function versionedTypes(name: string, { folder, fields }: Manifest): string | undefined {
  return throughTypesVersion(name, typesVersionOf(fields.typesVersions))
    .map((target) => declarationsAt(path.resolve(folder, target)))
    .map((file) => file && path.relative(folder, file))
    .find(Boolean);
}

function mainOf(manifest: Manifest): Subpath {
  const { source, types, typings, module, main, exports, typesVersions } = manifest.fields;
  const named = Object.entries({ source, types: types ?? typings, module, main }).filter(([, target]) => text(target));
  const stated = text(types ?? typings);
  return {
    key: '.',
    runtime: text(module) ?? text(main) ?? 'index',
    types:
      (typesVersions && !exports ? versionedTypes(stated ?? text(main) ?? 'index', manifest) : undefined) ?? stated,
    all: named.map(([field, target]) => ({ conditions: [field], target: String(target) })),
  };
}

/** Without `exports`, a package names its subpaths only where it gives them types. Node must find a file there. */
function typedSubpathsOf(manifest: Manifest): Subpath[] {
  return Object.keys(typesVersionOf(manifest.fields.typesVersions)).flatMap((name) => {
    const file = /[*]|^(\.|index)(\.|$)/.test(name) ? undefined : sourceAt(path.resolve(manifest.folder, name));
    const types = file && versionedTypes(name, manifest);
    if (!file || !types || isTypeScript(file)) return [];
    const runtime = `./${path.relative(manifest.folder, file).replaceAll(path.sep, '/')}`;
    // An ES module is imported by its whole name.
    return { key: manifest.fields.type === 'module' ? runtime : `./${name}`, runtime, types, all: [] };
  });
}

function tableOf(exports: unknown): Record<string, unknown> {
  return isRecord(exports) && Object.keys(exports).some((key) => key.startsWith('.')) ? exports : { '.': exports };
}

/** pnpm and Yarn publish some fields of `publishConfig` in place of those at the top. npm does not. */
function asPublished(manifest: Manifest): Manifest {
  const { publishConfig, packageManager } = manifest.fields;
  if (!isRecord(publishConfig) || !publishConfig.exports || /^npm@/.test(String(packageManager))) return manifest;
  return { ...manifest, fields: { ...manifest.fields, exports: publishConfig.exports } };
}

/** The `exports` that a package is published with, by key. */
export function exportsTableOf(manifest: Manifest): Record<string, unknown> | undefined {
  const { exports } = asPublished(manifest).fields;
  return exports === undefined || exports === null ? undefined : tableOf(exports);
}

/** Why Node refuses a key of `exports`, if it does. */
function refusalOf({ key, all }: Subpath): string | undefined {
  if (key.endsWith('/')) return 'Node no longer loads a key that ends in a slash';
  if (key.split('*').length > 2) return 'Node takes no key with several stars';
  return all.length > 0 && !all.some(({ target }) => target.startsWith('./'))
    ? 'Node takes no target that does not start with ./'
    : undefined;
}

/** All that users can import from a package by Node's rules, `.` first and the matches of patterns last. */
export function subpathsOf(written: Manifest, sourceFolder: string | undefined, leaveOut?: LeaveOut): Subpath[] {
  const manifest = asPublished(written);
  const { folder, fields } = manifest;
  const main = mainOf(manifest);
  const ofAngular = angularSubpathsIn(folder).map((key) => ({ key, all: [] }));
  if (fields.exports === undefined || fields.exports === null)
    return [main, ...typedSubpathsOf(manifest), ...ofAngular];
  const table = tableOf(fields.exports);
  const keys = Object.keys(table);
  // Angular's packager adds the code to a table that has only styles and the like.
  if (!keys.includes('.') && angularEntryIn(folder)) return [main, ...ofAngular];
  // The table that serves in the checkout names the sources.
  const inCheckout = manifest === written ? {} : tableOf(written.fields.exports);
  const subpaths = keys.flatMap((key) => {
    const subpath = describe(key, inCheckout[key] && table[key] ? inCheckout[key] : table[key]);
    const refusal = refusalOf(subpath);
    // A bundler may take a main entry point that Node refuses.
    if (refusal && key !== '.') leaveOut?.(key, refusal);
    const target = subpath.runtime ?? subpath.types;
    if ((refusal && key !== '.') || !target || (path.extname(target.replaceAll('*', 'x')) && !isCode(target)))
      return [];
    if (key === '.') return { ...subpath, types: subpath.types ?? main.types, all: [...subpath.all, ...main.all] };
    if (!key.includes('*')) return subpath;
    return starsOf(target, folder, sourceFolder)
      .map((star) => filled(subpath, star))
      .filter((match) => keyFor(match.key, keys) === key);
  });
  const rank = ({ key, isMatched }: Subpath): number => (key === '.' ? 0 : isMatched ? 2 : 1);
  return subpaths.sort((a, b) => rank(a) - rank(b));
}
