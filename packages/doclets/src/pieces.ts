import type { Doclet, Param, Property } from './doclet.js';

/** The lists in which a symbol, or a piece of its type, holds further pieces. */
export const PIECE_LISTS = ['params', 'properties', 'inheritedProperties', 'variants', 'parts', 'returns'] as const;

/** Whether a parameter stands in the signature, which neither `options.size` nor a stray tag does. */
export const isOuterParam = ({ name = '', undeclared }: Param): boolean => !undeclared && !/[^.]\./.test(name);

/** Most pieces have none of their own, and this tells much sooner than a loop over the lists. */
export const hasPieces = (whole: Doclet | Property): boolean =>
  Boolean(
    whole.params ?? whole.returns ?? whole.properties ?? whole.inheritedProperties ?? whole.variants ?? whole.parts,
  );

/** Every parameter, property, variant and result below a symbol, to any depth. An enum's members are symbols. */
export function piecesOf(whole: Doclet | Property): Property[] {
  const pieces: Property[] = [];
  const addBelow = (holder: Doclet | Property): void => {
    for (const list of hasPieces(holder) ? PIECE_LISTS : []) {
      if (!holder[list] || (list === 'properties' && holder.isEnum)) continue;
      for (const piece of holder[list]) {
        pieces.push(piece);
        addBelow(piece);
      }
    }
  };
  addBelow(whole);
  return pieces;
}

/** The property at a path such as `fan.speed`, in whichever variant or part of a type it is. */
export function propertyAt(whole: Doclet | Property, path: string): Property | undefined {
  for (const list of PIECE_LISTS) {
    for (const piece of whole[list] ?? []) {
      const name = list === 'returns' ? undefined : piece.name;
      if (name === path && (list !== 'params' || path.includes('.'))) return piece;
      const rest = name === undefined ? path : path.startsWith(`${name}.`) && path.slice(name.length + 1);
      const found = rest && propertyAt(piece, rest);
      if (found) return found;
    }
  }
  return undefined;
}
