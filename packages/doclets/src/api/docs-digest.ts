import type { Property } from '../doclet.js';

const PROSE = ['description', 'classdesc', 'summary', 'remarks', 'examples', 'see', 'since', 'deprecated'] as const;
const PIECES = ['params', 'returns', 'yields', 'exceptions', 'properties', 'variants', 'parts'] as const;

function proseOf(piece: Property, withProperties: boolean): string {
  let text = '';
  for (const field of PROSE) if (piece[field]) text += ` ${String(piece[field])}`;
  for (const field of PIECES)
    if (piece[field] && (withProperties || field !== 'properties'))
      for (const inner of piece[field]) text += proseOf(inner, true);
  for (const { description } of piece.typeParams ?? []) if (description) text += ` ${description}`;
  for (const overload of piece.constructorOverloads ?? []) text += proseOf(overload, true);
  for (const { type } of piece.exceptions ?? []) if (type) text += ` ${type.names.join()}`;
  return piece.params?.some(({ defaultvalue }) => defaultvalue !== undefined)
    ? text + piece.params.map(({ defaultvalue }) => String(defaultvalue ?? '')).join('')
    : text;
}

/** FNV-1a of what the comments say. White space does not count, so wrapping a comment anew changes nothing. */
export function docsDigest(pieces: readonly Property[], withProperties: boolean): string | undefined {
  let text = '';
  for (const piece of pieces) text += proseOf(piece, withProperties);
  if (!text) return undefined;
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code > 32) hash = Math.imul(hash ^ code, 0x01000193);
  }
  return (hash >>> 0).toString(36);
}
