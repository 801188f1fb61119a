const LONGEST_NAME = 180;
const MOST_UNDERSCORES = 20;
const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

/** Hands out names that differ in more than case, by adding underscores as JSDoc does. */
export class UniqueNames {
  readonly #taken = new Set<string>();

  claim(wanted: string): string {
    let name = wanted;
    // Past a few underscores, a number keeps the name short enough for a file.
    while (this.#taken.has(name.normalize().toLowerCase()))
      name = name.length < wanted.length + MOST_UNDERSCORES ? `${name}_` : `${name}${this.#taken.size}`;
    this.#taken.add(name.normalize().toLowerCase());
    return name;
  }
}

/** The file name, without its ending, that JSDoc's template gives a longname or path. It is legal on every system. */
export function fileStemOf(longname: string): string {
  const stem = longname
    .replace(/^(module|external|event):/, '$1-')
    .replace(/[\\/?*:|'"<>#\p{Cc}\p{Cs}]/gu, '_')
    .replaceAll('~', '-')
    .replace(/\([^()]*\)$/, '')
    .replace(/^[.-]/, '')
    .replace(RESERVED_ON_WINDOWS, '$1_');
  // GitHub Pages hides files that start with an underscore or a dot.
  const visible = stem === '' ? '-_' : /^[_.]/.test(stem) ? `-${stem}` : stem;
  if (Buffer.byteLength(visible) <= LONGEST_NAME) return visible;
  return `${[...visible].slice(0, LONGEST_NAME / 5).join('')}-${process.getBuiltinModule('node:crypto').hash('sha256', longname).slice(0, 12)}`;
}

/** Encodes a file name or anchor for use in a URL. */
export function encodeUrlPart(part: string): string {
  return /^[\w.~$:@-]*$/.test(part)
    ? part
    : encodeURIComponent(part.replace(/\p{Cs}/gu, '_')).replace(
        /[()']/g,
        (char) => `%${char.charCodeAt(0).toString(16)}`,
      );
}
