import path from 'node:path';
import type { Disk } from '../disk.js';
import type { Realm } from '../realm.js';

/** Makes a stand-in for `java.io.File`. */
export function createFileClass(disk: Disk, realm: Realm): unknown {
  return class File {
    static separator = path.sep;

    readonly path: string;

    constructor(...steps: unknown[]) {
      this.path = path.join(...steps.filter((step) => step !== null).map(String)).replace(/(?<=.)[/\\]$/, '');
    }

    // Rhino offers Java's getters as properties too.
    get name(): string {
      return path.basename(this.path);
    }

    get directory(): boolean {
      return disk.isFolder(this.path);
    }

    get absolutePath(): string {
      return disk.absolute(this.path);
    }

    getName = (): string => this.name;
    getPath = (): string => this.path;
    toString = (): string => this.path;
    getAbsolutePath = (): string => this.absolutePath;
    getCanonicalPath = (): string => this.absolutePath;
    getAbsoluteFile = (): File => new File(this.absolutePath);
    getCanonicalFile = (): File => new File(this.absolutePath);
    getParent = (): string | null => (this.path === this.name || !this.name ? null : path.dirname(this.path));
    getParentFile = (): File | null => (this.getParent() === null ? null : new File(this.getParent()));
    isAbsolute = (): boolean => path.isAbsolute(this.path);
    isHidden = (): boolean => this.name.startsWith('.');
    isDirectory = (): boolean => this.directory;
    isFile = (): boolean => disk.isFile(this.path);
    exists = (): boolean => this.isFile() || this.directory;
    canRead = (): boolean => this.exists();
    length = (): number => (this.isFile() ? disk.readBytes(this.path).length : 0);
    list = (): string[] | null => (this.directory ? realm.list(disk.namesIn(this.path)) : null);
    listFiles = (): File[] | null => this.list()?.map((name) => new File(this.path, name)) ?? null;
    delete = (): boolean => disk.discard(this.path);
    mkdir = (): boolean => this.mkdirs();

    mkdirs(): boolean {
      const isNew = !this.exists();
      disk.makeFolder(this.path);
      return isNew;
    }
  };
}
