// Which files a pattern of `exports` matches.
import path from 'node:path';
import { isDeclarationFile, scanFolder, slashed, statOf } from '@docweave/files';
import { starIn } from '../conditions.js';
import { isCode, stemOf } from '../endings.js';

const NOT_API = /\.(test|spec|stories|bench|config|min)\.|(^|\/)(__\w+__|tests?)\//;

const OUTPUT = 'dist|build|out|output|lib';
const FORMAT = String.raw`esm?\d*|[cm]js|umd|types|typings|modern|node|browser`;
/** Such as `dist`, `dist-web` or `esm-browser`, but not `browser-locales`. */
const OUTPUT_STEP = new RegExp(
  String.raw`^((${OUTPUT})([-_.]\w+)?|(${FORMAT})([-_.](${OUTPUT}|${FORMAT}|ts[\d.]+))?)$`,
);

function starsMatching(pattern: string, folder: string): string[] {
  const base = path.join(folder, pattern.slice(0, pattern.lastIndexOf('/', pattern.indexOf('*')) + 1));
  const files = statOf(base) ? scanFolder(base, Infinity, () => false, []).files : [];
  const names = files
    .filter(isCode)
    .map((file) => slashed(path.relative(folder, file)))
    .filter((name) => !NOT_API.test(name));
  // Where the pattern has no ending, the star holds it, and users write that of the JavaScript.
  const starOf = (name: string): string | string[] =>
    (isCode(pattern)
      ? starIn(stemOf(name), stemOf(pattern))
      : starIn(name.replace(/(\.d)?\.([cm]?)tsx?$/, '.$2js'), pattern)) ?? [];
  // Node cannot load a declaration file. It stands for its subpath only where no code is there at all.
  const ofCode = isDeclarationFile(pattern) ? [] : names.filter((name) => !isDeclarationFile(name)).flatMap(starOf);
  const loadable = new Set(ofCode);
  return [...new Set(names.flatMap(starOf))].filter((star) => loadable.size === 0 || loadable.has(star));
}

/** What the star of a target can stand for, going by the files that exist. Unbuilt, they are the sources. */
export function starsOf(target: string, folder: string, sourceFolder: string | undefined): string[] {
  const steps = path.posix.normalize(target).split('/');
  // Only a step that names output may be missing from a source's path, or `./fonts/*` would match every source.
  const outputSteps = steps.slice(
    0,
    steps.findIndex((step) => !OUTPUT_STEP.test(step)),
  );
  const unbuilt = outputSteps.map((_, i) => [sourceFolder, ...steps.slice(i + 1)].join('/'));
  for (const pattern of [steps.join('/'), ...(sourceFolder ? unbuilt : [])]) {
    const stars = starsMatching(pattern, folder);
    if (stars.length) return stars;
  }
  return [];
}
