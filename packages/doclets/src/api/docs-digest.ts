import type { Property } from '../doclet.js';

const FNV_START = 0x811c9dc5;
const FNV_PRIME = 0x01000193;

/** FNV-1a of what comments say. White space does not count, so wrapping a comment anew changes nothing. */
class Digest {
  hash = FNV_START;
  isEmpty = true;

  #add(said: unknown): void {
    if (!said) return;
    const text = String(said);
    let { hash } = this;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code > 32) hash = Math.imul(hash ^ code, FNV_PRIME);
    }
    this.hash = hash;
    this.isEmpty = false;
  }

  #addAll(pieces: readonly Property[] | undefined): void {
    if (pieces) for (const piece of pieces) this.addProse(piece, true);
  }

  /** Stored digests are compared with new ones, so the order stays as it is. */
  addProse(piece: Property, withProperties: boolean): void {
    const { description, classdesc, summary, remarks, examples, see, since, deprecated } = piece;
    for (const said of [description, classdesc, summary, remarks, examples, see, since, deprecated]) this.#add(said);
    const { params, returns, yields, exceptions, properties, variants, parts, typeParams } = piece;
    for (const pieces of [
      params,
      returns,
      yields,
      exceptions,
      withProperties ? properties : undefined,
      variants,
      parts,
    ])
      this.#addAll(pieces);
    typeParams?.forEach((param) => this.#add(param.description));
    this.#addAll(piece.constructorOverloads);
    exceptions?.forEach(({ type }) => this.#add(type?.names));
    params?.forEach(({ defaultvalue }) => this.#add(String(defaultvalue ?? '')));
  }
}

/** A digest of some comments, or nothing where they say nothing. */
export function docsDigest(pieces: readonly Property[], withProperties: boolean): string | undefined {
  const digest = new Digest();
  for (const piece of pieces) digest.addProse(piece, withProperties);
  return digest.isEmpty ? undefined : (digest.hash >>> 0).toString(36);
}
