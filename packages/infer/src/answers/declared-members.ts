// Finds what the parser read at the places that the checker names.
import path from 'node:path';
import type { Doclet, Meta, ParsedFile, Property } from '@docweave/doclets';
import { originOf } from '../component-scripts.js';
import type { Declaration, Place } from '../protocol.js';
import type { TextReader } from './read-type.js';

/** A doclet, or a member of an object type, and its stretch of the file. */
interface Entry {
  start: number;
  end: number;
  doclet?: Doclet;
  property?: Property;
}

function entriesOf({ doclets, typeMembers = [] }: ParsedFile): Entry[] {
  const symbols = doclets.flatMap((doclet) => {
    const range = doclet.kind === 'module' ? undefined : doclet.meta?.range;
    return range ? { start: range[0], end: range[1], doclet } : [];
  });
  return [...symbols, ...typeMembers].sort((a, b) => a.end - b.end);
}

/** The innermost entry around a name that does not reach past the name's statement. Of equal ones, the last. */
function entryAt(entries: readonly Entry[], { at, end }: Place): Entry | undefined {
  let [low, high] = [0, entries.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((entries[middle] as Entry).end <= at) low = middle + 1;
    else high = middle;
  }
  let found: Entry | undefined;
  for (let entry = entries[low]; entry && entry.end <= end; entry = entries[++low])
    if (entry.start <= at && (!found || entry.start >= found.start)) found = entry;
  return found;
}

/** Gives each declaration that the checker names as a doclet. */
export class DeclaredMembers {
  readonly #files: ReadonlyMap<string, ParsedFile>;
  readonly #entries = new Map<ParsedFile, Entry[]>();
  readonly #known = new Map<string, Doclet>();

  constructor(
    files: readonly ParsedFile[],
    readonly reader: TextReader,
  ) {
    this.#files = new Map(files.map((file) => [file.path, file]));
  }

  #entryAt(file: ParsedFile | undefined, place: Place | undefined): Entry | undefined {
    if (!file || !place) return undefined;
    if (!this.#entries.has(file)) this.#entries.set(file, entriesOf(file));
    return entryAt(this.#entries.get(file) ?? [], place);
  }

  /** What the parser passes over, such as an object inside a function, is read from the declaration's text. */
  #read({ comment, written, isMethod, access }: Declaration, meta: Meta): Property & Pick<Doclet, 'kind'> {
    const said = { ...this.reader.comment(comment, meta), ...(access && { access }) };
    if (!isMethod) return { ...said, ...(written && { type: this.reader.type(written) }), kind: 'member' };
    const { params = said.params, returns = said.returns, ...rest } = (written && this.reader.signature(written)) || {};
    return {
      ...said,
      ...rest,
      params: params?.map((param) => ({ ...said.params?.find(({ name }) => name === param.name), ...param })),
      returns: returns?.map((result) => ({ ...said.returns?.[0], ...result })),
      kind: 'function',
    };
  }

  #find(declaration: Declaration): Doclet {
    const { file: script, owner: around, name, at, end } = declaration;
    const filePath = this.#files.has(script) || !this.#files.has(originOf(script)) ? script : originOf(script);
    const file = this.#files.get(filePath);
    const { doclet, property } = this.#entryAt(file, declaration) ?? {};
    // A comment inside a call's arguments has gone to the symbol that holds the call.
    if (doclet && (doclet.comment || !declaration.comment)) return doclet;
    const local = around && file?.locals.get(around.name);
    const owner =
      this.#entryAt(file, around)?.doclet ??
      (local ? file?.doclets.find((each) => each.longname === local) : undefined);
    const place = { filename: path.basename(filePath), path: path.dirname(filePath), lineno: 1, columnno: 0 };
    const meta = owner?.meta ?? { ...place, range: [at, end], code: {} };
    const said = property ? { ...property, kind: 'member' } : this.#read(declaration, meta);
    const longname = `${owner?.longname ?? ''}#${name}`;
    return { comment: '', ...said, name, longname, memberof: owner?.longname, scope: 'instance', meta };
  }

  /** The parser's own doclet, or else one that is made of a type's member and is in no list. */
  of(declaration: Declaration): Doclet {
    // The platform's declarations come without their place.
    if (declaration.end === 0) return this.#find(declaration);
    const key = `${declaration.at} ${declaration.file}`;
    if (!this.#known.has(key)) this.#known.set(key, this.#find(declaration));
    return this.#known.get(key) as Doclet;
  }
}
