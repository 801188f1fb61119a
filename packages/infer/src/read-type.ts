// Inferred types go through the parser, so that they gain all that written ones do, such as rows for commented members.
import type { Doclet, Param, TagRegistry, TypeReader } from '@docweave/doclets';
import { parseFile } from '@docweave/parser';

/** How comments and types are read in this build. */
export interface Readers {
  tags: TagRegistry;
  types: TypeReader;
}

/** A function with a signature such as `<T>(value: T): T`. */
export function readSignature(signature: string, { tags, types }: Readers): Doclet | undefined {
  const { doclets } = parseFile('inferred.d.ts', {
    text: `export declare function value${signature};`,
    relativePath: 'inferred.d.ts',
    moduleName: 'inferred',
    locals: false,
    tags,
    types,
  });
  return doclets.find(({ name }) => name === 'value');
}

/** A type, and the pieces that comments inside it describe. */
export function readType(text: string, readers: Readers): Param {
  const detailed = text.includes('/*') ? readSignature(`(): ${text}`, readers)?.returns?.[0] : undefined;
  return detailed ?? { type: readers.types.read(text).param.type };
}
