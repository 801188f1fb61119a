// What a build has read or looked for. A watch follows exactly that.
import type { AsyncLocalStorage } from 'node:async_hooks';

/** The paths that some work has depended on. They need not exist. */
export interface ReadRecord {
  paths: Set<string>;
  /** The folders whose listings were searched, each with what was searched for. */
  listings: Map<string, Set<RegExp>>;
}

/** Made on first use, since it slows every promise of the process a little. */
let records: AsyncLocalStorage<ReadRecord> | undefined;

/** Runs some work, and records what it reads through this package or names with {@link noteRead}. */
export async function recordReads<Result>(work: () => Promise<Result>): Promise<[Result, ReadRecord]> {
  const record: ReadRecord = { paths: new Set(), listings: new Map() };
  records ??= new (process.getBuiltinModule('node:async_hooks').AsyncLocalStorage<ReadRecord>)();
  const result = await records.run(record, work);
  // Timers that the work has started would go on adding to it.
  return [result, { paths: new Set(record.paths), listings: new Map(record.listings) }];
}

/** Notes that the current work depends on a path or, with `names`, on which of a folder's entries match. */
export function noteRead(path: string, names?: RegExp): void {
  const record = records?.getStore();
  if (names) record?.listings.set(path, new Set(record.listings.get(path)).add(names));
  else record?.paths.add(path);
}
