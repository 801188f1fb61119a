import type { ParsedFile } from '@docweave/doclets';

const IMPORT_TYPE = /\bimport\(["']([^"']+)["'](?:,[^)]*)?\)(?:\.([\w$]+))?/g;
/** Comments and re-exports, in which a name does not come to mean anything in the file. */
const BINDS_NOTHING = /\/\*\*[^]*?\*\/|\bexport\s+(type\s+)?\{[^}]*\}\s*from\b/g;

/** Gives the project's own file that a specifier leads to from another. */
export type Resolve = (specifier: string, from: string) => string | undefined;

/**
 * Makes a function that turns `import("./x").Y` into `Y`, and has the file import it. Where `Y` means something else
 * in the file, the long form stays, which links too.
 */
export function createImporter(file: ParsedFile, text: string, resolve: Resolve): (type: string) => string {
  // The originals may belong to a parse that is kept for the next build.
  const imports = (file.imports = new Map(file.imports));
  const resolved = (file.resolved = new Map(file.resolved));
  let words: Set<string> | undefined;

  function shorten(whole: string, specifier: string, name: string | undefined): string {
    const target = resolved.get(specifier) ?? resolve(specifier, file.path);
    if (target) resolved.set(specifier, target);
    // The path to a dependency's inner file differs from one installation to the next.
    const [, installed] = /.*node_modules\/(?:@types\/)?((?:@[^/]+\/)?[^/]+)/.exec(specifier) ?? [];
    if (installed && !target) return shorten(whole.replace(specifier, installed), installed, name);
    if (!name || name === 'default') return whole;
    const known = imports.get(name);
    if (known) {
      const isSameFile = known.specifier === specifier || (target && resolved.get(known.specifier) === target);
      return isSameFile && known.name === name ? name : whole;
    }
    words ??= new Set(text.replace(BINDS_NOTHING, '').match(/[\w$]+/g));
    if (words.has(name) || file.locals.has(name) || name in globalThis) return whole;
    imports.set(name, { specifier, name });
    return name;
  }
  return (type) => type.replace(IMPORT_TYPE, shorten);
}
