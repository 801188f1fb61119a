import { CONTAINER_KINDS, type Doclet } from './doclet.js';
import type { Lead, ModuleGraph } from './module-graph.js';
import { foldPrototype, namepathSteps, scopeOf, withoutTypeArguments } from './namepath.js';
import type { ParsedFile } from './parsed-file.js';

interface Lookup {
  readonly doclets: readonly Doclet[];
  all(longname: string): readonly Doclet[];
  get(longname: string): Doclet | undefined;
  /** The longname of the only export of the package that has this name. */
  onlyExport(name: string): string | undefined;
  exported(name: string, entryPoint: string): string | undefined;
}

const IMPORT_TYPE = /^import\(\s*['"]([^'"]*)['"]\s*\)\.?([^#~]*)(.*)$/;
const MAX_NESTING = 50;

const isType = ({ kind, isEnum, reexports }: Doclet): boolean =>
  CONTAINER_KINDS.has(kind) || kind === 'typedef' || isEnum === true || reexports !== undefined;

/** Finds what a name means at the place where it was written. */
export class NameResolver {
  readonly #index: Lookup;
  readonly #fileOf: (doclet: Doclet) => ParsedFile | undefined;
  readonly #graph: ModuleGraph;
  /** Where each step from each owner leads. It holds while the index has this many doclets. */
  #steps = { count: 0, byOwner: new Map<string, Map<string, string | undefined>>() };

  constructor(index: Lookup, fileOf: (doclet: Doclet) => ParsedFile | undefined, graph: ModuleGraph) {
    this.#index = index;
    this.#fileOf = fileOf;
    this.#graph = graph;
  }

  resolve(written: string, from: Doclet | undefined, asType: boolean): string | undefined {
    const name = foldPrototype(withoutTypeArguments(written.endsWith('()') ? written.slice(0, -2) : written));
    if (/^(module|external):/.test(name)) return this.#absolute(name);
    if (!from) return this.#absolute(name) ?? this.#elsewhere(name, from, asType);
    // Copied text was written beside the original.
    const original = this.#index.get(
      from.reexports ?? from.inherits ?? (from.mixed ? from.mixes?.[0] : undefined) ?? '',
    );
    return (
      (original && this.#relative(name, original, asType)) ??
      this.#relative(name, from, asType) ??
      this.#absolute(name) ??
      this.#elsewhere(name, from, asType)
    );
  }

  /** Authors link to what the package exports without importing it. Their own entry point comes first. */
  #elsewhere(name: string, from: Doclet | undefined, asType: boolean): string | undefined {
    const [first = ''] = namepathSteps(name);
    if (from && this.#fileOf(from)?.imports.has(first)) return undefined;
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

  #relative(name: string, from: Doclet, asType: boolean): string | undefined {
    const file = this.#fileOf(from);
    const inline = IMPORT_TYPE.exec(name);
    if (inline)
      return (
        file &&
        this.#fromLead(
          this.#graph.follow({ specifier: inline[1] ?? '', name: inline[2] || '*' }, file),
          inline[3] ?? '',
        )
      );

    const [first = ''] = namepathSteps(name);
    const rest = name.slice(first.length);
    let owner: string | undefined = CONTAINER_KINDS.has(from.kind) || from.isEnum ? from.longname : from.memberof;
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
      const found = this.#fromLead(
        this.#graph.follow({ ...imported, name: member.slice(1) }, file),
        rest.slice(member.length),
      );
      if (found) return found;
    }
    if (imported) return this.#fromLead(this.#graph.follow(imported, file), rest);
    const local = file.locals.get(first) ?? (file.module && this.#step(file.module, `.${first}`));
    return local ? this.#walk(local, rest) : undefined;
  }

  #fromLead(lead: Lead | undefined, rest: string): string | undefined {
    return lead && this.#walk(lead.longname, lead.rest + rest);
  }

  /** Starts from the longest prefix that exists, since a parent need not be documented. */
  #absolute(name: string): string | undefined {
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

  /** The members of one class ask for the same few names, thousands of times. */
  #step(owner: string, step: string): string | undefined {
    const count = this.#index.doclets.length;
    if (this.#steps.count !== count) this.#steps = { count, byOwner: new Map() };
    const { byOwner } = this.#steps;
    let known = byOwner.get(owner);
    if (!known) byOwner.set(owner, (known = new Map<string, string | undefined>()));
    if (!known.has(step)) known.set(step, this.#findStep(owner, step));
    return known.get(step);
  }

  /** One step down. The separator written is tried first, but people, and JSDoc's old longnames, often have another. */
  #findStep(owner: string, step: string): string | undefined {
    const name = step.slice(1);
    const candidates = [step, `#${name}`, `.${name}`, `~${name}`, `#event:${name}`, `.event:${name}`, `##${name}`];
    const found = candidates.find((candidate) => this.#index.all(owner + candidate).length > 0);
    if (found) return owner + found;
    return owner.startsWith('module:') && this.#index.get(owner)?.localName === name ? owner : undefined;
  }
}
