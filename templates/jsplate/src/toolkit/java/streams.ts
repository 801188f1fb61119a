import type { Disk } from '../disk.js';
import type { Realm } from '../realm.js';

/** Java's output streams and writers in one, since they differ only in what they wrap. */
export interface Writer {
  write(data: unknown): void;
  print(data: unknown): void;
  println(data?: unknown): void;
  append(data: unknown): Writer;
  newLine(): void;
  flush(): void;
  close(): void;
}

/** Java's input streams and readers in one. */
export interface Reader {
  /** The next byte, or -1. */
  read(): number;
  readLine(): object | null;
  ready(): boolean;
  close(): void;
}

type Sink = (bytes: Buffer) => void;

export function writerTo(sink: Sink): Writer {
  const print = (data: unknown): void => sink(Buffer.from(String(data)));
  const writer: Writer = {
    write: (data) => (typeof data === 'number' ? sink(Buffer.of(data)) : print(data)),
    print,
    println: (data = '') => print(`${String(data)}\n`),
    append(data) {
      print(data);
      return writer;
    },
    newLine: () => print('\n'),
    flush: () => undefined,
    close: () => undefined,
  };
  return writer;
}

/** Writes to a file as it goes, since a template may never close it. The room doubles, so one byte at a time is cheap. */
export function fileSink(disk: Disk, file: unknown, appends: boolean): Sink {
  const target = disk.absolute(file);
  let room = appends ? disk.savedBytes(target) : Buffer.alloc(0);
  let size = room.length;
  disk.save(target, room);
  return (bytes) => {
    if (size + bytes.length > room.length) room = Buffer.concat([room], 2 * (size + bytes.length));
    size += bytes.copy(room, size);
    disk.save(target, room.subarray(0, size));
  };
}

/** @param source - Asked only once something is read, because a process must first be given its input. */
export function readerOf(source: () => Buffer, realm: Realm): Reader {
  let loaded: Buffer | undefined;
  let at = 0;
  const bytes = (): Buffer => (loaded ??= source());
  return {
    read: () => bytes()[at++] ?? -1,
    readLine() {
      if (at >= bytes().length) return null;
      const newline = bytes().indexOf('\n', at);
      const end = newline < 0 ? bytes().length : newline;
      const line = bytes().toString('utf8', at, end);
      at = end + 1;
      return realm.javaString(line.replace(/\r$/, ''));
    },
    ready: () => at < bytes().length,
    close: () => undefined,
  };
}
