import type { Diagnostic, Doclet } from '@docweave/doclets';
import { placeOf, sourcePathOf } from '@docweave/doclets/internal';
import { Lines, readText } from '@docweave/parser/internal';

export type Place = Pick<Diagnostic, 'file' | 'line' | 'column' | 'snippet'>;

/** Makes a function that finds where some text stands in a doclet's comment. */
export function createLocator(encoding: string): (doclet: Doclet, needle: string) => Place {
  const files = new Map<string, { text: string; lines: Lines }>();
  return (doclet, needle) => {
    const file = sourcePathOf(doclet) ?? '';
    let source = files.get(file);
    if (!source) {
      const text = readText(file, encoding, []) ?? '';
      files.set(file, (source = { text, lines: new Lines(text) }));
    }
    const { text, lines } = source;
    const start = text.lastIndexOf(doclet.comment ?? '', lines.startOf((doclet.meta?.lineno ?? 1) + 1));
    // A class's doclet also holds its constructor's comment, which comes later.
    const at = start < 0 ? -1 : text.indexOf(needle, start);
    if (at < 0) return placeOf(doclet);
    const line = lines.lineAt(at);
    return { file, line, column: at - lines.startOf(line) + 1, snippet: lines.textOf(line) };
  };
}
