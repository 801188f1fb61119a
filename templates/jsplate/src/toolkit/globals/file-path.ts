const nameStart = (file: string): number => Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1;

/** Toolkit's `FilePath`. Its static functions are also `JSDOC.Util`. */
export class FilePath {
  static fileName = (file: unknown): string => String(file).slice(nameStart(String(file)));
  static fileExtension = (file: unknown): string => (String(file).split('.').at(-1) ?? '').toLowerCase();
  static dir = (file: unknown): string => String(file).slice(0, Math.max(nameStart(String(file)) - 1, 0));

  root: string;
  /** The folders between the root and the file. */
  path: string[] = [];
  file: string;

  constructor(
    written: unknown,
    public slash = '/',
  ) {
    const [root = '', ...steps] = String(written).split(/[/\\]/);
    this.root = root + slash;
    this.file = steps.pop() ?? '';
    for (const step of steps) {
      if (step === '..') this.path.pop();
      else if (step !== '.') this.path.push(step);
    }
  }

  toDir(): this {
    this.file = '';
    return this;
  }

  upDir(): this {
    this.path.pop();
    return this.toDir();
  }

  toString(): string {
    return this.root + [...this.path, this.file].join(this.slash);
  }
}
