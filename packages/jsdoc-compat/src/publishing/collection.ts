import type { Doclet } from '@docweave/doclets';

/** A TaffyDB-style query: field to wanted value. */
export type Query = Record<string, unknown>;

interface Selection {
  get(): Doclet[];
  remove(): unknown;
}

/** A TaffyDB-style collection of doclets. */
export type Collection = ((...query: (Query | (() => boolean))[]) => Selection) & { sort(keys: string): unknown };

const INDEXED = ['longname', 'memberof'] as const;

/** The doclets under each value of a field, and the values that they had then. */
class FieldIndex {
  readonly groups = new Map<unknown, Doclet[]>();
  readonly #values: unknown[];

  constructor(
    readonly doclets: readonly Doclet[],
    readonly field: (typeof INDEXED)[number],
  ) {
    this.#values = doclets.map((doclet) => doclet[field]);
    for (const doclet of doclets) {
      const group = this.groups.get(doclet[field]);
      if (group) group.push(doclet);
      else this.groups.set(doclet[field], [doclet]);
    }
  }

  get isCurrent(): boolean {
    return this.doclets.every((doclet, i) => doclet[this.field] === this.#values[i]);
  }
}

/** Templates change kinds at any time, so those have no index. A plain filter is still far quicker than a query. */
const ofKind = (doclets: Doclet[], kind: unknown): Doclet[] =>
  typeof kind === 'string' ? doclets.filter((doclet) => doclet.kind === kind) : doclets;

/** The doclets that a template gets. Its queries by name or parent, several per page, go through an index. */
export function createCollection(given: readonly Doclet[], taffy: (items: Doclet[]) => Collection): Collection {
  let doclets = [...given];
  let indexes: FieldIndex[] = [];
  // Templates rename doclets as they go through all of them, so the indexes are checked after any such query.
  let mayBeStale = false;

  function candidates(query: unknown): Doclet[] {
    const field = INDEXED.find((key) => typeof (Object(query) as Query)[key] === 'string');
    if (field && mayBeStale) indexes = indexes.filter(({ isCurrent }) => isCurrent);
    mayBeStale = !field;
    if (!field) return ofKind(doclets, (Object(query) as Query).kind);
    const index = indexes.find((each) => each.field === field) ?? new FieldIndex(doclets, field);
    if (!indexes.includes(index)) indexes.push(index);
    return index.groups.get((query as Query)[field]) ?? [];
  }

  function replace(next: Doclet[]): void {
    doclets = next;
    indexes = [];
  }

  const select = (...query: Parameters<Collection>): Selection => {
    const selection = taffy(candidates(query[0]))(...query);
    selection.remove = () => {
      const removed = new Set(selection.get());
      if (removed.size) replace(doclets.filter((doclet) => !removed.has(doclet)));
      return removed.size;
    };
    return selection;
  };
  const sort = (keys: string): boolean => {
    const all = taffy(doclets);
    all.sort(keys);
    replace(all().get());
    return true;
  };
  return Object.assign(select, { sort });
}
