import type { Doclet, Property } from '../doclet.js';
import { PIECE_LISTS, hasPieces } from '../pieces.js';

/** A symbol without the properties that tags hide, to any depth. It is copied only where that leaves one out. */
export function withVisiblePieces<T extends Doclet | Property>(whole: T, isAllowed: (piece: Property) => boolean): T {
  if (!hasPieces(whole) || whole.isEnum) return whole;
  let shown = whole;
  for (const list of PIECE_LISTS) {
    const pieces: Property[] | undefined = whole[list];
    if (!pieces || pieces.every((piece) => !hasPieces(piece) && isAllowed(piece))) continue;
    const kept = pieces.filter(isAllowed).map((piece) => withVisiblePieces(piece, isAllowed));
    if (pieces.some((piece, i) => piece !== kept[i])) shown = { ...shown, [list]: kept };
  }
  return shown;
}
