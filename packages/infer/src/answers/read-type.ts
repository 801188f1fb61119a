// Printed signatures go through the parser, so that they come out as written ones do.
import { type Doclet, type Meta, type Property, type TagRegistry, TypeReader, readComment } from '@docweave/doclets';
import { normalized } from '@docweave/files';
import { parseFile } from '@docweave/parser';

/** What a signature says. */
export type Signature = Pick<Doclet, 'params' | 'returns' | 'typeParams' | 'thisType'>;

/** Stands for `…`, which is no name to the parser. */
const ELLIPSIS = '$docweaveEllipsis';

/** Reads the texts that the checker gives. */
export class TextReader {
  readonly types = new TypeReader();
  readonly #signatures = new Map<string, Signature | undefined>();

  constructor(readonly tags: TagRegistry) {}

  type(text: string): Doclet['type'] {
    return this.types.read(text).param.type;
  }

  #parseSignature(text: string): Signature | undefined {
    const { doclets } = parseFile('inferred.ts', {
      text: `export function value${text.replaceAll('…', ELLIPSIS)} { throw 0; }`,
      relativePath: 'inferred.ts',
      moduleName: 'inferred',
      locals: false,
      tags: this.tags,
      types: this.types,
    });
    const { params, returns, typeParams, thisType } = doclets.find(({ name }) => name === 'value') ?? {};
    const read = params && { params, returns, ...(typeParams && { typeParams }), ...(thisType && { thisType }) };
    return read && text.includes('…')
      ? (JSON.parse(JSON.stringify(read).replaceAll(ELLIPSIS, '…')) as Signature)
      : read;
  }

  /** @param text - Such as `<T>(value: T): T`. */
  signature(text: string): Signature | undefined {
    if (!this.#signatures.has(text)) this.#signatures.set(text, this.#parseSignature(text));
    return this.#signatures.get(text);
  }

  /** Reads the types and signatures in some answers, so that they are at hand when the answers are used. */
  readAhead(answers: unknown, seen = new Set<object>()): void {
    if (typeof answers !== 'object' || !answers || seen.has(answers)) return;
    seen.add(answers);
    for (const [key, value] of Object.entries(answers)) {
      if (typeof value !== 'string') this.readAhead(value, seen);
      else if (key === 'type') this.types.tree(value);
      else if (key === 'signature') this.signature(value);
    }
  }

  /** What a comment says. Its faults are not reported, since it may be a dependency's. */
  comment(text: string | undefined, meta: Meta): Property {
    if (!text) return {};
    const context = { tags: this.tags, types: this.types, relativePath: meta.filename, imports: new Map() };
    const [draft] = readComment(normalized(text), meta, { ...context, report: () => undefined });
    const { name, longname, kind, memberof, scope, ...said } = draft?.doclet ?? ({} as Partial<Doclet>);
    return said;
  }
}
