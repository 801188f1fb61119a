// A cache file holds its entries one after another, then a list of them as JSON, then the length of that list.
import fs from 'node:fs';
import path from 'node:path';
import v8 from 'node:v8';
import zlib from 'node:zlib';

type Place = [offset: number, length: number, checksum: number];

const LENGTH_BYTES = 4;

/** Nearly every entry fits. A buffer for each would stay in memory long after it was read. */
const SCRATCH = Buffer.allocUnsafe(2 ** 18);

/** Some bytes of a file, valid until the next call. */
function bytesAt(descriptor: number, offset: number, length: number): Buffer {
  const bytes = length <= SCRATCH.length ? SCRATCH : Buffer.allocUnsafe(length);
  return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, length, offset));
}

/** A cache only saves time, so whatever goes wrong with it counts as a miss. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function placesIn(descriptor: number): Map<string, Place> {
  const end = fs.fstatSync(descriptor).size - LENGTH_BYTES;
  const length = Math.min(bytesAt(descriptor, end, LENGTH_BYTES).readUInt32LE(), end);
  return new Map(JSON.parse(bytesAt(descriptor, end - length, length).toString()) as [string, Place][]);
}

/** Values that one run keeps for the next. It keeps only those that it has used or added. */
export class CacheFile {
  readonly #path: string;
  readonly #draftPath: string;
  readonly #old: number | undefined;
  readonly #oldPlaces: ReadonlyMap<string, Place>;
  readonly #used = new Map<string, Place>();
  /** New entries go straight to the disk, since together they are as large as the sources. */
  #draft?: { descriptor: number; size: number; places: Map<string, Place> };
  #isBroken = false;

  constructor(file: string) {
    this.#path = file;
    // Two builds may run at once, in one process too.
    this.#draftPath = `${file}.${process.pid}-${Math.random().toString(36).slice(2)}`;
    const old = attempt(() => fs.openSync(file, 'r'));
    this.#old = old;
    this.#oldPlaces = (old !== undefined && attempt(() => placesIn(old))) || new Map();
  }

  get isEmpty(): boolean {
    return this.#oldPlaces.size === 0;
  }

  #oldBytes([offset, length, checksum]: Place): Buffer {
    const bytes = bytesAt(this.#old as number, offset, Math.min(length, 2 ** 30));
    if (zlib.crc32(bytes) !== checksum) throw new Error('The entry is damaged.');
    return bytes;
  }

  get(key: string): unknown {
    const place = this.#oldPlaces.get(key);
    const value = place && attempt((): unknown => v8.deserialize(this.#oldBytes(place)));
    if (place && value !== undefined) this.#used.set(key, place);
    return value;
  }

  #append(key: string, bytes: Buffer): void {
    if (!this.#draft) {
      // It holds the text of comments, private ones included.
      fs.mkdirSync(path.dirname(this.#path), { recursive: true, mode: 0o700 });
      this.#draft = { descriptor: fs.openSync(this.#draftPath, 'wx', 0o600), size: 0, places: new Map() };
    }
    fs.writeFileSync(this.#draft.descriptor, bytes);
    this.#draft.places.set(key, [this.#draft.size, bytes.length, zlib.crc32(bytes)]);
    this.#draft.size += bytes.length;
  }

  /** Takes a copy of the value as it is now. */
  set(key: string, value: unknown): void {
    if (this.#isBroken) return;
    this.#used.delete(key);
    try {
      this.#append(key, v8.serialize(value));
    } catch {
      this.#isBroken = true;
    }
  }

  #completeDraft({ descriptor, places }: { descriptor: number; places: Map<string, Place> }): true {
    for (const [key, place] of this.#used) this.#append(key, this.#oldBytes(place));
    const list = Buffer.from(JSON.stringify([...places]));
    const length = Buffer.alloc(LENGTH_BYTES);
    length.writeUInt32LE(list.length);
    fs.writeFileSync(descriptor, Buffer.concat([list, length]));
    return true;
  }

  /** Replaces the file, if anything was added. Says whether it did. */
  close(): boolean {
    const draft = this.#draft;
    const isWhole = draft && !this.#isBroken && attempt(() => this.#completeDraft(draft));
    for (const descriptor of [this.#old, draft?.descriptor])
      if (descriptor !== undefined) attempt(() => fs.closeSync(descriptor));
    // The time of the last use decides which files are cleared away.
    attempt(() =>
      isWhole ? fs.renameSync(this.#draftPath, this.#path) : fs.utimesSync(this.#path, new Date(), new Date()),
    );
    if (draft) attempt(() => fs.rmSync(this.#draftPath, { force: true }));
    return isWhole === true;
  }
}
