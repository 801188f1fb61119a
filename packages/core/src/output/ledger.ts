import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { writeWhole } from './write-whole.js';

const FILE_NAME = '.docweave-files.json';
const FORMAT_VERSION = 1;

/** Tells whether a file still holds what was written to it. */
export const digestOf = (bytes: Uint8Array): string => `${bytes.length}-${zlib.crc32(bytes).toString(16)}`;

const entriesOf = (value: unknown): [string, unknown][] => Object.entries(Object(value) as object);

/** The list, kept in a destination, of the files that a template wrote there. Nothing else is ever deleted. */
export class Ledger {
  /** Relative path to digest. */
  readonly files: Map<string, unknown>;
  readonly #path: string;
  readonly #template: string;
  readonly #templates: Map<string, unknown>;
  readonly #text: string | undefined;

  constructor(destination: string, template: string) {
    this.#path = path.join(destination, FILE_NAME);
    this.#template = template;
    let stored: Record<string, unknown> = {};
    try {
      stored = Object(JSON.parse((this.#text = fs.readFileSync(this.#path, 'utf8')))) as Record<string, unknown>;
    } catch {
      // A missing or damaged list only means that nothing is deleted.
    }
    this.#templates = new Map(stored.formatVersion === FORMAT_VERSION ? entriesOf(stored.templates) : []);
    this.files = new Map(entriesOf(this.#templates.get(template)));
  }

  save(): void {
    // Output of one file leaves nothing stale, and reads better alone.
    if (this.#text === undefined && this.files.size < 2) return;
    const sorted = (map: Map<string, unknown>): object =>
      Object.fromEntries([...map].sort(([a], [b]) => (a < b ? -1 : 1)));
    const templates = sorted(this.#templates.set(this.#template, sorted(this.files)));
    const text = `${JSON.stringify({ formatVersion: FORMAT_VERSION, templates }, null, 1)}\n`;
    if (text !== this.#text) writeWhole(this.#path, text);
  }
}
