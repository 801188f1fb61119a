import { type Diagnostic, type Doclet, placeOf, sourcePathOf } from '@docweave/doclets';
import { Lines, readText } from '@docweave/files';

export type Place = Pick<Diagnostic, 'file' | 'line' | 'column' | 'snippet'>;

interface Source {
  file: string;
  text: string;
  lines: Lines;
}

/** How far past its comment a doclet's signature, or its constructor's comment, is looked for. */
const REACH = 20_000;

const placeAt = ({ file, lines }: Source, at: number): Place => {
  const line = lines.lineAt(at);
  return { file, line, column: at - lines.startOf(line) + 1, snippet: lines.textOf(line) };
};

/** The offset of a name that is not part of a longer one, or -1. */
function indexOfWord(text: string, word: string): number {
  const escaped = word.replace(/[^\w\s]/g, '\\$&');
  return text.search(
    new RegExp(`${/^[\w$]/.test(word) ? '(?<![\\w$@])' : ''}${escaped}${/[\w$]$/.test(word) ? '(?![\\w$])' : ''}`),
  );
}

/** Finds where things stand in a doclet's comment. */
export class Locator {
  readonly #sources = new Map<string, Source>();

  constructor(readonly encoding: string) {}

  #commentOf(doclet: Doclet): { source: Source; start: number; end: number } {
    const file = sourcePathOf(doclet) ?? '';
    let source = this.#sources.get(file);
    if (!source) {
      const text = readText(file, this.encoding, []) ?? '';
      this.#sources.set(file, (source = { file, text, lines: new Lines(text) }));
    }
    const { comment = '', meta } = doclet;
    const before = source.lines.startOf((meta?.lineno ?? 1) + 1) - 1;
    const exact = source.text.lastIndexOf(comment, before);
    // A plugin may have rewritten the comment.
    const start = exact < 0 ? source.text.lastIndexOf('/**', before) : exact;
    return { source, start, end: source.text.indexOf('*/', start) };
  }

  /** The offset in its file of a doclet's comment. */
  offsetOf(doclet: Doclet): number {
    return this.#commentOf(doclet).start;
  }

  /** Where a word stands. It may be in the description too, so the parts that match `within` are tried first. */
  find(doclet: Doclet, word: string, within?: RegExp): Place {
    const { source, start, end } = this.#commentOf(doclet);
    if (start < 0) return placeOf(doclet);
    // A class's doclet also holds its constructor's comment, and TypeScript's types are in the code.
    const text = source.text.slice(start, Math.max(end, Math.min(doclet.meta?.range?.[1] ?? 0, end + REACH)));
    for (const { 0: whole, 1: part = whole, index } of within ? text.matchAll(within) : []) {
      const at = indexOfWord(part, word);
      if (at >= 0) return placeAt(source, start + index + whole.length - part.length + at);
    }
    const inCode = within ? indexOfWord(text.slice(end - start), word) : -1;
    const at = inCode < 0 ? indexOfWord(text, word) : end - start + inCode;
    return at < 0 ? placeOf(doclet) : placeAt(source, start + at);
  }

  /** Where the last of the first lines of an example stands. */
  inExample(doclet: Doclet, tag: number, lines: readonly string[]): Place {
    const { source, start } = this.#commentOf(doclet);
    if (start < 0) return placeOf(doclet);
    let [at, next] = [start, start];
    for (const text of [...Array<string>(tag + 1).fill('@example'), ...lines.map((line) => line.trim())]) {
      const found = text ? source.text.indexOf(text, next) : -1;
      if (found >= 0) [at, next] = [found, found + text.length];
    }
    return placeAt(source, at);
  }
}
