import path from 'node:path';
import { isDeclarationFile, isFile, namesIn, readJson, readText, slashed, statOf } from '@docweave/files';
import { angularEntryIn } from '../angular.js';
import { type Bundled, bundledAs, bundledIn } from './bundlers.js';
import { declarationsAt, isCode, isTypeScript, sourceAt, stemOf } from '../endings.js';
import { isRecord, readManifest } from '../manifest.js';
import { type Subpath, subpathsOf } from './subpaths.js';
import { readTsconfig } from '../tsconfig.js';

/** The file to read for something that users import. */
export interface Traced {
  file: string;
  /** For a declaration file: the JavaScript that it describes. */
  implementation?: string;
}

const BUILD_FOLDER =
  /^(dist|lib(?=[-_.])|build|out|output|esm?\d*|cjs|umd|bundles?|distribution|compiled)([-_.]\w+)?\//;
const TSCONFIG = /^tsconfig.*\.json$/;
const FORMAT_SUFFIX = /(\.(esm?|cjs|umd|modern|module|legacy-esm|min|production|development|node|browser|bundler))+$/;

/** A stub such as `module.exports = require('./dist/util.js')` has a built file's name, and is not its source. */
function leadsToOutput(file: string): boolean {
  const text = (statOf(file)?.size ?? 0) < 1000 ? (readText(file, undefined, []) ?? '') : '';
  return [...text.matchAll(/['"]\.\.?\/([^'"]+)['"]/g)].some(([, target = '']) => /^(dist|build)\//.test(target));
}

/** The folders that a tsconfig's `include` starts from. A build's own tsconfig, wherever it lies, has one as its root. */
function includedFolders(patterns: readonly string[]): string[] {
  const firstSteps = patterns.map((pattern) => pattern.split('/')[0] ?? '');
  return firstSteps.filter(
    (step) => /^[\w-]+$/.test(step) && !/^(_*tests?_*|spec|examples?|scripts|types|docs?)$/.test(step),
  );
}

/** The folder of a package that holds its sources, where it has one apart from its output. */
export const sourceFolderIn = (folder: string): string | undefined =>
  ['src', 'source'].find((name) => statOf(path.join(folder, name))?.isDirectory());

/** Follows the paths in one package's package.json back to the files that its authors write. */
export class Tracer {
  readonly #folder: string;
  readonly #sourceFolder: string | undefined;
  #layouts?: { from: string; to: string }[];
  #bundled?: Bundled[];

  constructor(folder: string) {
    this.#folder = folder;
    this.#sourceFolder = sourceFolderIn(folder);
  }

  #isInBuildFolder(file: string): boolean {
    return BUILD_FOLDER.test(slashed(path.relative(this.#folder, file)));
  }

  /** The one source that a file's map names. A bundle's map names many, and does not say which is the entry. */
  #byMap(file: string): string | undefined {
    const map = isFile(`${file}.map`) ? readJson(`${file}.map`, undefined, []) : undefined;
    if (!isRecord(map) || !Array.isArray(map.sources) || map.sources.length !== 1) return undefined;
    const source = path.resolve(path.dirname(file), String(map.sourceRoot ?? ''), String(map.sources[0]));
    return isCode(source) && isFile(source) && !this.#isInBuildFolder(source) ? source : undefined;
  }

  #byTsconfig(file: string): string | undefined {
    this.#layouts ??= namesIn(this.#folder, TSCONFIG).flatMap((name) => {
      const { compilerOptions, include = [] } = readTsconfig(path.join(this.#folder, name));
      const { outDir, declarationDir, rootDir } = compilerOptions as Record<string, string | undefined>;
      const patterns = include.map((pattern) => slashed(path.relative(this.#folder, pattern)));
      const roots = [...(rootDir ? [rootDir] : [this.#sourceFolder ?? 'lib', '.']), ...includedFolders(patterns)];
      return [outDir, declarationDir].flatMap((out) =>
        out
          ? roots.map((root) => ({ from: path.resolve(this.#folder, out), to: path.resolve(this.#folder, root) }))
          : [],
      );
    });
    return this.#layouts
      .filter(({ from, to }) => from !== to && file.startsWith(from + path.sep))
      .map(({ from, to }) => sourceAt(stemOf(to + file.slice(from.length))))
      .find(Boolean);
  }

  /** The source whose path ends as a built file's does, the longest ending first. */
  #byName(file: string, isMain: boolean): string | undefined {
    const steps = slashed(path.relative(this.#folder, stemOf(file).replace(FORMAT_SUFFIX, ''))).split('/');
    const tails = steps.map((_, i) => steps.slice(i).join('/')).filter((tail) => isMain || tail !== 'index');
    // Svelte's packager builds `src/lib` alone.
    const folders = this.#sourceFolder
      ? [this.#sourceFolder, `${this.#sourceFolder}/lib`]
      : this.#isInBuildFolder(file)
        ? ['lib', '.']
        : [];
    const found = folders.flatMap((folder) => tails.map((tail) => sourceAt(path.join(this.#folder, folder, tail))));
    return found.find((source) => source !== undefined && !this.#isInBuildFolder(source) && !leadsToOutput(source));
  }

  /** The source that a path is built from, or nothing where it is not built or nothing shows from what. */
  sourceOf(file: string, isMain = false): string | undefined {
    const mapped = this.#byMap(file);
    if (mapped) return mapped;
    const named = this.#byName(file, isMain);
    const present = isDeclarationFile(file) ? declarationsAt(file) : sourceAt(file);
    // A file that is there may be hand-written, in front of the sources. Its twin's language or its folder tells.
    const isBuilt =
      !present ||
      this.#isInBuildFolder(file) ||
      (named !== undefined && (isTypeScript(named) || /^lib[/\\]/.test(path.relative(this.#folder, file))));
    if (present && isTypeScript(present)) return present;
    return isBuilt ? (this.#byTsconfig(file) ?? named) : undefined;
  }

  /** A target that is source. One that Node or TypeScript takes comes before one for another environment. */
  #byCondition({ all, runtime, types }: Subpath): string | undefined {
    const isSource = ({ conditions }: Subpath['all'][number]): boolean =>
      conditions.some((name) => /(^|[/:-])source$/.test(name));
    const typeScript = [types, runtime, ...all.map(({ target }) => target)].filter(
      (each) => each && isTypeScript(each),
    );
    const targets = [...all.filter(isSource).map(({ target }) => target), ...typeScript];
    return targets.map((target = '') => path.resolve(this.#folder, target)).find(isFile);
  }

  /** TypeScript does not know the field `module`, so declarations lie beside `main`. */
  #besideMain({ all }: Subpath): string | undefined {
    const main = all.find(({ conditions }) => conditions[0] === 'main');
    return main && declarationsAt(path.resolve(this.#folder, main.target));
  }

  /** A package may have CommonJS in its root and the same as ES modules in a folder. Neither is the other's source. */
  #isOtherBuild(file: string, declarations: string, { all }: Subpath): boolean {
    const isOffered = all.some(({ target }) => path.resolve(this.#folder, target) === file);
    const own = isOffered && !isTypeScript(file) ? declarationsAt(file) : undefined;
    return own !== undefined && own !== declarations;
  }

  #byBundler(built: string, isMain: boolean): string | undefined {
    const name = slashed(path.relative(this.#folder, stemOf(built).replace(FORMAT_SUFFIX, '')));
    this.#bundled ??= bundledIn(this.#folder);
    const source = bundledAs(name.replace(BUILD_FOLDER, ''), this.#bundled, isMain);
    return source && !this.#isInBuildFolder(source) ? source : undefined;
  }

  /** A subpath's folder may be a small package of its own, for tools that do not know `exports`. */
  #byInnerPackage({ key }: Subpath): Traced | undefined {
    const file = path.join(this.#folder, key, 'package.json');
    const manifest = key !== '.' && isFile(file) ? readManifest(file, undefined, []) : undefined;
    const [main] = manifest ? subpathsOf(manifest, undefined) : [];
    return manifest && main?.key === '.' ? new Tracer(manifest.folder).trace(main) : undefined;
  }

  /** The file to read for a subpath. */
  trace(subpath: Subpath): Traced | undefined {
    const stated = this.#byCondition(subpath) ?? angularEntryIn(path.join(this.#folder, subpath.key));
    if (stated && isTypeScript(stated)) return { file: stated };
    const isMain = subpath.key === '.';
    const [runtime, types] = [subpath.runtime, subpath.types].map(
      (target) => target && path.resolve(this.#folder, target),
    );
    const loaded = runtime ? sourceAt(runtime) : undefined;
    const declarations = declarationsAt(types ?? runtime ?? '') ?? (types ? undefined : this.#besideMain(subpath));
    const ofTypes = types && this.sourceOf(declarations ?? types, isMain);
    if (ofTypes && !stated)
      return declarations && this.#isOtherBuild(ofTypes, declarations, subpath)
        ? { file: declarations, implementation: ofTypes }
        : { file: ofTypes };

    // A wrapper for `import` only hands on what the declarations describe.
    const isWritten =
      loaded !== undefined && !this.#isInBuildFolder(loaded) && !(declarations && leadsToOutput(loaded));
    const bySubpath = (): string | undefined =>
      this.#sourceFolder && sourceAt(path.join(this.#folder, this.#sourceFolder, isMain ? 'index' : subpath.key));
    const source = stated || (runtime && this.sourceOf(runtime, isMain)) || (isWritten ? loaded : bySubpath());
    // Declarations beside JavaScript are written by hand, or at least say more than it does.
    const prefersDeclarations =
      declarations && (!source || (!isTypeScript(source) && !this.#isInBuildFolder(declarations)));
    if (prefersDeclarations) return { file: declarations, implementation: source ?? loaded };
    // Build output is read only where the package comes without its sources.
    const file = source ?? (this.#sourceFolder ? undefined : loaded);
    if (file) return { file };
    // An application has a bundler too, but its package.json names no file.
    const bundled = runtime && subpath.all.length > 0 && this.#byBundler(runtime, isMain);
    return bundled ? { file: bundled } : this.#byInnerPackage(subpath);
  }
}
