import path from 'node:path';
import type { Disk } from '../disk.js';
import type { Realm } from '../realm.js';
import { createFileClass } from './file.js';
import { type Shell, createRuntime } from './process.js';
import { fileSink, readerOf, writerTo } from './streams.js';

/** A Java package or class that refuses, by name, whatever it lacks. */
function strictly<T extends object>(name: string, members: T): T {
  return new Proxy(members, {
    get(target, key) {
      if (key in target || typeof key === 'symbol') return Reflect.get(target, key) as unknown;
      throw new Error(
        `It calls into Java (${name}.${key}). docweave stands in only for Java's files, streams and processes; use JavaScript for the rest.`,
      );
    },
  });
}

/** A class whose constructor gives what a function makes. */
function classOf<Args extends unknown[]>(make: (...args: Args) => unknown): unknown {
  return function (...args: Args): unknown {
    return make(...args);
  };
}

function ioPackage(disk: Disk, realm: Realm): Record<string, unknown> {
  const toFile = (file: unknown, appends?: unknown): object => writerTo(fileSink(disk, file, appends === true));
  const FileReader = classOf((file: unknown) => readerOf(() => disk.readBytes(file), realm));
  // Buffers and encoders have nothing to do here, so each is the stream that it wraps.
  const Wrapper = classOf((stream: unknown) => stream);
  return {
    File: createFileClass(disk, realm),
    FileReader,
    FileInputStream: FileReader,
    FileWriter: classOf(toFile),
    FileOutputStream: classOf(toFile),
    PrintWriter: classOf((target: unknown) => ('write' in Object(target) ? target : toFile(target))),
    BufferedReader: Wrapper,
    BufferedWriter: Wrapper,
    BufferedInputStream: Wrapper,
    BufferedOutputStream: Wrapper,
    InputStreamReader: Wrapper,
    OutputStreamWriter: Wrapper,
  };
}

/**
 * Gives a realm a stand-in for the part of Java that templates reach through Rhino.
 * @returns Runs the processes whose result the template never asked for.
 */
export function installJava(realm: Realm, disk: Disk, shell: Shell, print: (text: string) => void): () => void {
  const pending = new Set<() => unknown>();
  const properties = new Map(
    Object.entries({ 'user.dir': disk.cwd, 'file.separator': path.sep, 'line.separator': '\n' }),
  );
  const out = writerTo((bytes) => print(bytes.toString()));
  const System = strictly('java.lang.System', {
    out,
    err: out,
    getProperty: (name: string, fallback: unknown = null) => properties.get(name) ?? fallback,
    getenv: (name: string) => process.env[name] ?? null,
    currentTimeMillis: Date.now,
  });
  const io = ioPackage(disk, realm);
  const lang = { Runtime: createRuntime(shell, realm, pending), System };
  const java = strictly('java', { io: strictly('java.io', io), lang: strictly('java.lang', lang) });
  const classes = Object.entries({ ...io, ...lang });
  Object.assign(realm.context, {
    java,
    Packages: strictly('Packages', { java }),
    // Toolkit imports these two for itself, and templates count on it.
    File: io.File,
    System,
    importPackage: (...packages: object[]) => void Object.assign(realm.context, ...packages),
    importClass(wanted: unknown): void {
      for (const [name, value] of classes) if (value === wanted) realm.context[name] = value;
    },
  });
  return () => pending.forEach((finish) => finish());
}
