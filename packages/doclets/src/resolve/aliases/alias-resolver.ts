import type { Doclet } from '../../doclet.js';
import { ANONYMOUS, GLOBAL, namepathSteps } from '../../namepath.js';
import type { Alias, ParsedFile } from '../../parsed-file.js';
import { ScopedAliases } from './scoped-aliases.js';

/** What all files together say of longnames, before any symbol moves. */
export interface KnownNames {
  documented: ReadonlySet<string>;
  /** What has a page of its own, if it or a member is documented. */
  containers: ReadonlySet<string>;
  /** What is private or ignored. */
  hidden: ReadonlySet<string>;
  /** The classes and other containers that a tag names in full. */
  fixed: ReadonlySet<string>;
  /** JSDoc's inner longname of an export, which tags may still use, to ours. */
  renamed: ReadonlyMap<string, string>;
}

const LONGEST_CHAIN = 6;

/** Joins a longname and further steps. After `A#`, the first step is a member of instances. */
function join(start: string, rest: string): string {
  if (start === GLOBAL) return rest.slice(1);
  return start.endsWith('#') ? start + rest.replace(/^\./, '') : start + rest;
}

/** `a.b#c` gives `a`, `a.b` and `a.b#c`. */
function prefixesOf(longname: string): string[] {
  let prefix = '';
  return namepathSteps(longname).map((step) => (prefix += step));
}

/** A comment that only gives a type is there for a type checker. */
const saysSomething = ({ description, classdesc, params, returns, kind }: Doclet): boolean =>
  Boolean(description ?? classdesc ?? params?.length ?? returns) || kind === 'class' || kind === 'function';

/** Works out where the aliases of one file lead. */
export class AliasResolver {
  readonly #file: ParsedFile;
  readonly #known: KnownNames;
  readonly #byName = new Map<string, ScopedAliases>();
  /** The parents that are documented all the way up, as nearly all are. */
  readonly #settled = new Set<string>();

  constructor(file: ParsedFile, known: KnownNames) {
    this.#file = file;
    this.#known = known;
    const lists = new Map<string, Alias[]>();
    for (const alias of file.aliases) {
      const list = lists.get(alias.from);
      if (list) list.push(alias);
      else lists.set(alias.from, [alias]);
    }
    for (const [name, list] of lists) this.#byName.set(name, new ScopedAliases(list));
  }

  /** The longname that a doclet should have, if an alias leads to one. */
  longnameOf(doclet: Doclet): string | undefined {
    const { longname, memberof } = doclet;
    if (!memberof || !longname.startsWith(memberof)) return undefined;
    const found = this.#published(doclet) ?? this.#underAlias(doclet, memberof);
    // A move must not take a comment off the site.
    return found && !longname.includes(ANONYMOUS) && this.#isUnderHidden(found) ? undefined : found;
  }

  #underAlias(doclet: Doclet, parent: string): string | undefined {
    if (this.#settled.has(parent) || this.#known.fixed.has(doclet.longname)) return undefined;
    if (this.#isSettled(parent)) return void this.#settled.add(parent);
    return this.#follow(doclet.longname, doclet, 0);
  }

  #isUnderHidden(longname: string): boolean {
    return prefixesOf(longname)
      .slice(0, -1)
      .some((prefix) => this.#known.hidden.has(prefix));
  }

  #isSettled(parent: string): boolean {
    return prefixesOf(parent).every((prefix) => this.#known.documented.has(prefix) && !this.#byName.has(prefix));
  }

  /** The aliases of a name that hold where a doclet stands, innermost first. */
  #aliasesAt(name: string, { meta }: Doclet): Alias[] {
    return this.#byName.get(name)?.at(meta?.range?.[0]) ?? [];
  }

  /** The name under which a function hands out its variable, unless that is on a page as it is. */
  #published(doclet: Doclet): string | undefined {
    const { longname, memberof = '' } = doclet;
    const { containers } = this.#known;
    if (!this.#byName.has(longname) || containers.has(longname) || containers.has(memberof) || !saysSomething(doclet))
      return undefined;
    for (const alias of this.#aliasesAt(longname, doclet)) {
      const found = alias.publishes ? this.#through(alias, '', doclet, 0) : undefined;
      if (found) return found;
    }
    return undefined;
  }

  #through(
    { to, certain }: Pick<Alias, 'to' | 'certain'>,
    rest: string,
    doclet: Doclet,
    depth: number,
  ): string | undefined {
    const moved = join(to, rest);
    const isReal = certain
      ? saysSomething(doclet) || !to.endsWith('#')
      : this.#known.documented.has(to.replace(/#$/, ''));
    return this.#follow(moved, doclet, depth + 1) ?? (isReal ? moved : undefined);
  }

  /** Replaces the longest prefix of a longname that stands for something else. */
  #follow(longname: string, doclet: Doclet, depth: number): string | undefined {
    const { documented, containers, fixed, renamed } = this.#known;
    const prefixes = depth < LONGEST_CHAIN ? prefixesOf(longname) : [];
    for (const prefix of prefixes.slice(0, -1).reverse()) {
      if (fixed.has(prefix)) return undefined;
      const isDocumented = documented.has(prefix);
      const aliases: Pick<Alias, 'to' | 'certain'>[] = this.#aliasesAt(prefix, doclet).filter(({ local }) =>
        local ? !containers.has(prefix) : !isDocumented,
      );
      // A tag may name a parent as the code does, or as JSDoc does.
      const meant = isDocumented ? undefined : (renamed.get(prefix) ?? this.#file.locals.get(prefix));
      // After `@memberof Kit` on `Kit`, the name means `Kit.Kit`, which starts with that name again.
      if (meant && !prefixes.includes(meant)) aliases.push({ to: meant });
      for (const alias of aliases) {
        const found = this.#through(alias, longname.slice(prefix.length), doclet, depth);
        if (found) return found;
      }
    }
    return undefined;
  }
}
