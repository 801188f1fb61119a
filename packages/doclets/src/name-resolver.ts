import { CONTAINER_KINDS, type Doclet } from './doclet.js';
import type { ExportTarget, ModuleGraph } from './module-graph.js';
import { foldPrototype, namepathSteps, scopeOf, withoutTypeArguments } from './namepath.js';
import type { ParsedFile } from './parsed-file.js';

interface Lookup {
  readonly doclets: readonly Doclet[];
  all(longname: string): readonly Doclet[];
  get(longname: string): Doclet | undefined;
  /** The longname of the only export of the package that has this name. */
  onlyExport(name: string): string | undefined;
  /** Whether any entry point exports something under this name. */
  isExportName(name: string): boolean;
  exported(name: string, entryPoint: string): string | undefined;
}

const IMPORT_TYPE = /^import\(\s*['"]([^'"]*)['"]\s*\)\.?([^#~]*)(.*)$/;
const MAX_NESTING = 50;
const SEPARATORS = ['#', '.', '~', '#event:', '.event:', '##'];

const isType = ({ kind, isEnum, reexports }: Doclet): boolean =>
  CONTAINER_KINDS.has(kind) || kind === 'typedef' || isEnum === true || reexports !== undefined;

type Meanings = Map<string, string | undefined>;

/** Where names are looked up: inside an owner, in a file. All members of a class share one, and what was found there. */
interface Place {
  owner: string | undefined;
  file: ParsedFile | undefined;
  types: Meanings;
  names: Meanings;
}

/** What has been looked up. It holds while the index has `count` doclets. */
interface Memory {
  count: number;
  places: Map<ParsedFile | undefined, Map<string | undefined, Place>>;
  absolute: Meanings;
  /** Where each step from each owner leads. */
  steps: Map<string, Meanings>;
  /** The doclet last asked about, its place, and that of its original. */
  last?: { from: Doclet; own: Place; original: Place | undefined };
}

const emptyMemory = (count: number): Memory => ({ count, places: new Map(), absolute: new Map(), steps: new Map() });

/** Finds what a name means at the place where it was written. */
export class NameResolver {
  readonly #index: Lookup;
  readonly #graph: ModuleGraph;
  #memory = emptyMemory(0);

  constructor(index: Lookup, graph: ModuleGraph) {
    this.#index = index;
    this.#graph = graph;
  }

  /** For when doclets have changed, rather than been added. */
  forget(): void {
    this.#memory = emptyMemory(this.#index.doclets.length);
  }

  resolve(written: string, from: Doclet | undefined, asType: boolean): string | undefined {
    if (this.#memory.count !== this.#index.doclets.length) this.forget();
    const name = foldPrototype(withoutTypeArguments(written.endsWith('()') ? written.slice(0, -2) : written));
    if (name.startsWith('module:') || name.startsWith('external:')) return this.#absolute(name);
    if (!from) return this.#absolute(name) ?? this.#elsewhere(name, from, asType);
    const { own, original } = this.#placesOf(from);
    return (
      (original && this.#relative(name, original, asType)) ??
      this.#relative(name, own, asType) ??
      this.#absolute(name) ??
      this.#elsewhere(name, from, asType)
    );
  }

  #placesOf(from: Doclet): NonNullable<Memory['last']> {
    if (this.#memory.last?.from === from) return this.#memory.last;
    // Copied text was written beside the original.
    const source = from.reexports ?? from.inherits ?? (from.mixed ? from.mixes?.[0] : undefined);
    const original = source === undefined ? undefined : this.#index.get(source);
    return (this.#memory.last = { from, own: this.#placeOf(from), original: original && this.#placeOf(original) });
  }

  #placeOf(doclet: Doclet): Place {
    const file = this.#graph.fileOf(doclet);
    const owner = CONTAINER_KINDS.has(doclet.kind) || doclet.isEnum ? doclet.longname : doclet.memberof;
    let byOwner = this.#memory.places.get(file);
    if (!byOwner) this.#memory.places.set(file, (byOwner = new Map()));
    let place = byOwner.get(owner);
    if (!place) byOwner.set(owner, (place = { owner, file, types: new Map(), names: new Map() }));
    return place;
  }

  /** Authors link to what the package exports without importing it. Their own entry point comes first. */
  #elsewhere(name: string, from: Doclet | undefined, asType: boolean): string | undefined {
    const [first = ''] = namepathSteps(name);
    if (!this.#index.isExportName(first)) return undefined;
    if (from && this.#placesOf(from).own.file?.imports.has(first)) return undefined;
    const found = this.#index.onlyExport(first) ?? this.#index.exported(first, this.#entryPointOf(from) ?? '');
    return found && (!asType || this.#index.all(found).some(isType))
      ? this.#walk(found, name.slice(first.length))
      : undefined;
  }

  #entryPointOf(doclet: Doclet | undefined): string | undefined {
    for (let at = doclet, depth = 0; at && depth < MAX_NESTING; at = this.#index.get(at.memberof ?? ''), depth++) {
      const entryPoint = at.importHint?.from ?? at.supports ?? at.entryPoint;
      if (entryPoint) return entryPoint;
    }
    return undefined;
  }

  #relative(name: string, place: Place, asType: boolean): string | undefined {
    const known = asType ? place.types : place.names;
    if (!known.has(name)) known.set(name, this.#findRelative(name, place, asType));
    return known.get(name);
  }

  #findRelative(name: string, { owner, file }: Place, asType: boolean): string | undefined {
    const inline = IMPORT_TYPE.exec(name);
    if (inline)
      return (
        file &&
        this.#fromExport(
          this.#graph.follow({ specifier: inline[1] ?? '', name: inline[2] || '*' }, file),
          inline[3] ?? '',
        )
      );

    const [first = ''] = namepathSteps(name);
    const rest = name.slice(first.length);
    for (let depth = 0; owner && depth < MAX_NESTING; depth++) {
      const near = this.#step(owner, scopeOf(first[0]) ? first : `#${first}`);
      const found = near && (!asType || this.#index.all(near).some(isType)) ? this.#walk(near, rest) : undefined;
      if (found) return found;
      owner = this.#index.get(owner)?.memberof;
    }
    if (!file) return undefined;

    const imported = file.imports.get(first);
    if (imported?.name === '*' && rest.startsWith('.')) {
      const [member = ''] = namepathSteps(rest);
      const found = this.#fromExport(
        this.#graph.follow({ ...imported, name: member.slice(1) }, file),
        rest.slice(member.length),
      );
      if (found) return found;
    }
    if (imported) return this.#fromExport(this.#graph.follow(imported, file), rest);
    const local = file.locals.get(first) ?? (file.module && this.#step(file.module, `.${first}`));
    return local ? this.#walk(local, rest) : undefined;
  }

  #fromExport(reached: ExportTarget | undefined, rest: string): string | undefined {
    return reached && this.#walk(reached.longname, reached.rest + rest);
  }

  #absolute(name: string): string | undefined {
    const known = this.#memory.absolute;
    if (!known.has(name)) known.set(name, this.#findAbsolute(name));
    return known.get(name);
  }

  /** Starts from the longest prefix that exists, since a parent need not be documented. */
  #findAbsolute(name: string): string | undefined {
    let prefix = name;
    for (const step of namepathSteps(name).slice(-MAX_NESTING).reverse()) {
      if (this.#index.all(prefix).length) return this.#walk(prefix, name.slice(prefix.length));
      prefix = prefix.slice(0, -step.length);
    }
    return undefined;
  }

  #walk(start: string, rest: string): string | undefined {
    let at: string | undefined = start;
    for (const step of rest ? namepathSteps(rest) : []) at &&= this.#step(this.#original(at), step);
    // JSDoc 4 names a computed member without its brackets.
    if (!at && rest) at = this.#step(start, `${rest.charAt(0)}[${rest.slice(1)}]`);
    return at && this.#index.all(at).length ? this.#original(at) : undefined;
  }

  #original(longname: string): string {
    const target = this.#index.get(longname)?.reexports;
    return target && this.#index.all(target).length ? target : longname;
  }

  #step(owner: string, step: string): string | undefined {
    let known = this.#memory.steps.get(owner);
    if (!known) this.#memory.steps.set(owner, (known = new Map<string, string | undefined>()));
    if (!known.has(step)) known.set(step, this.#findStep(owner, step));
    return known.get(step);
  }

  /** One step down. The separator written is tried first, but people, and JSDoc's old longnames, often have another. */
  #findStep(owner: string, step: string): string | undefined {
    const name = step.slice(1);
    if (this.#index.all(owner + step).length > 0) return owner + step;
    for (const separator of SEPARATORS)
      if (separator !== step[0] && this.#index.all(owner + separator + name).length > 0)
        return owner + separator + name;
    return owner.startsWith('module:') && this.#index.get(owner)?.localName === name ? owner : undefined;
  }
}
