import type { ParsedFile } from '@docweave/doclets';
import type { Diagnostic } from '@docweave/files';

const IS_RELATIVE = /^\.\.?(\/|$)/;
/** Bundlers also import components, styles and data, none of which is read. */
const IS_ASSET = /\?|\.(json5?|vue|svelte|astro|s?css|less|svg|png|wasm|node|html|mdx?|g(raph)?ql|glsl|txt|ya?ml)$/;

/** Warns of each re-export from a file that is not there, since the site would lack its names without a sign. */
export function missingExports(files: readonly ParsedFile[]): Diagnostic[] {
  return files.flatMap(({ path, reexports, specifiers = [], resolved }) => {
    const passedOn = new Set(reexports.map(({ specifier }) => specifier));
    return specifiers
      .filter((each) => passedOn.has(each) && IS_RELATIVE.test(each) && !resolved?.has(each) && !IS_ASSET.test(each))
      .map((specifier): Diagnostic => ({
        code: 'missing-export-source',
        severity: 'warning',
        message: `Cannot find ${specifier}, so what this file exports from it is not documented.`,
        hint: 'If it is generated, build it first. Otherwise correct the path.',
        file: path,
      }));
  });
}
