import { type Doclet, type DocletIndex, type ParsedFile, sourcePathOf } from '@docweave/doclets';
import type { Locator } from './places.js';

type Range = readonly [number, number];

/** Sorted, with those that overlap joined. */
function merged(ranges: readonly Range[]): Range[] {
  const result: [number, number][] = [];
  for (const [start, end] of ranges.toSorted((a, b) => a[0] - b[0])) {
    const last = result.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else result.push([start, end]);
  }
  return result;
}

function isWithin(ranges: readonly Range[], offset: number): boolean {
  let [low, high] = [0, ranges.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const [start, end] = ranges[middle] as Range;
    if (offset <= start) high = middle;
    else if (offset >= end) low = middle + 1;
    else return true;
  }
  return false;
}

/** The parts of a package's source where a comment is written for its users, rather than for its maintainers. */
export class Surface {
  /** For each file that has something on a page: its functions, and the declarations that are on none. */
  readonly #inner = new Map<string | undefined, Range[]>();
  readonly #locator: Locator;

  constructor(files: readonly ParsedFile[], shown: DocletIndex, locator: Locator) {
    this.#locator = locator;
    const places = new Set(shown.doclets.map(({ meta }) => meta));
    const isInner = ({ kind, meta }: Doclet): boolean =>
      kind === 'function' || (kind !== 'module' && !places.has(meta));
    for (const { path, doclets } of files) {
      if (!doclets.some(({ meta }) => places.has(meta))) continue;
      const ranges = doclets.filter(isInner).flatMap(({ meta }) => (meta?.range ? [meta.range] : []));
      this.#inner.set(path, merged(ranges));
    }
  }

  has(doclet: Doclet): boolean {
    const inner = this.#inner.get(sourcePathOf(doclet));
    return inner !== undefined && !isWithin(inner, this.#locator.offsetOf(doclet));
  }
}
