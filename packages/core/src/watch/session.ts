import fs from 'node:fs';
import type { Doclet, ParsedFile } from '@docweave/doclets';
import type { Memory } from '@docweave/infer';
import { type KeptParse, type Pages, Preview } from './preview.js';

/** What one build of a watch leaves for the next. */
export class Session {
  /** The digest of each file written, by path. */
  readonly written = new Map<string, string>();
  /** The files that the current build had to parse. */
  readonly changed = new Set<string>();
  readonly #parsed = new Map<string, KeptParse & { stamp: string; inheritsDocs: boolean }>();
  /** Keeps TypeScript's checker running. */
  inference?: Memory;
  /** A server asks for pages. */
  isServed = false;
  /** The last build's, where its template makes one page at a time. */
  preview?: Preview;
  /** Hears of `preview`, before anything is written. */
  onPreview?: () => void;

  offer(doclets: readonly Doclet[], pages: () => Pages): void {
    this.preview = new Preview(doclets, this.#parsed, pages);
    this.onPreview?.();
  }

  /** A file's parse, reused while neither it nor `settings` changes. */
  parsed(path: string, settings: string, parse: () => ParsedFile): ParsedFile {
    const stats = fs.statSync(path, { throwIfNoEntry: false });
    const stamp = `${stats?.ctimeMs} ${stats?.size} ${stats?.ino} ${settings}`;
    let entry = this.#parsed.get(path);
    if (entry?.stamp !== stamp) {
      const file = parse();
      this.#parsed.set(path, (entry = { stamp, file, parse, inheritsDocs: /\{@inheritdoc/i.test(file.text ?? '') }));
      this.changed.add(path);
    }
    // The resolve passes set fields of doclets, and change the values inside only for `{@inheritDoc}`.
    if (entry.inheritsDocs) return { ...structuredClone({ ...entry.file, text: undefined }), text: entry.file.text };
    return { ...entry.file, doclets: entry.file.doclets.map((doclet) => ({ ...doclet })) };
  }
}
