import fs from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import vm from 'node:vm';
import { withEnding } from './hooks.js';
import type { Job } from './job.js';

type Exports = Record<string, unknown>;

const has = (holder: unknown, name: string): holder is Exports =>
  Object(holder) === holder && Object.hasOwn(holder as object, name);

/** Imports a module, or runs a classic script so that it defines its globals. */
async function loadFile(file: string): Promise<Exports> {
  const source = fs.readFileSync(file, 'utf8');
  if (/\b(exports?|import|require)\b/.test(source.replace(/\/\*[^]*?\*\//g, '')))
    return (await import(pathToFileURL(file).href)) as Exports;
  const isTyped = /\.[cm]?ts$/.test(file);
  vm.runInThisContext(isTyped ? (await import('./code/strip-types.js')).stripTypes(source, file) : source, {
    filename: file,
  });
  return {};
}

/** The module, or its default export, if that has the name. A callable library, such as `_`, is the default. */
const holderOf = (module: Exports | undefined, name: string): Exports | undefined =>
  [module?.default, module].find((holder) => has(holder, name));

// Another file that cannot be loaded only has no names to give.
const tryFile = (file: string): Promise<Exports | undefined> => loadFile(file).catch(() => undefined);

async function findExport({ entries, providers }: Job, name: string): Promise<unknown> {
  for (const entry of entries) {
    const holder = holderOf(await tryFile(entry), name);
    if (holder) return holder[name];
  }
  const [, file, exported = name] = providers.find(([provided]) => provided === name) ?? [];
  const module = file ? await tryFile(file) : undefined;
  return module?.[exported] ?? holderOf(module, exported)?.[exported];
}

/** What a name such as `R` stands for: an entry that has the documented symbol, or else the members gathered one by one. */
async function findLibrary(job: Job, own: Exports, members: readonly string[]): Promise<unknown> {
  for (const entry of job.entries) {
    const module = await tryFile(entry);
    const holder = [job.symbol, ...members].map((name) => holderOf(module, name)).find(Boolean);
    const isCallable = typeof module?.default === 'function' && members.every((name) => has(module.default, name));
    if (holder) return isCallable ? module.default : holder;
  }
  if (members.length && members.every((name) => has(own.default, name))) return own.default;
  const gathered: Exports = {};
  for (const name of members) {
    const value =
      holderOf(own, name)?.[name] ?? (job.ownNames.includes(name) ? own.default : await findExport(job, name));
    if (value !== undefined) gathered[name] = value;
  }
  return Object.keys(gathered).length ? gathered : undefined;
}

/** The values of the names that an example uses without declaring them. Throws if the documented file does not load. */
export async function scopeOf(job: Job): Promise<Exports> {
  const own = await loadFile(job.file);
  const single = own.default;
  const scope: Exports = { require: createRequire(job.file) };
  for (const [name, value] of Object.entries({ ...(typeof single === 'object' && single), ...own }))
    scope[name] = value;
  if (single !== undefined)
    for (const name of [...job.ownNames, (single as Exports | null)?.name])
      if (typeof name === 'string' && !Object.hasOwn(scope, name)) scope[name] = single;
  // Beside `_.isNaN`, a bare `isNaN` is JavaScript's.
  if (job.symbol in globalThis && job.freeNames.some(([, members]) => members.includes(job.symbol)))
    Reflect.deleteProperty(scope, job.symbol);

  for (const [name, members] of job.freeNames) {
    if (Object.hasOwn(scope, name) || Object.hasOwn(globalThis, name)) continue;
    const isLibrary = job.libraryNames.includes(name) || members.includes(job.symbol);
    const value = (await findExport(job, name)) ?? (isLibrary ? await findLibrary(job, own, members) : undefined);
    if (value !== undefined) scope[name] = value;
  }
  return scope;
}

/** Imports as the documented file would. The package's own name works even where it is not built or installed. */
export async function importFrom(job: Job, specifier: string, options?: ImportCallOptions): Promise<unknown> {
  const parent = pathToFileURL(job.file).href;
  try {
    return await import(import.meta.resolve(withEnding(specifier, parent), parent), options);
  } catch (error) {
    if (specifier.startsWith(`${job.packageName}/`)) {
      const subpath = `.${specifier.slice(job.packageName?.length)}`;
      for (const neighbour of [job.file, ...job.entries].map((file) => pathToFileURL(file).href)) {
        const source = new URL(withEnding(subpath, neighbour), neighbour);
        if (fs.existsSync(source)) return loadFile(fileURLToPath(source));
      }
    }
    if (specifier !== job.packageName) throw error;
    return (await tryFile(job.entries.at(-1) ?? job.file)) ?? loadFile(job.entries[0] ?? job.file);
  }
}
