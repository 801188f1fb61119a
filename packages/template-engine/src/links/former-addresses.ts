import {
  ANONYMOUS,
  CONTAINER_KINDS,
  type Doclet,
  type FormerName,
  separatorOf,
  splitNamepath,
} from '@docweave/doclets';
import { fileStemOf } from './file-names.js';

/** An id that a page once had. */
export interface FormerAnchor {
  id: string;
  /** The symbol that it stood for. There is none for a parent that only held its members. */
  longname?: string;
}

/** The addresses that symbols had under their former names. */
export interface FormerAddresses {
  /** Each file that is gone, and the file to send its readers to. */
  redirects: Map<string, string>;
  /** By the file on which readers of a former address end up. */
  anchors: Map<string, FormerAnchor[]>;
}

/** What is known of the current addresses. */
export interface CurrentAddresses {
  /** The file that shows a symbol: its own, if it has one. */
  fileOf(longname: string): string | undefined;
  /** The file in use under a name. Some disks ignore case, so its spelling may differ. */
  fileNamed(file: string): string | undefined;
}

/** The id that JSDoc's template, and ours, gives a member. */
export function anchorFor({ name, scope, kind, variation }: FormerName & Pick<Doclet, 'variation'>): string {
  const prefix = scope === 'static' || scope === 'inner' ? separatorOf(scope) : '';
  const namespace = kind === 'event' && !name.startsWith('event:') ? 'event:' : '';
  return `${prefix}${namespace}${name}${variation ? `(${variation})` : ''}`;
}

/** An id, and JSDoc's spelling of it: that is the end of a URL, so it is escaped and holds no hash. A variation has no brackets. */
function spellingsOf(anchor: string): string[] {
  const id = anchor.replace(/\s/g, '').replace(/\p{Cs}/gu, '_');
  return [id, encodeURI(id.slice(id.lastIndexOf('#') + 1).replace(/\(([^()]*)\)$/, '$1'))];
}

/** Whether JSDoc's template may give a symbol another id than ours, though it has the same name. */
const isSpelledOtherwise = ({ name, variation }: Doclet): boolean =>
  variation !== undefined || !/^[\w$.-]*$/.test(name);

const hadPage = ({ kind, name }: FormerName): boolean => CONTAINER_KINDS.has(kind) || name.startsWith('module:');

/** One former name of a symbol, and the file that shows the symbol now. */
interface Move {
  doclet: Doclet;
  former: FormerName;
  file: string;
}

const fileFor = (owner: string | undefined): string => `${fileStemOf(owner ?? 'global')}.html`;

/** For each former parent, the file that most of its members have gone to. */
function successorsOf(moves: readonly Move[]): Map<string | undefined, string> {
  const successors = new Map<string | undefined, string>();
  const votes = new Map<string, number>();
  const votesFor = (owner: string | undefined, file = ''): number => votes.get(`${owner}\n${file}`) ?? 0;
  for (const { former, file } of moves.filter(({ former }) => !hadPage(former))) {
    const owner = former.memberof;
    votes.set(`${owner}\n${file}`, votesFor(owner, file) + 1);
    if (votesFor(owner, file) > votesFor(owner, successors.get(owner))) successors.set(owner, file);
  }
  return successors;
}

/** The parents of a name that had a page just for holding it. JSDoc's names inside modules had none. */
function holdersOf({ memberof }: FormerName): string[] {
  const holders: string[] = [];
  for (let name = memberof; name; name = splitNamepath(name).memberof) holders.push(name);
  return holders.filter((name) => name !== 'module' && !/^module:.*~|</.test(name));
}

/** Works out the redirects and extra ids that keep former addresses alive. No current file is ever redirected. */
export function formerAddresses(doclets: readonly Doclet[], current: CurrentAddresses): FormerAddresses {
  const redirects = new Map<string, string>();
  const anchors = new Map<string, FormerAnchor[]>();
  const landings = new Map<string, string>();
  const landingOf = (owner: string | undefined): string | undefined =>
    current.fileOf(owner ?? '') ?? current.fileNamed(fileFor(owner)) ?? landings.get(fileFor(owner).toLowerCase());
  const keepPage = (owner: string | undefined, target: string): void => {
    if (landingOf(owner)) return;
    redirects.set(fileFor(owner), target);
    landings.set(fileFor(owner).toLowerCase(), target);
  };
  const keepAnchor = (file: string | undefined, anchor: string, doclet?: Doclet): void => {
    if (!file) return;
    const list = anchors.get(file) ?? [];
    anchors.set(file, list);
    for (const id of spellingsOf(anchor)) if (id) list.push({ id, longname: doclet?.longname });
  };

  const moves: Move[] = [];
  for (const doclet of doclets) {
    const isGlobal = !doclet.memberof && !hadPage(doclet) && doclet.kind !== 'file';
    const isRespelled = isSpelledOtherwise(doclet);
    const file = doclet.formerNames || isGlobal || isRespelled ? current.fileOf(doclet.longname) : undefined;
    if (!file) continue;
    if (isRespelled) keepAnchor(file, hadPage(doclet) ? doclet.name : anchorFor(doclet), doclet);
    // JSDoc lists a function among the globals even where a class has the same name.
    if (isGlobal && file !== fileFor(undefined)) moves.push({ doclet, former: doclet, file });
    for (const former of doclet.formerNames ?? []) moves.push({ doclet, former, file });
  }
  // A page leads to the symbol that it was about. Only where there is none does it follow its members.
  for (const { former, file } of moves) if (hadPage(former)) keepPage(former.longname, file);
  for (const [owner, file] of successorsOf(moves)) if (!owner?.includes(ANONYMOUS)) keepPage(owner, file);
  const holders = new Set<string>();
  for (const { former, file } of moves) {
    for (const holder of holdersOf(former).filter((name) => !current.fileOf(name))) {
      keepPage(holder, file);
      holders.add(holder);
    }
  }

  for (const { doclet, former } of moves) {
    if (hadPage(former)) keepAnchor(landingOf(former.longname), former.name, doclet);
    const variation = former.longname.endsWith(')') ? doclet.variation : undefined;
    if (former.memberof || !hadPage(former))
      keepAnchor(landingOf(former.memberof), anchorFor({ ...former, variation }), doclet);
  }
  for (const longname of holders) {
    const { memberof, name, scope } = splitNamepath(longname);
    keepAnchor(landingOf(longname), name);
    if (memberof) keepAnchor(landingOf(memberof), anchorFor({ longname, name, scope, kind: 'namespace' }));
  }
  return { redirects, anchors };
}
