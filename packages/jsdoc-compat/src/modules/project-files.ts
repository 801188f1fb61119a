import fs from 'node:fs';
import { INCLUDE_PATTERN } from '../env.js';
import type { Runtime } from '../runtime.js';
import { toHtmlIn } from './markdown.js';
import { stripBom } from './values.js';

type Fields = Record<string, unknown>;

const PACKAGE_FIELDS = `name author bugs contributors dependencies description devDependencies engines homepage
  keywords main repository version`.split(/\s+/);

const isPlain = (value: unknown): value is Fields => Object.prototype.toString.call(value) === '[object Object]';

function merged(base: Fields, layer: Fields): Fields {
  const entries = Object.entries(layer).map(([key, value]) => {
    const earlier = base[key];
    return [key, isPlain(earlier) && isPlain(value) ? merged(earlier, value) : value];
  });
  return { ...base, ...(Object.fromEntries(entries) as Fields) };
}

/** Makes `jsdoc/config`: a configuration, as an object or as JSON, over JSDoc's defaults. */
export function createConfigClass({ require }: Runtime): new (given?: unknown) => { get(): Fields } {
  const parse = (json: string): unknown =>
    JSON.parse(require<(text: string) => string>('strip-json-comments')(stripBom(json)).trim() || '{}');
  return class Config {
    readonly #config: Fields;

    constructor(given?: unknown) {
      const written = typeof given === 'string' ? parse(given) : given;
      const defaults = {
        plugins: [],
        recurseDepth: 10,
        source: { includePattern: INCLUDE_PATTERN, excludePattern: '' },
        sourceType: 'module',
        tags: { allowUnknownTags: true, dictionaries: ['jsdoc', 'closure'] },
        templates: { monospaceLinks: false, cleverLinks: false },
      };
      this.#config = merged(defaults, isPlain(written) ? written : {});
    }

    get(): Fields {
      return this.#config;
    }
  };
}

/** Makes the class of `jsdoc/package`: the doclet for the text of a package.json. */
export function createPackageClass({ module }: Runtime): new (json?: string) => object {
  return function Package(this: Fields, json?: string | null) {
    let fields: Fields = {};
    try {
      fields = JSON.parse(stripBom(json ?? '') || '{}') as Fields;
    } catch (error) {
      module('util/logger').error('The package file is not JSON: %s', (error as Error).message);
    }
    const licenses = [fields.licenses, fields.license && { type: fields.license }].flat().filter(Boolean);
    Object.assign(this, { kind: 'package', longname: `package:${String(fields.name)}`, files: [] });
    for (const key of PACKAGE_FIELDS) if (fields[key]) this[key] = fields[key];
    if (licenses.length) this.licenses = licenses;
  } as unknown as new (json?: string) => object;
}

/** Makes `jsdoc/readme`. */
export function createReadmeClass(runtime: Runtime): new (file: string) => { html: string } {
  return class ReadMe {
    readonly html: string;

    constructor(file: string) {
      this.html = toHtmlIn(runtime)(fs.readFileSync(file, runtime.env.opts.encoding as BufferEncoding));
    }
  };
}
