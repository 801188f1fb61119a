import fs from 'node:fs';
import type { Doclet, ParsedFile } from '@docweave/doclets';
import type { Memory } from '@docweave/infer';
import { applyProseEdit, proseEditOf } from './prose-edits.js';

/** The files of a site that can be made one at a time, by path. */
export type Pages = ReadonlyMap<string, () => string>;

/** What one build of a watch leaves for the next. */
export class Session {
  /** The digest of each file written, by path. */
  readonly written = new Map<string, string>();
  /** The files that the current build had to parse. */
  readonly changed = new Set<string>();
  readonly #parsed = new Map<string, { stamp: string; file: ParsedFile; inheritsDocs: boolean; parse(): ParsedFile }>();
  /** Keeps TypeScript's checker running. */
  inference?: Memory;
  /** A server asks for pages. */
  isServed = false;
  /** The last build's symbols, and the way to their pages, where its template makes one at a time. */
  preview?: { doclets: readonly Doclet[]; pages(): Pages };
  /** Hears of `preview`, before anything is written. */
  onPreview?: () => void;

  /** Brings `preview` up to date with some files, if they are sources in which only words have changed. */
  patchPreview(paths: readonly string[]): boolean {
    const sources = Array.from(this.#parsed.values(), ({ file }) => file.text ?? '');
    const edits = paths.map((path) => {
      const entry = this.#parsed.get(path);
      return entry && proseEditOf(entry.file, entry.parse(), sources);
    });
    if (!this.preview || edits.length === 0 || !edits.every((edit) => edit !== undefined)) return false;
    for (const edit of edits) applyProseEdit(edit, this.preview.doclets);
    return true;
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
