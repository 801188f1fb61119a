import vm from 'node:vm';

/**
 * The context that a template runs in. It has its own `Array`, `Object` and `String`, which templates test with
 * `instanceof` and add methods to, so the data that they get must be made of those.
 */
export class Realm {
  readonly context: Record<string, unknown> = vm.createContext({});
  readonly #array = this.run('Array') as ArrayConstructor;
  readonly #object = this.run('Object') as ObjectConstructor;
  readonly #string = this.run('String') as StringConstructor;

  run(code: string, filename?: string): unknown {
    return vm.runInContext(code, this.context, { filename });
  }

  list<T>(items: Iterable<T>): T[] {
    return this.#array.from(items);
  }

  /** A string as Rhino gets it from Java: an object, and so true even when it is empty. */
  javaString(text: string): object {
    return new this.#string(text);
  }

  /** Makes every array and plain object in a value this realm's own, in place. */
  adopt<T>(value: T): T {
    const reached = new Set<unknown>([value]);
    for (const each of reached) {
      if (typeof each !== 'object' || each === null) continue;
      if (Array.isArray(each)) Object.setPrototypeOf(each, this.#array.prototype as unknown[]);
      else if (Object.getPrototypeOf(each) === Object.prototype) Object.setPrototypeOf(each, this.#object.prototype);
      for (const inner of Object.values(each)) if (typeof inner === 'object') reached.add(inner);
    }
    return value;
  }
}
