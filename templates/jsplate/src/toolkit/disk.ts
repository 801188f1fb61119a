import fs from 'node:fs';
import path from 'node:path';
import type { OutputFile } from '@docweave/template-engine';

const LONGEST_NAME = 240;

/** Templates name files after symbols. This changes only a name that some system would refuse. */
export function legalName(name: string): string {
  const legal = name.replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\.)/i, '$1_').replace(/[:\p{Cc}\p{Cs}]/gu, '_');
  if (Buffer.byteLength(legal) <= LONGEST_NAME) return legal;
  return process.getBuiltinModule('node:crypto').hash('sha1', name) + path.extname(legal).slice(0, 10);
}

const statOf = (file: string): fs.Stats | undefined => (fs.existsSync(file) ? fs.statSync(file) : undefined);

/** The files as a template sees them. What it saves is held back, so that docweave writes it with its usual care. */
export class Disk {
  readonly #saved = new Map<string, string | Buffer>();
  /** The folders that the template made or saved into, with the names that it put there. */
  readonly #folders = new Map<string, Set<string>>();

  /** @param encoding - That of files which are not UTF-8. */
  constructor(
    readonly cwd: string,
    readonly destination: string,
    readonly encoding = 'utf8',
  ) {
    this.makeFolder(destination);
  }

  /** Joins steps, which may be objects such as a Java file, to an absolute path. */
  absolute(...steps: unknown[]): string {
    return path.resolve(this.cwd, path.join(...steps.map(String)));
  }

  #savedAs(file: unknown): string {
    const { dir, base } = path.parse(this.absolute(file));
    return path.join(dir, legalName(base));
  }

  #enter(file: string): void {
    const { dir, base } = path.parse(file);
    if (!base) return;
    this.makeFolder(dir);
    this.#folders.get(dir)?.add(base);
  }

  makeFolder(folder: unknown): void {
    const absolute = this.absolute(folder);
    if (this.#folders.has(absolute)) return;
    this.#folders.set(absolute, new Set());
    this.#enter(absolute);
  }

  isFile(file: unknown): boolean {
    return this.#saved.has(this.#savedAs(file)) || statOf(this.absolute(file))?.isFile() === true;
  }

  isFolder(folder: unknown): boolean {
    return this.#folders.has(this.absolute(folder)) || statOf(this.absolute(folder))?.isDirectory() === true;
  }

  namesIn(folder: unknown): string[] {
    const absolute = this.absolute(folder);
    const made = this.#folders.get(absolute);
    const onDisk = made && !fs.existsSync(absolute) ? [] : fs.readdirSync(absolute);
    return [...new Set([...onDisk, ...(made ?? [])])].sort();
  }

  readBytes(file: unknown): Buffer {
    const saved = this.#saved.get(this.#savedAs(file));
    return saved === undefined ? fs.readFileSync(this.absolute(file)) : Buffer.from(saved);
  }

  readText(file: unknown): string {
    const bytes = this.readBytes(file);
    return new TextDecoder(process.getBuiltinModule('node:buffer').isUtf8(bytes) ? 'utf8' : this.encoding).decode(
      bytes,
    );
  }

  /** What the template has saved under a name in this run. */
  savedBytes(file: unknown): Buffer {
    return Buffer.from(this.#saved.get(this.#savedAs(file)) ?? '');
  }

  save(file: unknown, content: string | Buffer): void {
    this.#saved.set(this.#savedAs(file), content);
    this.#enter(this.#savedAs(file));
  }

  /** Takes back a file that the template saved. It can delete no other. */
  discard(file: unknown): boolean {
    const { dir, base } = path.parse(this.#savedAs(file));
    this.#folders.get(dir)?.delete(base);
    return this.#saved.delete(this.#savedAs(file));
  }

  output(): OutputFile[] {
    return [...this.#saved].map(([file, content]) => ({
      path: path.relative(this.destination, file).replaceAll(path.sep, '/'),
      content,
    }));
  }
}
