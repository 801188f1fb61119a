import path from 'node:path';
import type { Doclet } from '@docweave/doclets';
import type { Project } from '@docweave/template-engine';
import type { Log } from '../globals/log.js';
import type { Opts } from '../options.js';
import type { Realm } from '../realm.js';
import { addInherited, addMembers, givePages } from './relate.js';
import { shownDoclets } from './shown-doclets.js';
import { overviewOf, propertiesOf, symbolOf } from './symbol-of.js';
import { SymbolSet } from './symbol-set.js';
import { ToolkitSymbol } from './symbol.js';

/** What gathering needs besides the project. */
interface Surroundings {
  cwd: string;
  opts: Opts;
  realm: Realm;
  log: Log;
}

/** Of several doclets with one name, the lowest rank is the symbol. A module yields to the class that it exports. */
const rankOf = ({ comment, kind }: Doclet): number => (kind === 'module' ? 1 : comment ? 0 : 2);

function chosenDoclets(doclets: readonly Doclet[], { opts, log }: Surroundings): Doclet[] {
  const chosen = new Map<string, Doclet>();
  for (const doclet of doclets) {
    const first = chosen.get(doclet.longname);
    if (!first || rankOf(doclet) < rankOf(first)) chosen.set(doclet.longname, doclet);
  }
  return doclets.filter((doclet) => {
    const first = chosen.get(doclet.longname) ?? doclet;
    // Signatures, the halves of an accessor and copies are all listed, each with its own comment.
    if (first === doclet || (doclet.overload ?? doclet.accessor ?? doclet.mixed)) return true;
    if (rankOf(doclet) === 0 && doclet.comment !== first.comment && !opts.multiples)
      log.warnAt(
        doclet,
        `${doclet.longname} is documented more than once, and only the first comment is shown.`,
        'Merge the comments, or pass -m to accept this.',
      );
    return false;
  });
}

/** Turns a project into Toolkit's symbols. */
export function gatherSymbols(project: Project, surroundings: Surroundings): SymbolSet {
  const { cwd, opts, realm } = surroundings;
  const fileOf = ({ meta }: Doclet): string => (meta ? path.relative(cwd, path.join(meta.path, meta.filename)) : '');
  const doclets = shownDoclets(project, opts);
  const symbols = new SymbolSet(realm);
  const add = (symbol: ToolkitSymbol): void =>
    symbols.hasSymbol(symbol.alias) ? undefined : symbols.addSymbol(symbol);
  add(Object.assign(new ToolkitSymbol('_global_', [], 'GLOBAL'), { isNamespace: true }));
  for (const doclet of doclets.filter(({ kind }) => kind === 'file')) add(overviewOf(doclet, fileOf(doclet)));

  const modules = new Map(doclets.filter(({ kind }) => kind === 'module').map((each) => [each.longname, each]));
  const named = doclets.filter(({ kind, longname }) => kind !== 'file' && longname !== '_global_');
  const made = chosenDoclets(named, surroundings).map((doclet) => {
    const symbol = symbolOf(doclet, fileOf(doclet));
    const module = modules.get(doclet.longname);
    if (module && !symbol.is('CONSTRUCTOR')) symbol.isNamespace = true;
    symbol.classDesc ||= module?.description ?? '';
    add(symbol);
    return { doclet, symbol };
  });

  const members = made.flatMap(({ doclet, symbol }) => {
    const properties = propertiesOf(doclet, symbol).filter((property) => {
      const inCode = symbols.getSymbol(property.alias) ?? symbols.getSymbol(`${symbol.alias}.${property.name}`);
      if (!inCode) return !property.isPrivate || opts.private;
      // One member with two comments: the tag supplies what the member's own comment leaves out.
      inCode.desc ||= property.desc;
      inCode.type ||= property.type;
      return false;
    });
    properties.forEach(add);
    return [symbol, ...properties];
  });
  members.forEach((symbol, i) => (symbol.id = i + 1));
  addMembers(members, symbols);
  addInherited(symbols);
  givePages(symbols);
  return symbols;
}
