import type { SourceFile } from 'typescript-7/ast';
import { type Signature, type Type, TypeFormatFlags as Format } from 'typescript-7/sync';
import type { Asking, Session } from './session.js';
import { isTruncated, limited, withEllipses } from './type-text.js';

const FORMAT =
  Format.WriteClassExpressionAsTypeLiteral | Format.UseTypeOfFunction | Format.GenerateNamesForShadowedTypeParams;
/** Names are left bare, as in an editor. Without this, one that the file cannot import is spelled out or gets a path. */
const AS_IN_HOVER = FORMAT | Format.UseAliasDefinedOutsideCurrentScope;

const LONGEST_SPELLED_OUT = 1000;
const MOST_CONDITIONS = 2;

/** The file that asks. Types are written as they would be there. */
export class Asker {
  constructor(
    readonly session: Session,
    readonly file: SourceFile,
  ) {}

  /** The dependency that a file belongs to, or `PLATFORM`. The project's own files have none. */
  packageOf(file: string): string | undefined {
    return this.session.packageOf(file, this.file.path);
  }

  #printed(key: unknown, format: Format, print: (format: Format) => Asking<string>): Asking<string> {
    return this.session.remembered(this.file, key, function* () {
      const short = yield* print(format);
      if (!isTruncated(short)) return short;
      // Nested conditional types that the checker cannot decide grow to megabytes, and nobody can read them.
      if (short.split(' ? ').length > MOST_CONDITIONS + 1 && !short.endsWith('...')) return withEllipses(short);
      return limited(yield* print(format | Format.NoTruncation));
    });
  }

  #type(type: Type, format: Format): Asking<string> {
    const { typeToString } = this.session.checker;
    return this.#printed(`${format} ${type.id}`, format, (flags) => typeToString.gen(type, this.file, flags));
  }

  /** The type of a member. Most of its names mean what they mean where the member is declared. */
  type(type: Type): Asking<string> {
    return this.#type(type, AS_IN_HOVER);
  }

  /** A type that the file leaves out, as it would have to write it. */
  *unwrittenType(type: Type): Asking<string> {
    const text = yield* this.#type(type, FORMAT);
    const named = text.length > LONGEST_SPELLED_OUT ? yield* this.type(type) : text;
    return named.length < text.length / 2 ? named : text;
  }

  /** What an alias stands for, rather than its name. */
  aliasedType(type: Type): Asking<string> {
    return this.#type(type, FORMAT | Format.InTypeAlias);
  }

  /** Such as `<T>(value: T): T`, also for a construction. */
  *signature(signature: Signature): Asking<string> {
    const { signatureToString } = this.session.checker;
    const text = yield* this.#printed(signature, AS_IN_HOVER, (format) =>
      signatureToString.gen(signature, this.file, format),
    );
    return text.replace(/^(abstract )?new /, '');
  }
}
