import type { Doclet } from '@docweave/doclets';
import { requireOwn } from './module-scope.js';

/** A TaffyDB-style query: field to wanted value. */
export type Query = Record<string, unknown>;

interface Selection {
  get(): Doclet[];
  remove(): unknown;
}

/** A TaffyDB-style collection of doclets. */
export type Collection = ((...query: (Query | (() => boolean))[]) => Selection) & { sort(keys: string): unknown };

export const taffy = (doclets: readonly Doclet[]): Collection =>
  (requireOwn('@jsdoc/salty') as { taffy(items: readonly Doclet[]): Collection }).taffy(doclets);

const INDEXED = ['memberof', 'longname'] as const;

/** The doclets that a template gets. Its queries by name or parent, one or more per page, go through an index. */
export class IndexedCollection {
  readonly data: Collection;
  readonly #indexes = new Map<string, Map<unknown, Doclet[]>>();

  constructor(doclets: readonly Doclet[]) {
    const all = taffy(doclets);
    const forgetting =
      <Args extends unknown[]>(change: (...args: Args) => unknown) =>
      (...args: Args): unknown => {
        this.#indexes.clear();
        return change(...args);
      };
    const select = (...query: Parameters<Collection>): Selection => {
      const selection = all(...query);
      const remove = forgetting(() => (Object.getPrototypeOf(selection) as Selection).remove.call(selection));
      return Object.assign(selection, { remove });
    };
    this.data = Object.assign(select, all, { sort: forgetting((keys: string) => all.sort(keys)) });
  }

  find(data: Collection, query: Query): Doclet[] {
    const field = data === this.data ? INDEXED.find((key) => typeof query?.[key] === 'string') : undefined;
    if (!field) return data(query).get();
    let index = this.#indexes.get(field);
    if (!index) {
      this.#indexes.set(field, (index = new Map<unknown, Doclet[]>()));
      for (const doclet of data().get()) {
        if (!index.has(doclet[field])) index.set(doclet[field], []);
        index.get(doclet[field])?.push(doclet);
      }
    }
    const candidates = index.get(query[field]) ?? [];
    // The collection copies what it is given, and templates rely on getting the same objects each time.
    const positions = taffy(
      candidates.map(
        (doclet, position) =>
          ({
            ...Object.fromEntries(Object.keys(query).map((key) => [key, doclet[key as keyof Doclet]])),
            position,
          }) as unknown as Doclet,
      ),
    )(query).get();
    return positions.map((match) => candidates[(match as unknown as { position: number }).position] as Doclet);
  }
}
