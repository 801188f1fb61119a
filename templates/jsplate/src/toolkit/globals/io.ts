import path from 'node:path';
import type { Disk } from '../disk.js';
import { fileSink, writerTo } from '../java/streams.js';
import type { Realm } from '../realm.js';

/** Toolkit's own library, which the host already supplies. */
const SUPPLIED = /^(\.\.\/)?app\/|^(frame|lib\/JSDOC|plugins)\b/;

/** Makes Rhino's `load`, which runs a script among the template's globals. */
export function createLoad(folder: string, disk: Disk, realm: Realm): (...files: unknown[]) => void {
  return (...files) => {
    for (const file of files.map(String)) {
      // A template names its own scripts from Toolkit's `app` folder, as in `../templates/mine/helpers.js`.
      const inTemplate = /(?:^|[/\\])templates[/\\][^/\\]+[/\\](.*)/.exec(file)?.[1] ?? file;
      const places = [disk.absolute(file), path.resolve(folder, inTemplate), path.resolve(folder, '../../app', file)];
      const found = places.slice(0, SUPPLIED.test(file) ? 2 : 3).find((place) => disk.isFile(place));
      if (found) realm.run(disk.readText(found), found);
      else if (!SUPPLIED.test(path.relative(disk.cwd, disk.absolute(file)).replaceAll(path.sep, '/')))
        throw new Error(`It loads ${file}, which is neither in the working directory nor in ${folder}.`);
    }
  };
}

/** Makes Toolkit's `IO`. */
export function createIo(folder: string, disk: Disk, realm: Realm): object {
  const load = createLoad(folder, disk, realm);
  const filesIn = (start: string, depth: number): string[] =>
    disk.isFile(start)
      ? [start]
      : disk
          .namesIn(start)
          .filter((name) => !name.startsWith('.') && (depth > 1 || disk.isFile(path.join(start, name))))
          .flatMap((name) => filesIn(path.join(start, name), depth - 1));
  return {
    encoding: 'utf-8',
    FileSeparator: path.sep,
    setEncoding: (): void => undefined,
    makeDir: (made: unknown): void => disk.makeFolder(made),
    mkPath: (steps: unknown): void => disk.makeFolder(Array.isArray(steps) ? steps.join('/') : steps),
    ls: (start: unknown, depth = 1): string[] => realm.list(filesIn(String(start), depth)),
    exists: (file: unknown): boolean => disk.isFile(file) || disk.isFolder(file),
    readFile: (file: unknown): string => disk.readText(file),
    saveFile: (into: unknown, name: unknown, content: unknown): void =>
      disk.save(disk.absolute(into, name), String(content)),
    copyFile: (file: unknown, into: unknown, name?: unknown): void =>
      disk.save(disk.absolute(into, name ?? path.basename(String(file))), disk.readBytes(file)),
    open: (file: unknown): object => writerTo(fileSink(disk, file, true)),
    include: load,
    includeDir(scripts: string): void {
      const found = [
        disk.absolute(scripts),
        path.resolve(folder, '../../app', scripts),
        path.resolve(folder, scripts),
      ].find((place) => disk.isFolder(place));
      if (SUPPLIED.test(scripts)) return;
      if (!found)
        throw new Error(`It loads the folder ${scripts}, which is neither in the working directory nor in ${folder}.`);
      load(...filesIn(found, 1).filter((file) => /\.js$/i.test(file)));
    },
  };
}
