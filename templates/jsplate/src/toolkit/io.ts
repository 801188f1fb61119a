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

/** Toolkit's `FilePath`. */
export class FilePath {
  static fileName = (file: string): string => path.basename(file);
  static fileExtension = (file: string): string => path.extname(file).slice(1);
  static dir = (file: string): string => path.dirname(file) + path.sep;

  file: string;

  constructor(public path: string) {
    this.file = /[/\\]$/.test(path) ? '' : FilePath.fileName(path);
  }

  toDir(): this {
    this.path = this.path.slice(0, this.path.length - this.file.length);
    this.file = '';
    return this;
  }

  upDir(): this {
    this.path = FilePath.dir(this.toDir().path);
    return this;
  }

  toString(): string {
    return this.path;
  }
}

/** Toolkit's `IO`, of which the host itself needs only this. */
export interface Io extends Record<string, unknown> {
  readFile(file: string): string;
}

/** Makes Toolkit's `IO`. What a template saves is gathered in `output`, so that docweave writes it with its usual care. */
export function createIo(cwd: string, destination: string, output: Map<string, OutputFile>): Io {
  const absolute = (...steps: unknown[]): string => path.resolve(cwd, path.join(...steps.map(String)));
  const inOutput = (file: string): string => path.relative(destination, file).replaceAll(path.sep, '/');
  const ls = (folder: string, depth = 1): string[] =>
    fs.statSync(absolute(folder)).isFile()
      ? [folder]
      : fs
          .readdirSync(absolute(folder), { withFileTypes: true })
          .filter((entry) => !entry.name.startsWith('.') && (depth > 1 || !entry.isDirectory()))
          .flatMap(({ name }) => ls(path.join(folder, name), depth - 1));
  return {
    encoding: 'utf-8',
    FileSeparator: path.sep,
    setEncoding: (): void => undefined,
    makeDir: (): void => undefined,
    mkPath: (): void => undefined,
    ls,
    exists: (file: string): boolean => output.has(inOutput(absolute(file))) || fs.existsSync(absolute(file)),
    readFile(file: string): string {
      const saved = output.get(inOutput(absolute(file)));
      return saved && 'content' in saved
        ? String(saved.content)
        : fs.readFileSync(absolute(file), 'utf8').replace(/^\uFEFF/, '');
    },
    saveFile(folder: string, name: string, content: unknown): void {
      const target = inOutput(absolute(folder, name)).replace(/(?<=^|\/)[^/]+$/, legalName);
      output.set(target, { path: target, content: String(content) });
    },
    copyFile(file: string, folder: string, name = path.basename(file)): void {
      const target = inOutput(absolute(folder, name));
      output.set(target, { path: target, content: fs.readFileSync(absolute(file)) });
    },
  };
}
