import fs from 'node:fs';
import path from 'node:path';
import { matches } from './digest.js';
import { type BuildIdentity, continues, keyOf } from './identity.js';
import { Journal, type JournalEntries, readJournals, removeJournal } from './journal.js';
import { writeWhole } from './write-whole.js';

const FILE_NAME = '.docweave-files.json';
const FORMAT_VERSION = 2;

/** A build, and the digest of each file that it wrote, by relative path. */
interface Entry extends BuildIdentity {
  files: Map<string, unknown>;
}

const entriesOf = (value: unknown): [string, unknown][] => Object.entries(Object(value) as object);
const sorted = (entries: Iterable<[string, unknown]>): object =>
  Object.fromEntries([...entries].sort(([a], [b]) => (a < b ? -1 : 1)));

function entryOf(stored: unknown): Entry {
  const { template, origin, paths, files } = Object(stored) as Record<string, unknown>;
  return {
    template: String(template),
    origin: typeof origin === 'string' ? origin : undefined,
    paths: Array.isArray(paths) ? paths.map(String) : [],
    files: new Map(entriesOf(files)),
  };
}

function readLedger(file: string): { text?: string; entries: Entry[] } {
  try {
    const text = fs.readFileSync(file, 'utf8');
    const { formatVersion, templates, builds } = Object(JSON.parse(text)) as Record<string, unknown>;
    // Format 1 told builds apart only by their template.
    if (formatVersion === 1)
      return { text, entries: entriesOf(templates).map(([template, files]) => entryOf({ template, files })) };
    return {
      text,
      entries: formatVersion === FORMAT_VERSION ? entriesOf(builds).map(([, build]) => entryOf(build)) : [],
    };
  } catch {
    // A missing or damaged list only means that nothing is deleted.
    return { entries: [] };
  }
}

/** The files of a journal that did get written. */
function entryOfJournal({ file, identity, files }: JournalEntries): Entry {
  const isThere = ([name, digest]: [string, string]): boolean => {
    const target = path.join(path.dirname(file), name);
    return fs.existsSync(target) && fs.statSync(target).isFile() && matches(fs.readFileSync(target), [digest]);
  };
  return { ...entryOf(identity), files: new Map(files.filter(isThere)) };
}

/** Joins the entries of one build. Of two digests for a file, the later one counts. */
function joined(entries: readonly Entry[]): Map<string, Entry> {
  const byKey = new Map<string, Entry>();
  for (const entry of entries)
    byKey.set(keyOf(entry), { ...entry, files: new Map([...(byKey.get(keyOf(entry))?.files ?? []), ...entry.files]) });
  return byKey;
}

/** The list, kept in a destination, of the files that each build wrote there. Nothing else is ever deleted. */
export class Ledger {
  /** What this build has written, now or in an earlier run. */
  readonly files: Map<string, unknown>;
  readonly #path: string;
  readonly #isOwn: (entry: Entry) => boolean;
  readonly #journal: Journal;
  readonly #abandoned: JournalEntries[];
  readonly #recovered: Entry[];
  readonly #all: Entry[];
  readonly #others: Entry[];

  constructor(destination: string, identity: BuildIdentity, cwd: string) {
    this.#path = path.join(destination, FILE_NAME);
    this.#isOwn = (entry) => continues(identity, entry, cwd);
    this.#journal = new Journal(destination, identity);
    const journals = readJournals(destination);
    this.#abandoned = journals.filter(({ isAbandoned }) => isAbandoned);
    this.#recovered = journals.filter(({ identity: known }) => known).map(entryOfJournal);
    this.#all = [...readLedger(this.#path).entries, ...this.#recovered];
    this.#others = this.#all.filter((entry) => !this.#isOwn(entry));
    this.files = new Map(this.#all.filter(this.#isOwn).flatMap(({ files }) => [...files]));
  }

  /** What any build has written under a name. */
  digestsOf(name: string): unknown[] {
    return [this, ...this.#all].flatMap(({ files }) => files.get(name) ?? []);
  }

  isListedByAnother(name: string): boolean {
    return this.#others.some(({ files }) => files.has(name));
  }

  /** To be called before a file is written. */
  announce(name: string, digest: string): void {
    this.#journal.note(name, digest);
  }

  save(): void {
    // Another build may have finished since this one began.
    const { text: before, entries } = readLedger(this.#path);
    const others = [...entries, ...this.#recovered].filter((entry) => !this.#isOwn(entry));
    const all = [...others, { ...this.#journal.identity, files: this.files }].filter(({ files }) => files.size > 0);
    const builds = sorted(Array.from(joined(all), ([key, entry]) => [key, { ...entry, files: sorted(entry.files) }]));
    const text = `${JSON.stringify({ formatVersion: FORMAT_VERSION, builds }, null, 1)}\n`;
    if (text !== before && (all.length > 0 || before !== undefined)) writeWhole(this.#path, text);
    this.#journal.discard();
    this.#abandoned.forEach(removeJournal);
  }
}
