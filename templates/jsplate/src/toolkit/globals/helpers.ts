import { types } from 'node:util';
import type { Realm } from '../realm.js';

/** A deep copy that keeps prototypes. What the original shares, or holds in a cycle, the copy does too. */
export function copy<T>(value: T, copies = new Map<unknown, unknown>()): T {
  const isOpaque = types.isRegExp(value) || types.isDate(value) || types.isBoxedPrimitive(value);
  if (typeof value !== 'object' || value === null || isOpaque) return value;
  if (copies.has(value)) return copies.get(value) as T;
  const made = Object.setPrototypeOf(Array.isArray(value) ? [] : {}, Object.getPrototypeOf(value) as object) as object;
  copies.set(value, made);
  for (const [key, inner] of Object.entries(value)) Reflect.set(made, key, copy(inner, copies));
  return made as T;
}

/** Makes Toolkit's `Hash`: an ordered map with a cursor. */
function createHash(realm: Realm): unknown {
  return class Hash {
    entries = new Map<string, unknown>();
    cursor = this.entries.entries();

    set(key: unknown, value: unknown): void {
      this.entries.set(String(key), value);
    }

    get(key: unknown): unknown {
      return this.entries.get(String(key));
    }

    hasKey(key: unknown): boolean {
      return this.entries.has(String(key));
    }

    drop(key: unknown): void {
      this.entries.delete(String(key));
    }

    /** Renames an entry in its place. */
    replace(key: unknown, newKey: unknown, value = this.get(key)): void {
      const all = [...this.entries];
      this.entries = new Map(all.map((entry) => (entry[0] === String(key) ? [String(newKey), value] : entry)));
    }

    keys(): string[] {
      return realm.list(this.entries.keys());
    }

    values(): unknown[] {
      return realm.list(this.entries.values());
    }

    reset(): void {
      this.cursor = this.entries.entries();
    }

    first(): object | undefined {
      this.reset();
      return this.next();
    }

    next(): object | undefined {
      const entry = this.cursor.next().value;
      return entry && { key: entry[0], value: entry[1] };
    }
  };
}

/** The positions of the first opening bracket in a string and of the one that closes it. */
function balance(this: string, open: string, close: string): [number, number] {
  const start = this.indexOf(open);
  for (let at = start, depth = 0; start >= 0 && at < this.length; at++) {
    if (this[at] === open) depth++;
    else if (this[at] === close && --depth === 0) return [start, at];
  }
  return [-1, -1];
}

/** Gives Toolkit's small global functions, and adds its methods to the realm's `String` and `RegExp`. */
export function installHelpers(realm: Realm): object {
  Object.defineProperty(realm.run('String.prototype'), 'balance', {
    value: balance,
    writable: true,
    configurable: true,
  });
  Object.assign(realm.run('RegExp') as object, {
    escapeMeta: (text: string) => text.replace(/[$()*+\-./?[\\\]^{|}]/g, '\\$&'),
  });
  return {
    Hash: createHash(realm),
    copy: (value: unknown) => copy(value),
    defined: (value: unknown) => value !== undefined,
    isUnique: (items: unknown[]) => new Set(items).size === items.length,
    Namespace: function (name: string, fill?: () => void): void {
      let holder = realm.context;
      for (const step of name.split('.')) holder = (holder[step] ??= realm.adopt({})) as typeof holder;
      fill?.();
    },
    Dumper: { dump: (...all: unknown[]) => JSON.stringify(all.length > 1 ? all : all[0], undefined, 4) },
  };
}
